<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue';
import { ARROW_STEPS, clamp } from '../../components/arrows';
import ViewSelect from '../../components/ViewSelect.vue';
import { folded, searchFor } from '../../rules/search';
import { useBoard } from '../board';
import FaultCount from '../FaultCount.vue';

/** Beyond this many, a part of the list round the chosen one is rendered. */
const MOST_SHOWN = 300;

const board = useBoard();
const list = useTemplateRef('list');
const query = ref('');

const matches = computed(() => {
  if (query.value.trim() === '') return board.main.owners;
  const found = searchFor(query.value);
  return board.main.owners.filter(({ name }) => found(folded(name)));
});
const chosenAt = computed(() =>
  matches.value.findIndex(({ key }) => key === board.main.owner?.key),
);
const shown = computed(() => {
  const first = chosenAt.value < MOST_SHOWN ? 0 : chosenAt.value - MOST_SHOWN / 2;
  return matches.value.slice(first, first + MOST_SHOWN);
});

function step(event: KeyboardEvent): void {
  const down = ARROW_STEPS[event.key]?.down;
  const next = down && matches.value[clamp(chosenAt.value + down, matches.value.length - 1)];
  if (!next) return;
  event.preventDefault();
  board.choose(next.key);
}

watch(
  () => board.main.by,
  () => (query.value = ''),
);
watch(
  () => board.main.owner?.key,
  () => list.value?.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
);
</script>

<template>
  <div class="stack owners">
    <ViewSelect v-model="board.main.by" label="View by" />
    <input
      v-model="query"
      type="search"
      :placeholder="`Find a ${board.main.by}`"
      :aria-label="`Find a ${board.main.by}`"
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
        v-for="owner in shown"
        :id="owner.key === board.main.owner?.key ? 'chosen-owner' : undefined"
        :key="owner.key"
        class="row"
        role="option"
        :aria-selected="owner.key === board.main.owner?.key"
        @click="board.choose(owner.key)"
      >
        <span class="grow truncate" :title="owner.name">{{ owner.name }}</span>
        <FaultCount :owner="owner" />
      </li>
    </ul>
    <p v-else class="muted">No {{ board.main.by }} has that name.</p>
    <p v-if="matches.length > shown.length" class="muted small">
      {{ shown.length }} of {{ matches.length }} shown. Search for the others.
    </p>
  </div>
</template>

<style scoped>
.owners {
  flex: none;
  width: clamp(184px, 12vw, 230px);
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
