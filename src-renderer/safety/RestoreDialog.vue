<script setup lang="ts">
import { BACKUP_REASONS, type BackupList } from '@shared/calls/safety';
import { counted } from '@shared/model/names';
import { computed, ref, shallowRef } from 'vue';
import { call } from '../bridge';
import MessageBox from '../components/MessageBox.vue';
import ModalDialog from '../components/ModalDialog.vue';
import { projectName } from '../components/project-name';
import { useFiles } from '../stores/files';
import { useNotices } from '../stores/notices';
import { useProject } from '../stores/project';
import { formatWhen } from './when';

/** Null starts with the open project, or the last used. */
const { first } = defineProps<{ first: string | null }>();
const emit = defineEmits<{ close: [] }>();

const project = useProject();
const files = useFiles();
const notices = useNotices();
const list = shallowRef<BackupList | null>(null);
const chosenPath = ref<string>();
const problems = shallowRef<string[]>([]);
const busy = ref(false);

const projects = computed(() => {
  const { projects: paths = [], projectPath } = list.value ?? {};
  return projectPath && !paths.includes(projectPath) ? [projectPath, ...paths] : paths;
});
const chosen = computed(() => list.value?.backups.find(({ path }) => path === chosenPath.value));
const isOpenProject = computed(() => list.value?.projectPath === project.path);

async function show(projectPath: string | null): Promise<void> {
  const outcome = await call('backup/list', { projectPath });
  problems.value = outcome.ok ? [] : outcome.problems;
  if (!outcome.ok) return;
  list.value = outcome.value;
  chosenPath.value = outcome.value.backups.find(({ outline }) => outline)?.path;
}

function detailsOf({ outline }: BackupList['backups'][number]): string {
  if (!outline) return 'Damaged, or from a newer version of Chalkline';
  const { courses, placed, lastChange } = outline;
  const size = `${counted(courses, 'course')}, ${counted(placed, 'lesson')} placed`;
  return lastChange === null ? size : `${size}. Last change: ${lastChange}`;
}

async function restore(): Promise<void> {
  if (!chosen.value) return;
  const { path, madeAt } = chosen.value;
  busy.value = true;
  const outcome = await call('backup/restore', { path });
  busy.value = false;
  if (!outcome.ok) return void (problems.value = outcome.problems);
  notices.tell(`Restored the backup made ${formatWhen(madeAt)}`);
  emit('close');
}

function openCopy(): void {
  if (chosen.value) void files.openBackup(chosen.value);
  emit('close');
}

void show(first);
</script>

<template>
  <ModalDialog title="Restore a backup" :width="640" @close="emit('close')">
    <label v-if="projects.length > 0" class="field">
      <span class="small">Project</span>
      <select :value="list?.projectPath" @change="show(($event.target as HTMLSelectElement).value)">
        <option v-for="path in projects" :key="path" :value="path">
          {{ projectName(path) }} ({{ path }})
        </option>
      </select>
    </label>
    <div class="backups" role="radiogroup" aria-label="Backups">
      <label v-for="backup in list?.backups" :key="backup.path" class="row backup">
        <input
          v-model="chosenPath"
          type="radio"
          name="backup"
          :value="backup.path"
          :disabled="!backup.outline"
        />
        <span class="grow">
          <strong class="truncate">{{ formatWhen(backup.madeAt) }}</strong>
          <span class="truncate muted small" :title="detailsOf(backup)">{{
            detailsOf(backup)
          }}</span>
        </span>
        <span v-if="backup.reason !== 'routine'" class="badge">
          {{ BACKUP_REASONS[backup.reason] }}
        </span>
      </label>
      <p v-if="list?.backups.length === 0" class="muted backup">
        No backups yet. Chalkline makes one when you open a project, and every five minutes while
        you change it.
      </p>
    </div>
    <p class="muted small folder">Backups are kept on this computer, in {{ list?.folder }}</p>
    <MessageBox v-if="problems.length > 0" tone="bad" :title="problems.join(' ')" />
    <div class="row">
      <span class="grow muted small">
        {{ isOpenProject ? 'Undo takes a restore back.' : 'The copy is saved as a new project.' }}
      </span>
      <button @click="emit('close')">Cancel</button>
      <button :class="{ primary: !isOpenProject }" :disabled="!chosen || busy" @click="openCopy">
        Open as a copy
      </button>
      <button v-if="isOpenProject" class="primary" :disabled="!chosen || busy" @click="restore">
        Restore
      </button>
    </div>
  </ModalDialog>
</template>

<style scoped>
.backups {
  overflow-y: auto;
  height: min(300px, 45vh);
  padding: 4px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

.backup {
  gap: 10px;
  padding: 5px 8px;
  border-radius: var(--radius);
}

.backup:has(:checked) {
  background: var(--accent-soft);
}

.truncate {
  display: block;
}

strong {
  font-weight: 600;
}

strong::first-letter {
  text-transform: uppercase;
}

.folder {
  overflow-wrap: anywhere;
}
</style>
