<script setup lang="ts">
import { Drops, type Drop } from '@shared/editing/drops';
import { isRoomClosed, obstaclesAt } from '@shared/editing/obstacles';
import type { Id } from '@shared/model/basics';
import { counted, courseName, listed } from '@shared/model/names';
import type { LessonEntry } from '@shared/model/school-index';
import type { Placement } from '@shared/model/timetable';
import { slotName } from '@shared/model/week';
import { RoomChoices } from '@shared/rules/room-choices';
import { naturalOrder } from '@shared/views/owners';
import { computed, ref, useTemplateRef } from 'vue';
import AppIcon from '../components/AppIcon.vue';
import { ARROW_STEPS, clamp } from '../components/arrows';
import ModalDialog from '../components/ModalDialog.vue';
import { folded, searchFor } from '../rules/search';
import { useProject } from '../stores/project';
import { makeDrop } from './edits';
import type { Mark } from './marks';

interface Choice {
  id: Id | null;
  name: string;
  facts: string;
  status: keyof typeof STATUSES;
  note: string;
  drop: Drop;
}

/** In the order of the list. */
const STATUSES = {
  free: { tone: 'good', icon: 'check', word: 'Free' },
  worse: { tone: 'warn', icon: 'down', word: 'Worse' },
  taken: { tone: 'bad', icon: 'close', word: 'Taken' },
  unsuitable: { tone: '', icon: 'alert', word: 'Unsuitable' },
} satisfies Record<string, Mark>;

const { lesson, placement } = defineProps<{ lesson: LessonEntry; placement: Placement }>();
const emit = defineEmits<{ close: [] }>();
const project = useProject();
const list = useTemplateRef('list');
const query = ref('');

/** Who or what has the room during the lesson. Empty if it is free. */
function takenBy(id: Id | null, drop: Drop): string {
  const view = project.ledger.follow(project.placements);
  const roomIds = id === null ? [] : [id, ...(drop.moves?.[0] ?? placement).partIds];
  if (roomIds.some((room) => isRoomClosed(view, room, placement, lesson.length)))
    return 'Unavailable at this time';
  const users = obstaclesAt(view, { ...lesson, people: [] }, placement, roomIds).keys();
  return listed([...users].map((one) => view.name(one)));
}

/** Only what the room is to blame for counts: the lesson may clash at this time in any room. */
function judgeRoom(id: Id | null, drop: Drop, known: string[]): Pick<Choice, 'status' | 'note'> {
  const taken = takenBy(id, drop);
  if (RoomChoices.of(project.index).price(lesson, id).broken > 0) {
    if (id === null) return { status: 'unsuitable', note: 'It must have a room' };
    const isSmall = (project.index.rooms.get(id)?.capacity ?? Infinity) < lesson.size;
    const why = isSmall ? 'Too small' : 'Not one of its rooms';
    return { status: 'unsuitable', note: `${why}, ${taken ? 'and taken' : 'but free'}` };
  }
  if (taken) return { status: 'taken', note: taken };
  const fresh = drop.reasons.find((reason) => !known.includes(reason));
  if (!fresh) return { status: 'free', note: '' };
  return { status: drop.verdict === 'clash' ? 'unsuitable' : 'worse', note: fresh };
}

const choices = computed(() => {
  const drops = new Drops(project.ledger, project.placements, lesson);
  const known = drops.inRoom(placement, placement.roomId).reasons;
  const rooms = project.school.rooms
    .map(({ id, name, capacity, type }) => ({
      id,
      name,
      facts: [type, capacity && counted(capacity, 'seat')].filter(Boolean).join(' · '),
    }))
    .sort((a, b) => naturalOrder(a.name, b.name));
  const rank = ({ status }: Choice): number => Object.keys(STATUSES).indexOf(status);
  return [...rooms, { id: null, name: 'No room', facts: '' }]
    .map((room): Choice => {
      const drop = drops.inRoom(placement, room.id);
      return { ...room, drop, ...judgeRoom(room.id, drop, known) };
    })
    .sort((a, b) => rank(a) - rank(b));
});
const matches = computed(() => {
  const found = searchFor(query.value);
  return choices.value.filter(({ name, facts }) => found(folded(`${name} ${facts}`)));
});

function choose({ drop }: Choice): void {
  makeDrop(drop, `Change the room of ${courseName(lesson.course, project.index)}`);
  emit('close');
}

function step(event: KeyboardEvent): void {
  const down = ARROW_STEPS[event.key]?.down;
  if (!down) return;
  event.preventDefault();
  const buttons = [...(list.value?.querySelectorAll('button') ?? [])];
  const at = buttons.findIndex((button) => button === document.activeElement);
  buttons[clamp(at + down, buttons.length - 1)]?.focus();
}
</script>

<template>
  <ModalDialog
    :title="`Room for ${courseName(lesson.course, project.index)}`"
    :width="700"
    @close="emit('close')"
    @keydown="step"
  >
    <div class="row">
      <p class="grow muted">
        {{ slotName(project.school.week, placement.day, placement.period) }}
        <template v-if="lesson.size > 0">· {{ counted(lesson.size, 'student') }}</template>
      </p>
      <input
        v-model="query"
        type="search"
        placeholder="Find a room"
        aria-label="Find a room"
        @keydown.enter.prevent="query && matches[0] && choose(matches[0])"
      />
    </div>
    <ul ref="list" aria-label="Rooms">
      <li v-for="choice in matches" :key="choice.id ?? 'none'">
        <button class="item" :aria-current="choice.id === placement.roomId" @click="choose(choice)">
          <strong class="truncate name">{{ choice.name }}</strong>
          <span class="truncate muted small facts">{{ choice.facts }}</span>
          <span class="grow truncate muted small" :title="choice.note">
            {{ choice.note || (choice.id === placement.roomId ? 'Its room now' : '') }}
          </span>
          <span class="badge" :class="STATUSES[choice.status].tone">
            <AppIcon :name="STATUSES[choice.status].icon" :size="12" />
            {{ STATUSES[choice.status].word }}
          </span>
        </button>
      </li>
      <li v-if="matches.length === 0" class="muted">No room has that name.</li>
    </ul>
    <button class="close" @click="emit('close')">Cancel</button>
  </ModalDialog>
</template>

<style scoped>
ul {
  overflow-y: auto;
  height: min(420px, 56vh);
}

.name,
.facts {
  flex: none;
  width: 150px;
}

.name {
  font-weight: 600;
}

.close {
  align-self: flex-end;
}
</style>
