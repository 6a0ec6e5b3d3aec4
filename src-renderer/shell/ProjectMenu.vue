<script setup lang="ts">
import { useTemplateRef } from 'vue';
import AppIcon from '../components/AppIcon.vue';
import { useFiles } from '../stores/files';
import { useNotices } from '../stores/notices';
import { useProject } from '../stores/project';

const project = useProject();
const files = useFiles();
const notices = useNotices();
const menu = useTemplateRef('menu');
</script>

<template>
  <button popovertarget="project-menu">Project<AppIcon name="down" :size="14" /></button>
  <div id="project-menu" ref="menu" popover @click="menu?.hidePopover()">
    <button class="item" @click="files.saveCopy()">Save a copy…</button>
    <hr />
    <button class="item" :disabled="!project.hasTimetable" @click="files.exportAs('csv')">
      Export as CSV…
    </button>
    <button class="item" :disabled="!project.hasTimetable" @click="files.exportAs('html')">
      Export as HTML…
    </button>
    <button class="item" @click="files.exportAs('fet')">Export for FET…</button>
    <hr />
    <button class="item" @click="notices.attempt('project/close', {})">Close project</button>
  </div>
</template>

<style scoped>
[popover] {
  inset: 46px 12px auto auto;
  width: 200px;
  padding: 6px;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
  color: inherit;
  box-shadow: var(--shadow);
}

hr {
  margin: 4px 0;
  border: 0;
  border-top: 1px solid var(--border);
}
</style>
