<script setup lang="ts">
import { computed, ref } from 'vue';
import CappedList from '../../components/CappedList.vue';
import type { Collection } from '../forms/fields';
import { COLLECTION_NAMES } from '../options';
import { folded, searchFor } from '../search';
import SegmentedChoice from '../SegmentedChoice.vue';
import { useAvailability } from './store';

const availability = useAvailability();
const query = ref('');
const prompt = computed(() => `Find a ${availability.of.slice(0, -1)}`);
const matches = computed(() => {
  const found = searchFor(query.value);
  return availability.owners.filter(({ name }) => found(folded(name)));
});

function show(of: Collection): void {
  availability.of = of;
  availability.chosenId = null;
  query.value = '';
}
</script>

<template>
  <SegmentedChoice
    label="Availability of"
    :options="COLLECTION_NAMES"
    :value="availability.of"
    @choose="show"
  />
  <input
    v-model="query"
    type="search"
    :placeholder="prompt"
    :aria-label="prompt"
    @keydown.enter="availability.chosenId = matches.at(0)?.id ?? availability.chosenId"
  />
  <CappedList
    v-slot="{ item }"
    class="owners"
    aria-label="Whose availability"
    :items="matches"
    :step="200"
  >
    <button
      class="item"
      :aria-current="item.id === availability.owner?.id"
      @click="availability.chosenId = item.id"
    >
      <span class="grow truncate" :title="item.name">{{ item.name }}</span>
      <span v-if="availability.own.has(item.id)" class="badge" title="Periods painted">{{
        availability.own.get(item.id)?.slots.length
      }}</span>
    </button>
  </CappedList>
  <p v-if="query && matches.length === 0" class="muted">Nothing has that name.</p>
</template>

<style scoped>
.owners {
  overflow-y: auto;
}
</style>
