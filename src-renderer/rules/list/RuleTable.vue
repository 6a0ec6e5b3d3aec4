<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import AppIcon from '../../components/AppIcon.vue';
import { clamp } from '../../components/arrows';
import { formatNumber } from '../../components/format';
import { useProject } from '../../stores/project';
import { PAGE_SIZE, useRules } from '../store';
import RuleRow from './RuleRow.vue';

const project = useProject();
const rules = useRules();
const scroller = useTemplateRef('scroller');

const lastPage = computed(() => Math.ceil(rules.matches.length / PAGE_SIZE) - 1);
const page = computed(() => clamp(rules.page, lastPage.value));
const first = computed(() => page.value * PAGE_SIZE);
const shown = computed(() => rules.matches.slice(first.value, first.value + PAGE_SIZE));
const turns = computed(() =>
  Object.entries({
    First: 0,
    Previous: page.value - 1,
    Next: page.value + 1,
    Last: lastPage.value,
  }),
);

watch([page, () => rules.filter], () => scroller.value?.scrollTo(0, 0), { deep: true });
watch(
  [() => rules.addedId, scroller],
  () => scroller.value?.querySelector('.added')?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
);
</script>

<template>
  <div v-if="shown.length === 0" class="card stack empty">
    <AppIcon name="list" :size="36" class="muted" />
    <template v-if="project.school.rules.length === 0">
      <h2>There are no rules yet</h2>
      <p class="muted">
        Chalkline always keeps teachers, students and rooms from clashing. Choose “Add a rule” to
        say what else a good week needs, or “Availability” to paint when people are away.
      </p>
    </template>
    <template v-else>
      <h2>No rule matches</h2>
      <p class="muted">Try fewer words or filters.</p>
      <button @click="rules.clearFilter">Show all rules</button>
    </template>
  </div>
  <template v-else>
    <div ref="scroller" class="card scroller">
      <fieldset :disabled="project.generating">
        <table aria-label="Rules">
          <thead>
            <tr>
              <th style="width: 52px">On</th>
              <th>Rule</th>
              <th style="width: 128px">Must or wish</th>
              <th style="width: 100px">Weight</th>
              <th style="width: 196px">In this timetable</th>
              <th style="width: 116px"><span class="visually-hidden">Actions</span></th>
            </tr>
          </thead>
          <tbody>
            <RuleRow v-for="rule in shown" :key="rule.id" :rule="rule" />
          </tbody>
        </table>
      </fieldset>
    </div>
    <div v-if="lastPage > 0" class="row">
      <span class="grow muted">
        {{ formatNumber(first + 1) }}–{{ formatNumber(first + shown.length) }} of
        {{ formatNumber(rules.matches.length) }}
      </span>
      <button
        v-for="[name, to] in turns"
        :key="name"
        :disabled="clamp(to, lastPage) === page"
        @click="rules.page = to"
      >
        {{ name }}
      </button>
    </div>
  </template>
</template>

<style scoped>
.empty,
.scroller {
  flex: 1;
  min-height: 0;
}

.empty {
  align-items: center;
  justify-content: center;
  text-align: center;
}

.empty p {
  max-width: 440px;
}

.scroller {
  overflow: auto;
  padding: 0;
  scroll-padding-top: 36px;
}

table {
  width: 100%;
  min-width: 780px;
  border-spacing: 0;
  table-layout: fixed;
}

th {
  position: sticky;
  z-index: 1;
  top: 0;
  padding: 6px 10px;
  border-bottom: 1px solid var(--border);
  background: var(--surface);
  font-weight: 600;
  text-align: start;
}
</style>
