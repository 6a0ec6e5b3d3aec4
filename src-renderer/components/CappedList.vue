<script setup lang="ts" generic="Item">
import { computed, ref } from 'vue';

/** Renders a long list a part at a time, so that thousands of items cost nothing. */
const { items, step = 50 } = defineProps<{ items: readonly Item[]; step?: number }>();
defineSlots<{ default(props: { item: Item }): unknown }>();

const limit = ref(step);
const shown = computed(() => items.slice(0, limit.value));
const hidden = computed(() => items.length - shown.value.length);
</script>

<template>
  <ul>
    <li v-for="(item, at) in shown" :key="at"><slot :item="item" /></li>
    <li v-if="hidden > 0" class="more">
      <button type="button" class="quiet muted" @click="limit += step">
        Show more ({{ hidden }} left)
      </button>
    </li>
  </ul>
</template>

<style scoped>
.more {
  list-style: none;
}
</style>
