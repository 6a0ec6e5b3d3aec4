<script setup lang="ts">
import { computed, nextTick, watch } from 'vue';
import NoTimetable from '../components/NoTimetable.vue';
import { useProject } from '../stores/project';
import { useBoard } from './board';
import { focusCard, lessonAt } from './cards';
import DragGhost from './DragGhost.vue';
import EditorToolbar from './EditorToolbar.vue';
import { followDrags } from './gestures';
import { useHand } from './hand';
import { followKeys } from './keys';
import KeysDialog from './KeysDialog.vue';
import LessonBar from './LessonBar.vue';
import MakeRoomPanel from './make-room/MakeRoomPanel.vue';
import { useMakeRoom } from './make-room/store';
import RoomDialog from './RoomDialog.vue';
import SchoolView from './school/SchoolView.vue';
import ProblemList from './side/ProblemList.vue';
import UnplacedTray from './side/UnplacedTray.vue';
import OwnerList from './week/OwnerList.vue';
import WeekPane from './week/WeekPane.vue';

const project = useProject();
const board = useBoard();
const hand = useHand();
const makeRoom = useMakeRoom();
followDrags();
followKeys();

const placement = computed(() => board.selected && project.placements[board.selected.id]);
/** The grid or tray that last had the focus. */
let lastFocused: Element | null = null;

function select({ target }: FocusEvent): void {
  const lesson = lessonAt(target);
  if (!lesson || !(target instanceof Element)) return;
  board.selectedId = lesson.id;
  lastFocused = target.closest('[data-cards]');
}

// A lesson that moves gets a new card, and the focus would be lost with the old one.
watch(
  [() => project.placements, () => board.layout, () => hand.lifted],
  async () => {
    await nextTick();
    if (document.activeElement !== document.body || hand.lifted) return;
    focusCard(board.selectedId, lastFocused?.isConnected ? lastFocused : null);
  },
  { flush: 'post' },
);
watch(
  () => board.spotlight,
  async (lessonIds) => {
    await nextTick();
    [...lessonIds].some((id) => focusCard(id));
  },
  { flush: 'post' },
);
</script>

<template>
  <NoTimetable v-if="project.index.lessons.size === 0" />
  <div v-else class="timetable" @focusin="select">
    <EditorToolbar />
    <div class="body">
      <OwnerList v-if="board.layout === 'one'" />
      <div class="grow stack centre">
        <SchoolView v-if="board.layout === 'school'" />
        <div v-else class="weeks">
          <WeekPane :pane="board.main" />
          <WeekPane v-if="board.layout === 'two'" :pane="board.second" />
        </div>
        <LessonBar />
      </div>
      <div class="side">
        <MakeRoomPanel />
        <ProblemList v-show="!makeRoom.isOpen" />
        <UnplacedTray />
      </div>
    </div>
    <DragGhost />
    <KeysDialog v-if="board.dialog === 'keys'" @close="board.dialog = null" />
    <RoomDialog
      v-if="board.dialog === 'room' && board.selected && placement"
      :lesson="board.selected"
      :placement="placement"
      @close="board.dialog = null"
    />
  </div>
</template>

<style scoped>
.timetable {
  display: flex;
  flex-direction: column;
}

.body,
.weeks {
  display: flex;
  flex: 1;
  min-height: 0;
}

.weeks {
  gap: 10px;
}

.centre {
  gap: 4px;
  padding: 6px 10px 4px;
}

.side {
  display: flex;
  flex: none;
  flex-direction: column;
  width: clamp(264px, 18vw, 340px);
  border-inline-start: 1px solid var(--border);
  background: var(--surface);
}
</style>
