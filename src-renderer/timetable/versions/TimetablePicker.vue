<script setup lang="ts">
import type { Id } from '@shared/model/basics';
import { computed, ref, useId, useTemplateRef } from 'vue';
import AppIcon from '../../components/AppIcon.vue';
import { ARROW_STEPS } from '../../components/arrows';
import { formatNumber } from '../../components/format';
import { useNavigation } from '../../stores/navigation';
import { useNotices } from '../../stores/notices';
import { useProject } from '../../stores/project';
import NameDialog from './NameDialog.vue';
import { useVersions } from './store';

const project = useProject();
const versions = useVersions();
const notices = useNotices();
const navigation = useNavigation();
const menuId = useId();
const menu = useTemplateRef('menu');
const naming = ref<'copy' | 'empty' | 'rename' | null>(null);
const currentName = computed(() => versions.current?.name ?? 'Timetable');

function placedText(placed: number): string {
  const unplaced = project.index.lessons.size - placed;
  if (placed === 0) return 'Empty';
  return unplaced > 0 ? `${formatNumber(unplaced)} unplaced` : '';
}

function switchTo(timetableId: Id): void {
  if (timetableId !== versions.current?.id)
    void notices.attempt('timetable/switch', { timetableId });
}

async function deleteCurrent(): Promise<void> {
  if (!versions.current) return;
  const { id, name } = versions.current;
  const outcome = await notices.attempt('timetable/delete', { timetableId: id });
  if (outcome.ok) notices.tell(`Deleted “${name}”. Undo brings it back.`);
}

function stepFocus(event: KeyboardEvent): void {
  const down = ARROW_STEPS[event.key]?.down;
  if (!down || !menu.value?.matches(':popover-open')) return;
  event.preventDefault();
  event.stopPropagation();
  const items = [...menu.value.querySelectorAll<HTMLElement>('button:enabled')];
  const at = items.findIndex((item) => item === document.activeElement);
  items.at(at < 0 ? Math.min(0, down) : (at + down) % items.length)?.focus();
}
</script>

<template>
  <div class="picker" @keydown="stepFocus">
    <button
      class="opener"
      :popovertarget="menuId"
      :aria-label="`Named timetables: ${currentName}`"
      :title="project.generating ? 'A timetable is being generated' : currentName"
      :disabled="project.generating"
    >
      <AppIcon name="file" :size="14" class="muted" />
      <span class="truncate">{{ currentName }}</span>
      <AppIcon name="down" :size="14" />
    </button>
    <div :id="menuId" ref="menu" popover @click="menu?.hidePopover()">
      <ul aria-label="Timetables of this project">
        <li v-for="{ id, name, placed } in versions.all" :key="id">
          <button class="item" :aria-current="id === versions.current?.id" @click="switchTo(id)">
            <span class="grow truncate" :title="name">{{ name }}</span>
            <span class="muted small">{{ placedText(placed) }}</span>
            <AppIcon v-if="id === versions.current?.id" name="check" :size="14" />
          </button>
        </li>
      </ul>
      <hr />
      <button class="item" @click="naming = 'copy'">Copy this timetable…</button>
      <button class="item" @click="naming = 'empty'">New empty timetable…</button>
      <button class="item" @click="naming = 'rename'">Rename…</button>
      <button class="item" :disabled="versions.all.length < 2" @click="deleteCurrent">
        Delete this timetable
      </button>
      <hr />
      <button class="item" @click="navigation.screen = 'compare'">Compare two timetables</button>
    </div>
    <NameDialog v-if="naming" :purpose="naming" @close="naming = null" />
  </div>
</template>

<style scoped>
.picker {
  min-width: 0;
}

.opener {
  max-width: min(100%, 200px);
  anchor-name: --timetable-picker;
}

[popover] {
  inset: auto;
  width: 270px;
  margin: 4px 0;
  padding: 6px;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
  box-shadow: var(--shadow);
  color: inherit;
  position-anchor: --timetable-picker;
  position-area: bottom span-right;
  position-try-fallbacks: flip-inline;
}

ul {
  overflow-y: auto;
  max-height: 45vh;
}

hr {
  height: 1px;
  margin: 4px 0;
  border: 0;
  background: var(--border);
}
</style>
