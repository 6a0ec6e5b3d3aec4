<script setup lang="ts">
import { COMMANDS, type Command } from '@shared/commands';
import ModalDialog from '../components/ModalDialog.vue';
import { MODIFIER, shownShortcut } from './shortcuts';

const emit = defineEmits<{ close: []; log: [] }>();

const SECTIONS = {
  Anywhere: (Object.keys(COMMANDS) as Command[]).flatMap((command) => {
    const keys = shownShortcut(command);
    const { label } = COMMANDS[command];
    return keys
      ? [[command.startsWith('show') ? `Go to ${label}` : label.replace('…', ''), keys]]
      : [];
  }),
  'In the school’s tables': [
    ['Replace a cell', 'Just type'],
    ['Amend a cell', 'F2'],
    ['Save and move on', 'Enter or Tab'],
    ['Take a suggestion', '↓, then Enter'],
    ['Select a range', 'Shift+arrows'],
    ['Select whole rows', 'Shift+Space'],
    ['Copy, cut, paste', `${MODIFIER}+C, X, V`],
    ['Fill down', `${MODIFIER}+D`],
    ['Empty the cells', 'Delete'],
    ['Delete the rows', `${MODIFIER}+Delete`],
    ['Sort by the column', 'Alt+↑ or ↓'],
    ['Leave the table', 'Esc, then Tab'],
  ],
};
</script>

<template>
  <ModalDialog title="Help and shortcuts" :width="680" @close="emit('close')">
    <p class="muted">
      Work through the tabs from left to right: enter the school, check its rules, generate a
      timetable, adjust it by dragging, and print it. Every change is saved at once, and can be
      undone. To go further back, restore a backup.
    </p>
    <div class="sections">
      <section v-for="(lines, title) in SECTIONS" :key="title">
        <h3>{{ title }}</h3>
        <dl>
          <div v-for="[what, keys] in lines" :key="what" class="row">
            <dt class="grow">{{ what }}</dt>
            <dd class="muted">{{ keys }}</dd>
          </div>
        </dl>
      </section>
    </div>
    <div class="row actions">
      <button @click="emit('log')">Show the error log</button>
      <button class="primary" autofocus @click="emit('close')">Close</button>
    </div>
  </ModalDialog>
</template>

<style scoped>
.sections {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 32px;
}

dl .row {
  padding: 3px 0;
  border-bottom: 1px solid var(--border);
}

.actions {
  justify-content: space-between;
}
</style>
