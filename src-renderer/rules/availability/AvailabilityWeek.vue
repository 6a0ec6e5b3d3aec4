<script setup lang="ts">
import { counted } from '@shared/model/names';
import { describeRule } from '@shared/rules/catalogue';
import { slotsPhrase } from '@shared/rules/phrases';
import { computed } from 'vue';
import AppIcon from '../../components/AppIcon.vue';
import CappedList from '../../components/CappedList.vue';
import { useProject } from '../../stores/project';
import SlotGrid from '../editors/SlotGrid.vue';
import { useRules } from '../store';
import { useAvailability } from './store';

const project = useProject();
const rules = useRules();
const availability = useAvailability();

const closedByOthers = computed(() =>
  project.index.slotSet(
    availability.otherRules.flatMap(({ active, must, slots }) => (active && must ? slots : [])),
  ),
);
const lessonsInTheWay = computed(() => {
  const breaches = availability.ownRule && rules.breaches.get(availability.ownRule.id);
  return new Set(breaches?.flatMap(({ lessonIds }) => lessonIds)).size;
});
</script>

<template>
  <div v-if="availability.owner" class="card stack week">
    <div class="row">
      <h2>{{ availability.owner.name }}</h2>
      <span class="grow muted truncate">
        {{
          availability.slots.length > 0
            ? `is unavailable on ${slotsPhrase(availability.slots, project.index)}`
            : 'Paint the periods that must stay free of lessons.'
        }}
      </span>
      <span v-if="lessonsInTheWay > 0" class="badge bad" role="status">
        <AppIcon name="alert" :size="12" />{{ counted(lessonsInTheWay, 'lesson') }} must move
      </span>
      <button
        :disabled="availability.slots.length === 0 || project.generating"
        @click="availability.paint([])"
      >
        Clear
      </button>
    </div>
    <SlotGrid
      class="grow"
      label="Unavailable times"
      forbids
      :slots="availability.slots"
      :shaded="closedByOthers"
      :disabled="project.generating"
      @paint="availability.paint"
    />
    <section v-if="availability.otherRules.length > 0" class="others">
      <h3>Other rules on this week</h3>
      <CappedList v-slot="{ item }" :items="availability.otherRules">
        <div class="row">
          <span class="badge">{{ !item.active ? 'Off' : item.must ? 'Must' : 'Wish' }}</span>
          <span class="grow">{{ describeRule(item, project.index) }}</span>
          <button class="quiet" @click="rules.editing = { rule: item, isNew: false }">Edit</button>
        </div>
      </CappedList>
    </section>
  </div>
  <p v-else class="card muted">
    This school has no {{ availability.of }}. Add them under School, then paint their times here.
  </p>
</template>

<style scoped>
.week {
  flex: 1;
  min-height: 0;
}

.others ul {
  overflow-y: auto;
  max-height: 96px;
}
</style>
