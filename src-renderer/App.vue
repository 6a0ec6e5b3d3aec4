<script setup lang="ts">
import { watchEffect } from 'vue';
import FileDialog from './files/FileDialog.vue';
import ImportDialog from './import/ImportDialog.vue';
import { useImport } from './import/store';
import AppShell from './shell/AppShell.vue';
import CommandLayer from './shell/CommandLayer.vue';
import ConnectionBanner from './shell/ConnectionBanner.vue';
import NoticeList from './shell/NoticeList.vue';
import StartScreen from './start/StartScreen.vue';
import { useFiles } from './stores/files';
import { useGeneration } from './stores/generation';
import { useProject } from './stores/project';

const project = useProject();
const files = useFiles();
const importing = useImport();
// It must be listening before any screen asks for it, or it would miss progress.
useGeneration();

watchEffect(() => {
  document.title = project.isOpen ? `${project.name} – Chalkline` : 'Chalkline';
});
</script>

<template>
  <div
    class="app"
    @dragover.prevent
    @drop.prevent="importing.add([...($event.dataTransfer?.files ?? [])])"
  >
    <ConnectionBanner />
    <AppShell v-if="project.isOpen" :key="project.path" />
    <StartScreen v-else-if="project.ready" />
    <CommandLayer />
    <ImportDialog v-if="importing.files.length > 0" />
    <FileDialog v-if="files.question" :question="files.question" />
    <NoticeList />
  </div>
</template>

<style scoped>
.app {
  display: flex;
  flex-direction: column;
  height: 100vh;
}
</style>
