<script setup lang="ts">
import { LIMITS } from '@shared/model/limits';
import { ref, shallowRef } from 'vue';
import { call } from '../bridge';
import MessageBox from '../components/MessageBox.vue';
import ModalDialog from '../components/ModalDialog.vue';
import NumberField from '../components/NumberField.vue';

const emit = defineEmits<{ close: [] }>();
const name = ref('');
const days = ref(5);
const periods = ref(6);
const problems = shallowRef<string[]>([]);
const busy = ref(false);

async function create(): Promise<void> {
  busy.value = true;
  const outcome = await call('project/new', {
    name: name.value,
    days: days.value,
    periods: periods.value,
  });
  busy.value = outcome.ok;
  if (!outcome.ok) problems.value = outcome.problems;
}
</script>

<template>
  <ModalDialog title="New school" :width="420" @close="emit('close')">
    <form class="stack" @submit.prevent="create">
      <label class="field">
        <span class="small">Name of the school</span>
        <input v-model="name" required pattern=".*\S.*" maxlength="200" autofocus />
      </label>
      <div class="row">
        <NumberField v-model="days" class="grow" label="Days a week" :min="1" :max="LIMITS.days" />
        <NumberField
          v-model="periods"
          class="grow"
          label="Periods a day"
          :min="1"
          :max="LIMITS.periods"
        />
      </div>
      <p class="muted small">You can change the week later, and add breaks and bell times.</p>
      <MessageBox v-if="problems.length > 0" tone="bad" :title="problems.join(' ')" />
      <div class="row">
        <span class="grow" />
        <button type="button" @click="emit('close')">Cancel</button>
        <button class="primary" :disabled="busy">Create</button>
      </div>
    </form>
  </ModalDialog>
</template>
