<script setup lang="ts">
import { courseName } from '@shared/model/names';
import type { Violation } from '@shared/rules/evaluate';
import { computed } from 'vue';
import AppIcon from '../../components/AppIcon.vue';
import CappedList from '../../components/CappedList.vue';
import { formatNumber } from '../../components/format';
import { useProject } from '../../stores/project';
import { useBoard } from '../board';
import { useMakeRoom } from '../make-room/store';

interface Line extends Pick<Violation, 'message' | 'lessonIds'> {
  violation: Violation;
}

const project = useProject();
const board = useBoard();
const makeRoom = useMakeRoom();

const musts = computed(() => project.evaluation.brokenMusts);
/** Each course's unplaced lessons are one line, after the clashes that they would otherwise bury. */
const mustLines = computed(() => {
  const { index } = project;
  const unplaced = Map.groupBy(
    musts.value.filter(({ kind }) => kind === 'unplaced'),
    ({ lessonIds }) => index.lessons.get(lessonIds[0])?.course,
  );
  const grouped = [...unplaced].map(([course, alike]): Line => {
    const [violation] = alike;
    const message =
      course && alike.length > 1
        ? `${alike.length} lessons of ${courseName(course, index)} are not placed`
        : violation.message;
    return { violation, message, lessonIds: alike.flatMap(({ lessonIds }) => lessonIds) };
  });
  const others = musts.value.filter(({ kind }) => kind !== 'unplaced');
  return [...others.map((violation): Line => ({ ...violation, violation })), ...grouped];
});
const wishes = computed(() => project.evaluation.missedWishes.toSorted((a, b) => b.cost - a.cost));

/** No move gives a course a teacher who can teach it. */
function isFixable({ violation }: Line): boolean {
  return violation.kind !== 'eligibility';
}

function fix({ violation, lessonIds }: Line): void {
  board.turnTo(lessonIds);
  makeRoom.forViolation(violation);
}
</script>

<template>
  <div class="problems" data-problems>
    <section v-show="!project.awaitsJudging" aria-label="Broken musts">
      <h3 class="row">
        <span class="grow">Broken musts</span>
        <span class="badge" :class="musts.length > 0 ? 'bad' : 'good'">{{
          formatNumber(musts.length)
        }}</span>
      </h3>
      <p v-if="musts.length === 0" class="muted">None. Nothing clashes.</p>
      <CappedList v-else v-slot="{ item }" :items="mustLines" :step="30">
        <button class="item" @click="board.reveal(item.lessonIds)">
          <AppIcon name="alert" :size="14" class="alarm" />
          <span class="grow">{{ item.message }}</span>
        </button>
        <button
          v-if="isFixable(item)"
          class="fix"
          :disabled="project.generating"
          @click="fix(item)"
        >
          {{ item.violation.kind === 'unplaced' ? 'Find a place' : 'Fix this clash' }}
        </button>
      </CappedList>
    </section>
    <section v-show="!project.awaitsJudging" aria-label="Missed wishes">
      <h3 class="row">
        <span class="grow">Missed wishes</span>
        <span class="badge">{{ formatNumber(wishes.length) }}</span>
      </h3>
      <p v-if="wishes.length === 0" class="muted">None.</p>
      <CappedList v-else v-slot="{ item }" :items="wishes" :step="30">
        <button class="item" @click="board.reveal(item.lessonIds)">
          <span class="grow">{{ item.message }}</span>
          <span class="muted" title="What it adds to the cost">+{{ formatNumber(item.cost) }}</span>
        </button>
      </CappedList>
    </section>
  </div>
</template>

<style scoped>
.problems {
  flex: 1;
  min-height: 0;
  overflow-y: auto;
  padding: 4px 6px;
}

h3 {
  padding: 10px 8px 4px;
}

p {
  padding: 0 8px 4px;
  font-size: var(--text-small);
}

button.item {
  align-items: flex-start;
  padding-block: 5px;
  font-size: var(--text-small);
  overflow-wrap: anywhere;
}

button.fix {
  min-height: 24px;
  margin: 0 0 6px 28px;
  padding-inline: 8px;
  color: var(--accent);
  font-size: var(--text-small);
  font-weight: 600;
}

.alarm {
  margin-top: 1px;
  color: var(--bad);
}
</style>
