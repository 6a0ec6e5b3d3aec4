<script setup lang="ts">
import type { Owner } from '@shared/views/owners';
import { computed, ref } from 'vue';
import ModalDialog from '../components/ModalDialog.vue';
import PickList from '../rules/editors/PickList.vue';

/** Chooses a few to print. With none chosen, all are. */
const { owners, noun, chosen } = defineProps<{
  owners: Owner[];
  noun: string;
  chosen: string[] | undefined;
}>();
const emit = defineEmits<{ choose: [keys: string[] | undefined]; close: [] }>();

const options = computed(() => owners.map(({ name }, id) => ({ id, name })));
const ids = ref(owners.flatMap(({ key }, id) => (chosen?.includes(key) ? [id] : [])));
</script>

<template>
  <ModalDialog :title="`Which ${noun}?`" @close="emit('close')">
    <PickList v-model="ids" :options="options" :noun="noun" />
    <div class="row">
      <button @click="emit('choose', undefined)">All of them</button>
      <span class="grow" />
      <button @click="emit('close')">Cancel</button>
      <button
        class="primary"
        :disabled="ids.length === 0"
        @click="
          emit(
            'choose',
            ids.map((id) => owners[id].key),
          )
        "
      >
        Only these
      </button>
    </div>
  </ModalDialog>
</template>
