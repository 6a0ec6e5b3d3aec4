<script setup lang="ts">
import { counted } from '@shared/model/names';
import { slotName } from '@shared/model/week';
import { computed, onBeforeUnmount, ref, useTemplateRef, watch } from 'vue';
import AppIcon from '../../components/AppIcon.vue';
import { ARROW_STEPS, clamp } from '../../components/arrows';
import { useProject } from '../../stores/project';
import ChainOffer from './ChainOffer.vue';
import { useMakeRoom } from './store';

const project = useProject();
const makeRoom = useMakeRoom();
const panel = useTemplateRef('panel');
/** The offer that the grids draw. */
const previewed = ref(0);
let opener: Element | null = null;

const title = computed(() => (makeRoom.goal?.kind === 'slot' ? 'Make room' : 'Fix this clash'));
const subject = computed(() => {
  const { goal, lessonName } = makeRoom;
  if (goal?.kind !== 'slot') return goal?.violation.message;
  return `For ${lessonName} on ${slotName(project.school.week, goal.day, goal.period)}`;
});
const chains = computed(() => makeRoom.answer?.chains.filter(({ moves }) => moves.length) ?? []);
const status = computed(() => {
  const { answer, stale } = makeRoom;
  if (stale) return 'The timetable has changed, so these offers no longer hold.';
  if (!answer) return 'Looking for moves…';
  if (chains.value.length > 0) return `${counted(chains.value.length, 'way')}, best first`;
  return answer.chains.length > 0 ? 'It fits there already.' : 'No way was found.';
});
const reasons = computed(() => {
  const { answer } = makeRoom;
  if (!answer || answer.chains.length > 0) return [];
  if (answer.obstacles.length > 0) return answer.obstacles;
  return answer.complete
    ? ['Every chain of moves that was tried breaks another must.']
    : ['The search ran out of time. A longer chain of moves may exist.'];
});

/** The pointer moves the focus too, so that Enter always applies the offer that is drawn. */
function focusOffer(at: number, preventScroll = false): void {
  panel.value?.querySelectorAll<HTMLElement>('[data-chain]')[at]?.focus({ preventScroll });
}

function onKey(event: KeyboardEvent): void {
  const last = chains.value.length - 1;
  const down = { Home: -Infinity, End: Infinity }[event.key] ?? ARROW_STEPS[event.key]?.down;
  if (event.key === 'Escape') makeRoom.close();
  else if (down && last >= 0) focusOffer(clamp(previewed.value + down, last));
  else return;
  event.preventDefault();
  event.stopPropagation();
}

function searchAgain(): void {
  // The button is about to go, and the focus would be lost with it.
  panel.value?.focus();
  makeRoom.searchAgain();
}

watch([chains, previewed], ([offers, at]) => makeRoom.show(offers[at] ?? null));
watch(
  chains,
  () => {
    previewed.value = 0;
    if (panel.value?.contains(document.activeElement)) focusOffer(0);
  },
  { flush: 'post' },
);
watch(
  [() => makeRoom.goal, panel],
  ([goal]) => {
    const { activeElement, body } = document;
    if (goal && !panel.value?.contains(activeElement)) {
      opener = activeElement;
      panel.value?.focus();
    } else if (!goal && activeElement === body && opener instanceof HTMLElement) {
      opener.focus();
    }
  },
  { flush: 'post' },
);
onBeforeUnmount(makeRoom.close);
</script>

<template>
  <section
    v-if="makeRoom.isOpen"
    ref="panel"
    class="make-room"
    :aria-label="title"
    tabindex="-1"
    @keydown="onKey"
  >
    <header>
      <div class="row">
        <h3 class="grow">{{ title }}</h3>
        <button class="quiet" aria-label="Close" title="Close (Esc)" @click="makeRoom.close()">
          <AppIcon name="close" :size="14" />
        </button>
      </div>
      <p class="small">{{ subject }}</p>
      <p role="status" class="status" :class="reasons.length > 0 ? 'failed' : 'muted small'">
        <AppIcon v-if="reasons.length > 0" name="alert" :size="14" />{{ status }}
      </p>
    </header>
    <div class="body">
      <button v-if="makeRoom.stale" :disabled="project.generating" @click="searchAgain">
        Search again
      </button>
      <ul v-else class="stack">
        <li v-for="reason in reasons" :key="reason" class="small">{{ reason }}</li>
        <li v-if="reasons.length > 0 && !makeRoom.answer?.complete">
          <button @click="searchAgain">Search for longer</button>
        </li>
        <li v-for="(chain, at) in chains" :key="at">
          <ChainOffer
            :chain="chain"
            :previewed="at === previewed"
            @pointermove="focusOffer(at, true)"
            @focus="previewed = at"
            @click="makeRoom.apply(chain)"
          />
        </li>
      </ul>
    </div>
    <p v-if="chains.length > 0" class="keys muted small">
      <kbd>↑</kbd> <kbd>↓</kbd> preview · <kbd>Enter</kbd> apply · <kbd>Esc</kbd> close
    </p>
  </section>
</template>

<style scoped>
.make-room {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
  outline: none;
  overflow-wrap: anywhere;
}

header {
  padding: 6px 6px 6px 14px;
  text-wrap: pretty;
}

.status {
  display: flex;
  align-items: center;
  gap: 6px;
  margin-top: 8px;
}

.failed {
  color: var(--warn);
  font-weight: 600;
}

.body {
  flex: 1;
  overflow-y: auto;
  padding: 0 10px 10px;
}

.stack {
  gap: 6px;
}

li.small {
  padding-inline: 4px;
}

.keys {
  padding: 6px 10px;
  border-top: 1px solid var(--border);
}
</style>
