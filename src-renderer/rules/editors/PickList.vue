<script setup lang="ts">
import { byId, type Id } from '@shared/model/basics';
import { computed, ref } from 'vue';
import AppIcon from '../../components/AppIcon.vue';
import CappedList from '../../components/CappedList.vue';
import type { Option } from '../options';
import { folded, searchFor } from '../search';

/** `noun` is plural. What is chosen stays in sight beside the list, whatever the search. */
const {
  options,
  noun,
  heading = 'Chosen',
} = defineProps<{ options: Option[]; noun: string; heading?: string }>();
const model = defineModel<Id[]>({ required: true });
const query = ref('');

const known = computed(() => byId(options));
const chosen = computed(() => new Set(model.value));
const matches = computed(() => {
  const found = searchFor(query.value);
  return options.filter(({ name }) => found(folded(name)));
});

function toggle(id: Id): void {
  model.value = chosen.value.has(id)
    ? model.value.filter((other) => other !== id)
    : [...model.value, id];
}

function chooseMatches(): void {
  model.value = [...new Set([...model.value, ...matches.value.map(({ id }) => id)])];
}
</script>

<template>
  <p v-if="options.length === 0" class="muted">This school has no {{ noun }}.</p>
  <div v-else class="pick">
    <div class="row">
      <input
        v-model="query"
        class="grow"
        type="search"
        :placeholder="`Find ${noun}`"
        :aria-label="`Find ${noun}`"
        @keydown.enter.prevent="matches.length === 1 && toggle(matches[0].id)"
      />
      <button type="button" :disabled="matches.length === 0" @click="chooseMatches">
        Tick all
      </button>
    </div>
    <div class="row">
      <span class="grow muted">{{ heading }}: {{ model.length || 'none' }}</span>
      <button v-if="model.length > 0" type="button" class="quiet" @click="model = []">Clear</button>
    </div>
    <CappedList
      v-if="matches.length > 0"
      v-slot="{ item }"
      class="box"
      :items="matches"
      :step="100"
    >
      <label class="row option" :title="item.name">
        <input type="checkbox" :checked="chosen.has(item.id)" @change="toggle(item.id)" />
        <span class="truncate">{{ item.name }}</span>
      </label>
    </CappedList>
    <p v-else class="box muted">Nothing has that name.</p>
    <CappedList v-slot="{ item }" class="box chosen" :items="model">
      <button
        type="button"
        class="item"
        :aria-label="`Remove ${known.get(item)?.name}`"
        :title="known.get(item)?.name"
        @click="toggle(item)"
      >
        <span class="grow truncate">{{ known.get(item)?.name }}</span>
        <AppIcon name="close" :size="12" />
      </button>
    </CappedList>
  </div>
</template>

<style scoped>
.pick {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 6px 10px;
}

.box {
  overflow-y: auto;
  height: 122px;
  padding: 3px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

p.box {
  padding: 6px 10px;
}

.chosen {
  background: var(--surface-sunken);
}

.option,
.box button.item {
  min-height: 25px;
  padding: 0 6px;
  border-radius: 4px;
  cursor: pointer;
}

.option:hover {
  background: var(--surface-hover);
}
</style>
