<script setup lang="ts">
import type { TableChanges } from '@shared/importing/preview';
import CappedList from '../components/CappedList.vue';

defineProps<{ changes: TableChanges[] }>();

const KINDS = [
  { list: 'added', word: 'new', tone: 'good' },
  { list: 'changed', word: 'changed', tone: 'warn' },
  { list: 'gone', word: 'gone', tone: 'bad' },
] as const;
</script>

<template>
  <p v-if="changes.length === 0">The school’s data stays as it is.</p>
  <details
    v-for="table in changes"
    :key="table.table"
    open
    :aria-label="`Changes to ${table.table}`"
  >
    <summary>
      {{ table.table }}
      <template v-for="{ list, word, tone } in KINDS" :key="list">
        <span v-if="table[list].length > 0" class="badge" :class="tone"
          >{{ table[list].length }} {{ word }}</span
        >
      </template>
    </summary>
    <template v-for="{ list, word } in KINDS" :key="list">
      <CappedList
        v-if="table[list].length > 0"
        v-slot="{ item }"
        class="lines"
        :items="table[list]"
        :step="5"
      >
        <span class="word muted">{{ word }}:</span> {{ item }}
      </CappedList>
    </template>
  </details>
</template>

<style scoped>
.badge {
  margin-inline-start: 4px;
}

.word {
  text-transform: capitalize;
}
</style>
