<script setup lang="ts" generic="Value extends string | number">
import { useId } from 'vue';
import type { Option } from '../options';

/** With `none`, nothing need be chosen; the text says what that means. */
const {
  label,
  options,
  none = '',
} = defineProps<{ label: string; options: Option<Value>[]; none?: string }>();
const model = defineModel<Value | undefined>({ required: true });
const id = useId();
</script>

<template>
  <div class="field">
    <label class="small" :for="id">{{ label }}</label>
    <select :id="id" v-model="model">
      <option v-if="none" :value="undefined">{{ none }}</option>
      <option v-for="option in options" :key="option.id" :value="option.id">
        {{ option.name }}
      </option>
    </select>
  </div>
</template>
