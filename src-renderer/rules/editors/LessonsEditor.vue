<script setup lang="ts">
import { LIMITS } from '@shared/model/limits';
import { counted } from '@shared/model/names';
import type { LessonSelection } from '@shared/model/selection';
import { computed, ref } from 'vue';
import NumberField from '../../components/NumberField.vue';
import { useProject } from '../../stores/project';
import { courseOptions, lessonOptions, subjectOptions, tagOptions } from '../options';
import SegmentedChoice from '../SegmentedChoice.vue';
import OptionSelect from './OptionSelect.vue';
import PickList from './PickList.vue';

type Way = LessonSelection['by'];
const WAYS: Record<Way, string> = {
  match: 'All that match',
  courses: 'Chosen courses',
  lessons: 'Chosen lessons',
};

const model = defineModel<LessonSelection>({ required: true });
const project = useProject();
const hasExceptions = ref(
  model.value.by === 'match' && Boolean(model.value.exceptCourseIds?.length),
);
/** What each way held when it was left, so that looking at another loses nothing. */
const earlier: Record<Way, LessonSelection> = {
  match: { by: 'match' },
  courses: { by: 'courses', ids: [] },
  lessons: { by: 'lessons', ids: [] },
};

const subjects = computed(() => subjectOptions(project.school));
const tags = computed(() => tagOptions(project.school));
const courses = computed(() => courseOptions(project.index));
const lessons = computed(() => lessonOptions(project.index));
const size = computed(() => project.index.selectLessons(model.value).length);

function setWay(way: Way): void {
  earlier[model.value.by] = model.value;
  model.value = earlier[way];
}

function narrow(changes: Partial<Extract<LessonSelection, { by: 'match' }>>): void {
  if (model.value.by === 'match') model.value = { ...model.value, ...changes };
}
</script>

<template>
  <div class="row">
    <SegmentedChoice label="Chosen by" :options="WAYS" :value="model.by" @choose="setWay" />
    <span class="badge" :class="{ warn: size === 0 }">{{ counted(size, 'lesson') }}</span>
  </div>
  <template v-if="model.by === 'match'">
    <div class="conditions">
      <OptionSelect
        label="Subject"
        none="Any"
        :options="subjects"
        :model-value="model.subject"
        @update:model-value="narrow({ subject: $event })"
      />
      <OptionSelect
        label="Group"
        none="Any"
        :options="project.school.groups"
        :model-value="model.groupId"
        @update:model-value="narrow({ groupId: $event })"
      />
      <OptionSelect
        label="Teacher"
        none="Any"
        :options="project.school.teachers"
        :model-value="model.teacherId"
        @update:model-value="narrow({ teacherId: $event })"
      />
      <OptionSelect
        label="Tag"
        none="Any"
        :options="tags"
        :model-value="model.tag"
        @update:model-value="narrow({ tag: $event })"
      />
      <NumberField
        label="Length"
        hint="In periods"
        empty="Any"
        :min="1"
        :max="LIMITS.periods"
        :model-value="model.length ?? null"
        @update:model-value="narrow({ length: $event ?? undefined })"
      />
      <NumberField
        label="Lesson no."
        hint="1 is the first lesson of each course"
        empty="Any"
        :min="1"
        :max="LIMITS.lessons"
        :model-value="model.nth ?? null"
        @update:model-value="narrow({ nth: $event ?? undefined })"
      />
    </div>
    <label class="row">
      <input
        v-model="hasExceptions"
        type="checkbox"
        @change="narrow({ exceptCourseIds: undefined })"
      />
      Except some courses
    </label>
    <PickList
      v-if="hasExceptions"
      noun="courses"
      heading="Exceptions"
      :options="courses"
      :model-value="model.exceptCourseIds ?? []"
      @update:model-value="narrow({ exceptCourseIds: $event })"
    />
  </template>
  <PickList
    v-else
    :key="model.by"
    :noun="model.by"
    :options="model.by === 'courses' ? courses : lessons"
    :model-value="model.ids"
    @update:model-value="model = { by: model.by, ids: $event }"
  />
</template>

<style scoped>
.conditions {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr)) repeat(2, 76px);
  gap: 8px;
}
</style>
