<script setup lang="ts">
import type { Id, Slot } from '@shared/model/basics';
import type { LessonSelection, WhoOrRooms } from '@shared/model/selection';
import { computed } from 'vue';
import NumberField from '../../components/NumberField.vue';
import { useProject } from '../../stores/project';
import type { Field, PeriodRange } from '../forms/fields';
import { tagOptions } from '../options';
import LessonsEditor from './LessonsEditor.vue';
import OptionSelect from './OptionSelect.vue';
import PeriodsEditor from './PeriodsEditor.vue';
import PickList from './PickList.vue';
import SlotGrid from './SlotGrid.vue';
import WhoEditor from './WhoEditor.vue';

/** The casts below are sound because `Form` ties each editor to the type of its field. */
const { field, value } = defineProps<{ field: Field; value: unknown }>();
const emit = defineEmits<{ change: [value: unknown] }>();
const project = useProject();
const tags = computed(() => tagOptions(project.school));

function set(changed: unknown): void {
  emit('change', changed);
}
</script>

<template>
  <NumberField
    v-if="field.editor === 'count'"
    class="short"
    :label="field.label"
    :min="field.min"
    :max="field.max"
    :model-value="value as number"
    @update:model-value="set"
  />
  <OptionSelect
    v-else-if="field.editor === 'choice'"
    class="short"
    :label="field.label"
    :options="Object.entries(field.options).map(([id, name]) => ({ id, name }))"
    :model-value="value as string"
    @update:model-value="set"
  />
  <OptionSelect
    v-else-if="field.editor === 'tag'"
    class="short"
    :label="field.label"
    :options="tags"
    :none="
      field.start === undefined
        ? 'Any lesson'
        : tags.length > 0
          ? 'Choose a tag'
          : 'No course has a tag'
    "
    :model-value="(value as string) || undefined"
    @update:model-value="set($event ?? field.start)"
  />
  <label v-else-if="field.editor === 'flag'" class="row wide">
    <input type="checkbox" :checked="value === true" @change="set(!value)" />
    {{ field.label }}
  </label>
  <PeriodsEditor
    v-else-if="field.editor === 'periods'"
    class="wide"
    :label="field.label"
    :model-value="value as PeriodRange"
    @update:model-value="set"
  />
  <fieldset v-else class="stack wide">
    <legend>{{ field.label }}</legend>
    <WhoEditor
      v-if="field.editor === 'who'"
      :collections="field.collections"
      :model-value="value as WhoOrRooms"
      @update:model-value="set"
    />
    <LessonsEditor
      v-else-if="field.editor === 'lessons'"
      :model-value="value as LessonSelection"
      @update:model-value="set"
    />
    <PickList
      v-else-if="field.editor === 'rooms'"
      noun="rooms"
      :options="project.school.rooms"
      :model-value="value as Id[]"
      @update:model-value="set"
    />
    <SlotGrid
      v-else
      :label="field.label"
      :slots="value as Slot[]"
      :forbids="field.forbids"
      @paint="set"
    />
  </fieldset>
</template>

<style scoped>
.short {
  min-width: 150px;
  max-width: 260px;
}

.wide {
  width: 100%;
  gap: 8px;
}

legend {
  margin-bottom: 6px;
  font-weight: 600;
}
</style>
