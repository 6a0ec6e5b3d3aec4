<script setup lang="ts">
import ModalDialog from '../components/ModalDialog.vue';
import { onWindowEvent } from '../components/window-event';
import ImportPanel from '../import/ImportPanel.vue';
import ErrorLogDialog from '../safety/ErrorLogDialog.vue';
import RefusalDialog from '../safety/RefusalDialog.vue';
import RestoreDialog from '../safety/RestoreDialog.vue';
import NewSchoolDialog from '../start/NewSchoolDialog.vue';
import { isTyping, useCommands } from '../stores/commands';
import { useNotices } from '../stores/notices';
import HelpDialog from './HelpDialog.vue';
import { commandOf } from './shortcuts';

/** The shortcuts, and the dialogs that commands open over any screen. */
const commands = useCommands();
const notices = useNotices();

function showOtherBackups(projectPath: string): void {
  notices.refusal = null;
  commands.showBackups(projectPath);
}

onWindowEvent('keydown', (event) => {
  const command = commandOf(event);
  if (!command || ((command === 'undo' || command === 'redo') && isTyping())) return;
  // This also keeps the key from the native menu, which would run the command again.
  event.preventDefault();
  commands.run(command);
});
</script>

<template>
  <NewSchoolDialog v-if="commands.dialog === 'new'" @close="commands.dialog = null" />
  <HelpDialog
    v-else-if="commands.dialog === 'help'"
    @close="commands.dialog = null"
    @log="commands.dialog = 'errorLog'"
  />
  <ErrorLogDialog v-else-if="commands.dialog === 'errorLog'" @close="commands.dialog = null" />
  <RestoreDialog
    v-else-if="commands.dialog === 'restore'"
    :first="commands.restoring"
    @close="commands.dialog = null"
  />
  <ModalDialog
    v-else-if="commands.dialog === 'import'"
    title="Import"
    :width="620"
    @close="commands.dialog = null"
  >
    <ImportPanel @chosen="commands.dialog = null" />
    <button class="cancel" @click="commands.dialog = null">Cancel</button>
  </ModalDialog>
  <RefusalDialog
    v-if="notices.refusal"
    :refusal="notices.refusal"
    @close="notices.refusal = null"
    @more="showOtherBackups"
  />
</template>

<style scoped>
.cancel {
  align-self: flex-end;
}
</style>
