<script setup lang="ts">
import type { Cause } from '@shared/advice';
import CappedList from '../components/CappedList.vue';
import { goTo } from './go-to';

defineProps<{ cause: Cause }>();
</script>

<template>
  <article class="card stack">
    <p class="message">
      <span class="badge" :class="cause.proved ? 'bad' : 'warn'">{{
        cause.proved ? 'Proved' : 'Not proved'
      }}</span>
      {{ cause.message }}
    </p>
    <CappedList
      v-if="cause.musts.length > 0"
      v-slot="{ item }"
      class="musts"
      :items="cause.musts"
      :step="8"
    >
      <button class="item" @click="goTo(item.place)">
        <span class="grow">{{ item.text }}</span>
        <span class="action">{{
          item.place.at === 'rule' ? 'Edit the rule' : 'Show the lock'
        }}</span>
      </button>
    </CappedList>
    <div v-if="cause.about.length > 0" class="about small">
      <span class="muted">In the school’s data:</span>
      <CappedList v-slot="{ item }" :items="cause.about" :step="8">
        <button class="quiet action small" @click="goTo(item.place)">{{ item.text }}</button>
      </CappedList>
    </div>
  </article>
</template>

<style scoped>
.message {
  font-weight: 600;
  overflow-wrap: anywhere;
}

.message .badge {
  margin-inline-end: 4px;
}

.musts .item {
  gap: 16px;
  border-top: 1px solid var(--border);
  border-radius: 0;
  white-space: normal;
}

.action {
  flex: none;
  color: var(--accent);
}

.about {
  display: flex;
  gap: 4px;
  align-items: baseline;
}

.about > span {
  flex: none;
}

.about ul {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
}

.about :deep(button) {
  min-height: 24px;
  padding: 0 6px;
  font-size: inherit;
  white-space: normal;
}
</style>
