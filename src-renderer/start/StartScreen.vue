<script setup lang="ts">
import { computed, ref } from 'vue';
import { projectName } from '../components/project-name';
import ImportPanel from '../import/ImportPanel.vue';
import { useCommands } from '../stores/commands';
import { useFiles } from '../stores/files';
import { useNotices } from '../stores/notices';
import { useProject } from '../stores/project';

import StartAction from './StartAction.vue';

const MOST_RECENTS = 5;

const project = useProject();
const files = useFiles();
const commands = useCommands();
const notices = useNotices();
const openingExample = ref(false);

const recents = computed(() =>
  (project.host?.recentProjects ?? [])
    .slice(0, MOST_RECENTS)
    .map((path) => ({ path, name: projectName(path) })),
);

async function openExample(): Promise<void> {
  openingExample.value = true;
  await notices.attempt('project/example', {}, 'The example could not be opened');
  openingExample.value = false;
}
</script>

<template>
  <main class="start">
    <div class="sheet">
      <header class="row">
        <img src="../icon.svg" alt="" width="48" height="48" />
        <div>
          <h1>Chalkline</h1>
          <p class="muted">
            Spreadsheets in, a clash-free timetable out. Everything stays on this computer.
          </p>
        </div>
      </header>
      <section class="card stack">
        <h2>Start a new timetable</h2>
        <ImportPanel v-if="commands.dialog !== 'import'" />
        <hr />
        <StartAction
          icon="table"
          title="New school…"
          detail="No files needed: type or paste the courses into Chalkline"
          @click="commands.run('new')"
        />
      </section>
      <div class="stack side">
        <section class="card">
          <h2>New to Chalkline?</h2>
          <StartAction
            icon="play"
            title="Try the example"
            detail="An invented school, ready to generate"
            :disabled="openingExample"
            @click="openExample"
          />
          <StartAction
            icon="save"
            title="Save the template…"
            detail="A workbook to fill in with your own school"
            @click="files.saveTemplate()"
          />
        </section>
        <section class="card grow">
          <h2>Carry on</h2>
          <StartAction
            icon="folder"
            title="Open a project…"
            detail="A .chalk file that you made earlier"
            @click="files.openProject()"
          />
          <ul aria-label="Recent projects">
            <li v-for="{ path, name } in recents" :key="path">
              <StartAction
                icon="file"
                :title="name"
                :detail="path"
                @click="files.openProject(path)"
              />
            </li>
          </ul>
          <StartAction
            icon="undo"
            title="Restore a backup…"
            detail="For a project that is lost or damaged"
            @click="commands.run('restore')"
          />
        </section>
      </div>
    </div>
  </main>
</template>

<style scoped>
.start {
  display: flex;
  flex: 1;
  overflow: auto;
  padding: 24px 24px 56px;
}

.sheet {
  display: grid;
  grid-template-columns: minmax(0, 8fr) minmax(0, 5fr);
  gap: 16px;
  width: 960px;
  margin: auto;
}

header {
  grid-column: 1 / -1;
  gap: 14px;
  margin-bottom: 8px;
}

h1 {
  font-size: 24px;
  line-height: 1.2;
}

hr {
  margin: 2px 0 -4px;
  border: 0;
  border-top: 1px solid var(--border);
}

.side {
  gap: 16px;
}

.side h2 {
  margin-bottom: 6px;
}
</style>
