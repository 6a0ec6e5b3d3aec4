<script setup lang="ts">
import type { RuleKindName } from '@shared/rules/catalogue';
import { computed, onBeforeUnmount, ref } from 'vue';
import AppIcon from '../components/AppIcon.vue';
import { formatNumber } from '../components/format';
import { useProject } from '../stores/project';
import AvailabilityWeek from './availability/AvailabilityWeek.vue';
import OwnerPanel from './availability/OwnerPanel.vue';
import CatalogueDialog from './CatalogueDialog.vue';
import { newRule } from './forms/draft';
import FilterPanel from './list/FilterPanel.vue';
import RuleTable from './list/RuleTable.vue';
import UnsupportedList from './list/UnsupportedList.vue';
import RuleDialog from './RuleDialog.vue';
import SegmentedChoice from './SegmentedChoice.vue';
import { useRules } from './store';

const VIEWS = { list: 'All rules', availability: 'Availability' };

const project = useProject();
const rules = useRules();
const isChoosing = ref(false);

const tally = computed(() => {
  const { length } = project.school.rules;
  const all = `${formatNumber(length)} ${length === 1 ? 'rule' : 'rules'}`;
  return rules.isFiltered && rules.view === 'list'
    ? `${formatNumber(rules.matches.length)} of ${all}`
    : all;
});

function start(kind: RuleKindName): void {
  isChoosing.value = false;
  rules.addedId = null;
  rules.editing = { rule: newRule(kind), isNew: true };
}

function backToCatalogue(): void {
  rules.editing = null;
  isChoosing.value = true;
}

onBeforeUnmount(() => (rules.addedId = null));
</script>

<template>
  <div class="rules">
    <div class="stack side">
      <template v-if="rules.view === 'list'">
        <FilterPanel />
        <UnsupportedList />
      </template>
      <OwnerPanel v-else />
    </div>
    <div class="stack content">
      <div class="row">
        <SegmentedChoice
          label="Show"
          :options="VIEWS"
          :value="rules.view"
          @choose="rules.view = $event"
        />
        <span class="grow muted" role="status" aria-label="Rules shown">{{ tally }}</span>
        <span v-if="project.generating" class="badge warn"
          >Rules cannot change while generating</span
        >
        <button class="primary" @click="isChoosing = true">
          <AppIcon name="plus" />Add a rule
        </button>
      </div>
      <RuleTable v-if="rules.view === 'list'" />
      <AvailabilityWeek v-else />
    </div>
    <CatalogueDialog v-if="isChoosing" @choose="start" @close="isChoosing = false" />
    <RuleDialog
      v-if="rules.editing"
      v-bind="rules.editing"
      @back="backToCatalogue"
      @close="rules.editing = null"
    />
  </div>
</template>

<style scoped>
.rules {
  display: grid;
  grid-template: minmax(0, 1fr) / 232px minmax(0, 1fr);
}

.side {
  overflow-y: auto;
  padding: 10px;
  border-inline-end: 1px solid var(--border);
  background: var(--surface);
}

.content {
  gap: 8px;
  padding: 10px 12px;
}
</style>
