<script setup lang="ts">
import type { Slot } from '@shared/model/basics';
import { periodName, slotName } from '@shared/model/week';
import { range } from '@shared/rules/rule-kind';
import { computed, shallowRef, useTemplateRef } from 'vue';
import AppIcon from '../../components/AppIcon.vue';
import { ARROW_STEPS, clamp } from '../../components/arrows';
import { onWindowEvent } from '../../components/window-event';
import { useProject } from '../../stores/project';
import { afterStroke, HEADING } from './painting';

/** `shaded` holds the numbers of slots that something else has closed. A stroke is one `paint`. */
const {
  label,
  slots,
  forbids,
  shaded = new Set<number>(),
  disabled = false,
} = defineProps<{
  label: string;
  slots: Slot[];
  /** Paint means "not then", and must not look like a yes. */
  forbids: boolean;
  shaded?: Set<number>;
  disabled?: boolean;
}>();
const emit = defineEmits<{ paint: [slots: Slot[]] }>();
const project = useProject();
const grid = useTemplateRef('grid');
const cursor = shallowRef<Slot>([0, 0]);
/** Where the stroke under way began. It reaches to the cursor. */
const anchor = shallowRef<Slot | null>(null);

const shown = computed(() =>
  anchor.value ? afterStroke(slots, anchor.value, cursor.value, project.index) : slots,
);
const painted = computed(() => project.index.slotSet(shown.value));
const rows = computed(() => {
  const {
    index,
    school: { week },
  } = project;
  const breaks = new Map(
    week.breaks.map((pause) => [index.slot(pause.day, pause.period), pause.label]),
  );
  const cell = (
    day: number,
    period: number,
  ): { at: Slot; role: string; name: string; text: string; slot?: number } => {
    const at: Slot = [day, period];
    if (period === HEADING) {
      const text = week.days[day] ?? 'All';
      return { at, role: 'columnheader', name: day === HEADING ? 'All week' : text, text };
    }
    if (day === HEADING)
      return {
        at,
        role: 'rowheader',
        name: periodName(week, period),
        text: week.periods[period].name || `${period + 1}`,
      };
    const slot = index.slot(day, period);
    return {
      at,
      role: 'gridcell',
      name: slotName(week, day, period),
      text: breaks.get(slot) ?? '',
      slot,
    };
  };
  return range(HEADING, index.periods).map((period) =>
    range(HEADING, index.days).map((day) => cell(day, period)),
  );
});

function begin(at: Slot): void {
  if (!disabled) anchor.value = cursor.value = at;
}

function finish(): void {
  if (anchor.value) emit('paint', shown.value);
  anchor.value = null;
}

function press(event: PointerEvent, at: Slot): void {
  if (event.button !== 0) return;
  // A touch is captured by its first cell, and the others would never see it.
  (event.target as Element).releasePointerCapture(event.pointerId);
  begin(at);
}

function onKey(event: KeyboardEvent): void {
  const step = ARROW_STEPS[event.key];
  if (step) {
    if (event.shiftKey && !anchor.value) begin(cursor.value);
    const [day, period] = cursor.value;
    cursor.value = [
      clamp(day + step.across + 1, project.index.days) - 1,
      clamp(period + step.down + 1, project.index.periods) - 1,
    ];
    grid.value?.querySelector<HTMLElement>(`[data-paint="${cursor.value.join(':')}"]`)?.focus();
  } else if (event.key === ' ' || event.key === 'Enter') {
    if (!anchor.value) begin(cursor.value);
    finish();
  } else if (event.key === 'Escape' && anchor.value) anchor.value = null;
  else return;
  event.preventDefault();
}

onWindowEvent('pointerup', finish);
onWindowEvent('pointercancel', () => (anchor.value = null));
onWindowEvent('keyup', ({ key }) => key === 'Shift' && finish());
</script>

<template>
  <div class="stack painter">
    <div
      ref="grid"
      class="slots"
      :class="forbids ? 'bad' : 'good'"
      role="grid"
      aria-multiselectable="true"
      :aria-label="label"
      :aria-disabled="disabled"
      :style="{ '--days': project.index.days }"
      @keydown="onKey"
    >
      <div v-for="(row, down) in rows" :key="down" role="row">
        <div
          v-for="{ at, role, name, text, slot } in row"
          :key="at[0]"
          :role="role"
          :class="
            slot !== undefined && {
              pause: project.index.breaks.has(slot),
              shaded: shaded.has(slot),
            }
          "
          :data-paint="at.join(':')"
          :tabindex="at[0] === cursor[0] && at[1] === cursor[1] ? 0 : -1"
          :title="name"
          :aria-label="
            slot !== undefined && shaded.has(slot) ? `${name}, closed by another rule` : name
          "
          :aria-selected="slot === undefined ? undefined : painted.has(slot)"
          @pointerdown="press($event, at)"
          @pointerenter="anchor && (cursor = at)"
        >
          <AppIcon
            v-if="slot !== undefined && painted.has(slot)"
            :name="forbids ? 'close' : 'check'"
            :size="14"
          />
          <AppIcon v-else-if="slot !== undefined && shaded.has(slot)" name="lock" :size="12" />
          <span v-if="text" class="truncate">{{ text }}</span>
        </div>
      </div>
    </div>
    <p class="muted small">
      Drag to paint or clear. A heading takes its whole day or period. Or use the arrow keys and
      <kbd>Space</kbd>; hold <kbd>Shift</kbd> to drag.
    </p>
  </div>
</template>

<style scoped>
.painter {
  gap: 6px;
  min-height: 0;
}

.slots {
  display: grid;
  flex: 1;
  grid-template: 28px / fit-content(130px) repeat(var(--days), minmax(64px, 1fr));
  grid-auto-rows: minmax(22px, 1fr);
  gap: 1px;
  overflow: auto;
  scroll-padding-inline-start: 130px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--border);
  user-select: none;
  touch-action: none;
}

[role='row'] {
  display: contents;
}

[data-paint] {
  display: flex;
  align-items: center;
  justify-content: center;
  gap: 4px;
  padding: 0 8px;
  background: var(--surface);
  outline-offset: -2px;
  cursor: pointer;
}

[role$='header'] {
  min-width: 44px;
  font-weight: 600;
}

[role='rowheader'],
[role='columnheader']:first-child {
  position: sticky;
  inset-inline-start: 0;
  box-shadow: 1px 0 var(--border);
}

[role='gridcell'] {
  color: var(--text-muted);
  font-size: var(--text-small);
}

[data-paint]:hover {
  background: var(--surface-hover);
}

[data-paint].pause {
  background: repeating-linear-gradient(
    135deg,
    var(--surface-sunken) 0 5px,
    var(--surface) 5px 7px
  );
}

[data-paint].shaded {
  background: var(--tone-soft);
}

[data-paint][aria-selected='true'] {
  background: color-mix(in srgb, var(--tone) 28%, var(--surface));
  color: var(--text);
}
</style>
