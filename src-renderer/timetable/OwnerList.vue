<script setup lang="ts">
import type { Owner } from '@shared/views/owners';
import { computed, ref, useTemplateRef, watch } from 'vue';
import AppIcon from '../components/AppIcon.vue';
import { ARROW_STEPS, clamp } from '../components/arrows';
import ViewSelect from '../components/ViewSelect.vue';
import { folded, searchFor } from '../rules/search';
import { useNavigation } from '../stores/navigation';
import { useBoard } from './board';

/** Beyond this many, a part of the list round the chosen one is rendered. */
const MOST_SHOWN = 300;

const board = useBoard();
const navigation = useNavigation();
const list = useTemplateRef('list');
const query = ref('');

const matches = computed(() => {
  if (query.value.trim() === '') return board.owners;
  const found = searchFor(query.value);
  return board.owners.filter(({ name }) => found(folded(name)));
});
const chosenAt = computed(() => matches.value.findIndex(({ key }) => key === board.owner?.key));
const shown = computed(() => {
  const first = chosenAt.value < MOST_SHOWN ? 0 : chosenAt.value - MOST_SHOWN / 2;
  return matches.value
    .slice(first, first + MOST_SHOWN)
    .map((owner) => ({ ...owner, faulty: countFaulty(owner) }));
});

function countFaulty({ lessons }: Owner): number {
  const { faults } = board;
  return faults.size === 0 ? 0 : lessons.filter(({ id }) => faults.has(id)).length;
}

function step(event: KeyboardEvent): void {
  const down = ARROW_STEPS[event.key]?.down;
  const next = down && matches.value[clamp(chosenAt.value + down, matches.value.length - 1)];
  if (!next) return;
  event.preventDefault();
  board.choose(next.key);
}

watch(
  () => navigation.by,
  () => (query.value = ''),
);
watch(
  () => board.owner?.key,
  () => list.value?.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
);
</script>

<template>
  <div class="stack owners">
    <ViewSelect v-model="navigation.by" label="View by" />
    <input
      v-model="query"
      type="search"
      :placeholder="`Find a ${navigation.by}`"
      :aria-label="`Find a ${navigation.by}`"
      @keydown="step"
      @keydown.enter="matches[0] && board.choose(matches[Math.max(chosenAt, 0)].key)"
    />
    <ul
      v-if="shown.length > 0"
      ref="list"
      role="listbox"
      tabindex="0"
      aria-label="Whose timetable"
      :aria-activedescendant="chosenAt >= 0 ? 'chosen-owner' : undefined"
      @keydown="step"
    >
      <li
        v-for="{ key, name, faulty } in shown"
        :id="key === board.owner?.key ? 'chosen-owner' : undefined"
        :key="key"
        class="row"
        role="option"
        :aria-selected="key === board.owner?.key"
        @click="board.choose(key)"
      >
        <span class="grow truncate" :title="name">{{ name }}</span>
        <span v-if="faulty > 0" class="badge bad" title="Lessons that break a must">
          <AppIcon name="alert" :size="12" />{{ faulty }}
          <span class="visually-hidden">with problems</span>
        </span>
      </li>
    </ul>
    <p v-else class="muted">No {{ navigation.by }} has that name.</p>
    <p v-if="matches.length > shown.length" class="muted small">
      {{ shown.length }} of {{ matches.length }} shown. Search for the others.
    </p>
  </div>
</template>

<style scoped>
.owners {
  gap: 8px;
  padding: 10px;
  border-inline-end: 1px solid var(--border);
  background: var(--surface);
}

ul {
  flex: 1;
  overflow-y: auto;
  border-radius: var(--radius);
}

li {
  position: relative;
  height: 28px;
  padding: 0 6px 0 10px;
  border-radius: var(--radius);
  cursor: pointer;
}

li:hover {
  background: var(--surface-hover);
}

li[aria-selected='true'] {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
  font-weight: 600;
}
</style>
