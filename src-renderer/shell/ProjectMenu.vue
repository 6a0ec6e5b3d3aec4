<script setup lang="ts">
import { COMMANDS, type Command } from '@shared/commands';
import { computed, useTemplateRef } from 'vue';
import AppIcon from '../components/AppIcon.vue';
import { projectName } from '../components/project-name';
import { useCommands } from '../stores/commands';
import { useFiles } from '../stores/files';
import { useProject } from '../stores/project';
import { shownShortcut } from './shortcuts';

const MOST_RECENTS = 4;
const SECTIONS: Command[][] = [
  ['new', 'open', 'import'],
  ['saveCopy', 'restore'],
  ['exportCsv', 'exportHtml', 'exportFet', 'exportData'],
  ['help', 'close'],
];

const project = useProject();
const files = useFiles();
const commands = useCommands();
const menu = useTemplateRef('menu');
const recents = computed(() =>
  (project.host?.recentProjects ?? [])
    .filter((path) => path !== project.path)
    .slice(0, MOST_RECENTS),
);
</script>

<template>
  <button popovertarget="project-menu">Project<AppIcon name="down" :size="14" /></button>
  <div id="project-menu" ref="menu" popover @click="menu?.hidePopover()">
    <template v-for="(section, at) in SECTIONS" :key="at">
      <hr v-if="at > 0" />
      <button
        v-for="command in section"
        :key="command"
        class="item"
        :disabled="!commands.isPossible(command)"
        @click="commands.run(command)"
      >
        <span class="grow">{{ COMMANDS[command].label }}</span>
        <span class="muted small" aria-hidden="true">{{ shownShortcut(command) }}</span>
      </button>
    </template>
    <template v-if="recents.length > 0">
      <hr />
      <p class="muted small">Recent projects</p>
      <button
        v-for="path in recents"
        :key="path"
        class="item"
        :title="path"
        @click="files.openProject(path)"
      >
        <span class="truncate">{{ projectName(path) }}</span>
      </button>
    </template>
  </div>
</template>

<style scoped>
[popover] {
  inset: 46px 12px auto auto;
  width: 250px;
  padding: 6px;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
  color: inherit;
  box-shadow: var(--shadow);
}

p {
  padding: 2px 8px;
}

hr {
  margin: 4px 0;
  border: 0;
  border-top: 1px solid var(--border);
}
</style>
