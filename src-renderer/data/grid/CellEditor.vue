<script setup lang="ts">
import { computed, onMounted, ref, useId, useTemplateRef } from 'vue';
import { useProject } from '../../stores/project';
import { useSheet } from '../sheet-context';
import { suggest, type Suggestion } from '../suggestions';

/** Room for the longest list of suggestions, in pixels. */
const LIST_HEIGHT = 260;

const project = useProject();
const sheet = useSheet();
const input = useTemplateRef('input');
const listId = useId();
const column = sheet.columns[sheet.selection.cursor.column];
const names = computed(() => column.names?.(project.school) ?? []);
/** Typing over a cell leaves the arrow keys to the grid; amending one needs them for the text. */
const isAmending = ref(sheet.typing !== '');
const hasTyped = ref(false);
const opensUp = ref(false);
const active = ref(-1);

const suggestions = computed(() =>
  hasTyped.value ? suggest(sheet.typing ?? '', names.value, column.isList ?? false) : [],
);

function onInput(): void {
  sheet.typing = input.value?.value ?? '';
  hasTyped.value = true;
  active.value = -1;
}

function take({ text }: Suggestion): void {
  sheet.typing = text;
  hasTyped.value = false;
  active.value = -1;
}

/** A key that is not stopped here goes on to the grid, which saves the cell and moves. */
function onKey(event: KeyboardEvent): void {
  const { key } = event;
  const count = suggestions.value.length;
  if (event.isComposing) return event.stopPropagation();
  if (key === 'ArrowDown' && event.altKey) hasTyped.value = true;
  else if (count > 0 && key === 'ArrowDown') active.value = (active.value + 1) % count;
  else if (count > 0 && key === 'ArrowUp')
    active.value = (active.value < 1 ? count : active.value) - 1;
  else if (key === 'F2') isAmending.value = true;
  else {
    if (active.value >= 0 && (key === 'Enter' || key === 'Tab'))
      take(suggestions.value[active.value]);
    if (isAmending.value && (key === 'ArrowLeft' || key === 'ArrowRight')) event.stopPropagation();
    return;
  }
  event.preventDefault();
  event.stopPropagation();
}

onMounted(() => {
  if (!input.value) return;
  input.value.focus({ preventScroll: true });
  opensUp.value = input.value.getBoundingClientRect().bottom + LIST_HEIGHT > window.innerHeight;
});
</script>

<template>
  <div class="editor" @pointerdown.stop="isAmending = true" @dblclick.stop>
    <input
      ref="input"
      :value="sheet.typing"
      role="combobox"
      autocomplete="off"
      spellcheck="false"
      dir="auto"
      aria-autocomplete="list"
      :aria-label="column.name"
      :aria-invalid="sheet.isAtRefused"
      :aria-expanded="suggestions.length > 0"
      :aria-controls="listId"
      :aria-activedescendant="active < 0 ? undefined : `${listId}-${active}`"
      @input="onInput"
      @keydown="onKey"
    />
    <ul
      v-show="suggestions.length > 0"
      :id="listId"
      role="listbox"
      aria-label="Suggestions"
      :class="{ up: opensUp }"
    >
      <li
        v-for="(suggestion, at) in suggestions"
        :id="`${listId}-${at}`"
        :key="suggestion.name"
        class="truncate"
        role="option"
        :aria-selected="at === active"
        @mousedown.prevent
        @click="take(suggestion)"
      >
        {{ suggestion.name }}
      </li>
    </ul>
  </div>
</template>

<style scoped>
.editor {
  position: absolute;
  inset: 0 auto 0 0;
  min-width: 100%;
  text-align: start;
}

.editor input[role] {
  min-width: 100%;
  max-width: 60vw;
  height: 100%;
  min-height: 0;
  padding: 0 8px;
  border: 0;
  border-radius: 0;
  outline: 2px solid var(--focus);
  outline-offset: -2px;
  field-sizing: content;
}

.editor input[aria-invalid='true'] {
  outline-color: var(--bad);
}

ul {
  position: absolute;
  top: calc(100% + 2px);
  min-width: 100%;
  max-width: 320px;
  padding: 4px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface);
  box-shadow: var(--shadow);
}

.up {
  top: auto;
  bottom: calc(100% + 2px);
}

li {
  padding: 4px 8px;
  border-radius: 4px;
  cursor: pointer;
}

li:hover {
  background: var(--surface-hover);
}

li[aria-selected='true'] {
  background: var(--accent);
  color: var(--on-accent);
}
</style>
