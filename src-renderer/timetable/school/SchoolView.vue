<script setup lang="ts">
import { counted } from '@shared/model/names';
import { computed, ref, watch } from 'vue';
import ViewSelect from '../../components/ViewSelect.vue';
import { folded, searchFor } from '../../rules/search';
import { useBoard } from '../board';
import SchoolGrid from './SchoolGrid.vue';

const board = useBoard();
const query = ref('');
const wide = ref(false);

/** Years and sets show in the rows of their classes, unless they are searched for. */
const owners = computed(() => {
  const { owners: all, by } = board.main;
  const found = searchFor(query.value);
  if (query.value.trim() !== '') return all.filter(({ name }) => found(folded(name)));
  const classes = by === 'group' ? all.filter(({ printed }) => printed) : [];
  return classes.length > 0 ? classes : all;
});
watch([() => board.main.by, () => board.sought], () => (query.value = ''));
</script>

<template>
  <section class="stack school" aria-label="Whole school">
    <div class="row">
      <ViewSelect v-model="board.main.by" label="View by" />
      <input
        v-model="query"
        type="search"
        :placeholder="`Find a ${board.main.by}`"
        :aria-label="`Find a ${board.main.by}`"
      />
      <p class="grow muted">{{ counted(owners.length, board.main.by) }}</p>
      <label class="row"><input v-model="wide" type="checkbox" />Wide cells</label>
    </div>
    <SchoolGrid :owners="owners" :wide="wide" />
  </section>
</template>

<style scoped>
.school {
  flex: 1;
  gap: 6px;
  min-height: 0;
}
</style>
