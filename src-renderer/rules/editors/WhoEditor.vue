<script setup lang="ts">
import type { WhoOrRooms } from '@shared/model/selection';
import { computed, ref } from 'vue';
import { useProject } from '../../stores/project';
import type { Collection } from '../forms/fields';
import { COLLECTION_NAMES } from '../options';
import SegmentedChoice from '../SegmentedChoice.vue';
import PickList from './PickList.vue';

const REACHES = { all: 'All', list: 'Only some', except: 'All except some' };
type Reach = keyof typeof REACHES;

const { collections } = defineProps<{ collections: Collection[] }>();
const model = defineModel<WhoOrRooms>({ required: true });
const project = useProject();
// The rule alone cannot tell "all" from "all except" before the first exception is ticked.
const reach = ref<Reach>(
  !model.value.except ? 'list' : model.value.ids.length > 0 ? 'except' : 'all',
);
const names = computed(() =>
  Object.fromEntries(
    Object.entries(COLLECTION_NAMES).filter(([of]) => collections.includes(of as Collection)),
  ),
);

function setReach(chosen: Reach): void {
  reach.value = chosen;
  model.value = {
    of: model.value.of,
    except: chosen !== 'list',
    ids: chosen === 'all' ? [] : model.value.ids,
  };
}
</script>

<template>
  <div class="row">
    <SegmentedChoice
      label="Of"
      :options="names"
      :value="model.of"
      @choose="model = { ...model, of: $event as Collection, ids: [] }"
    />
    <SegmentedChoice label="How many" :options="REACHES" :value="reach" @choose="setReach" />
  </div>
  <PickList
    v-if="reach !== 'all'"
    :key="model.of"
    :model-value="model.ids"
    :options="project.school[model.of]"
    :noun="model.of"
    :heading="model.except ? 'Exceptions' : 'Chosen'"
    @update:model-value="model = { ...model, ids: $event }"
  />
</template>
