<script setup lang="ts">
import { computed } from 'vue';
import { formatNumber } from '../../components/format';
import { useProject } from '../../stores/project';
import OptionSelect from '../editors/OptionSelect.vue';
import { FORMS, SECTIONS } from '../forms/catalogue';
import { subjectOptions } from '../options';
import { useRules } from '../store';
import { STATE_NAMES } from './filter';

const STATES = (Object.keys(STATE_NAMES) as (keyof typeof STATE_NAMES)[]).map((id) => ({
  id,
  name: STATE_NAMES[id],
}));

const project = useProject();
const rules = useRules();
const subjects = computed(() => subjectOptions(project.school));
const kinds = computed(() => {
  const byKind = Map.groupBy(project.school.rules, ({ kind }) => kind);
  return SECTIONS.flatMap((section) => section.kinds)
    .filter((kind) => byKind.has(kind) || kind === rules.filter.kind)
    .map((id) => ({
      id,
      name: `${FORMS[id].title} (${formatNumber(byKind.get(id)?.length ?? 0)})`,
    }));
});
</script>

<template>
  <div class="stack" role="search">
    <input
      v-model="rules.filter.query"
      type="search"
      placeholder="Search the rules"
      aria-label="Search the rules"
    />
    <OptionSelect
      v-model="rules.filter.teacherId"
      label="Teacher"
      none="Any"
      :options="project.school.teachers"
    />
    <OptionSelect
      v-model="rules.filter.groupId"
      label="Group"
      none="Any"
      :options="project.school.groups"
    />
    <OptionSelect v-model="rules.filter.subject" label="Subject" none="Any" :options="subjects" />
    <OptionSelect v-model="rules.filter.kind" label="Kind" none="Any" :options="kinds" />
    <OptionSelect v-model="rules.filter.state" label="State" none="Any" :options="STATES" />
    <button :disabled="!rules.isFiltered" @click="rules.clearFilter">Clear filters</button>
  </div>
</template>
