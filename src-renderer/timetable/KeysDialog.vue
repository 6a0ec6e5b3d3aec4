<script setup lang="ts">
import ModalDialog from '../components/ModalDialog.vue';

const emit = defineEmits<{ close: [] }>();

const SECTIONS: Record<string, [keys: string[], does: string][]> = {
  'On a lesson': [
    [['←', '↑', '↓', '→'], 'Go to the next lesson'],
    [['Enter'], 'Pick it up'],
    [['R'], 'Change its room'],
    [['M'], 'Make room for it, if it clashes'],
    [['Delete'], 'Put it in the tray'],
    [['L'], 'Lock or unlock it'],
    [['D'], 'Lock or unlock its day'],
    [['W'], 'Lock or unlock the week it is in'],
  ],
  'While holding a lesson': [
    [['←', '↑', '↓', '→'], 'Carry it'],
    [['N'], 'Next slot that does not clash'],
    [['Shift', 'N'], 'The one before'],
    [['Enter'], 'Drop it, or swap'],
    [['M'], 'Make room in this slot'],
    [['Shift'], 'The same, as a drag ends'],
    [['Esc'], 'Put it back'],
  ],
  'Getting about': [
    [['1', '2', '3'], 'One week, two, whole school'],
    [['G'], 'Go to the grid'],
    [['P'], 'Go to the problems'],
    [['U'], 'Go to the unplaced lessons'],
  ],
  'At any time': [
    [['Ctrl', 'Z'], 'Undo'],
    [['Ctrl', 'Y'], 'Redo'],
    [['?'], 'Show these keys'],
  ],
};
</script>

<template>
  <ModalDialog title="Keys" :width="720" @close="emit('close')">
    <div class="sections">
      <section v-for="(lines, title) in SECTIONS" :key="title">
        <h3>{{ title }}</h3>
        <dl>
          <template v-for="[keys, does] in lines" :key="does">
            <dt>
              <kbd v-for="key in keys" :key="key">{{ key }}</kbd>
            </dt>
            <dd>{{ does }}</dd>
          </template>
        </dl>
      </section>
    </div>
    <button class="close" @click="emit('close')">Close</button>
  </ModalDialog>
</template>

<style scoped>
.sections {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 16px 24px;
}

dl {
  display: grid;
  grid-template-columns: 100px 1fr;
  gap: 5px 10px;
  margin-top: 6px;
}

dt {
  display: flex;
  align-items: flex-start;
  gap: 3px;
}

.close {
  align-self: flex-end;
}
</style>
