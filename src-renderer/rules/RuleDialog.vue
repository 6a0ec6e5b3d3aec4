<script setup lang="ts">
import { describeRule, type Rule } from '@shared/rules/catalogue';
import { computed, ref, shallowRef } from 'vue';
import MessageBox from '../components/MessageBox.vue';
import ModalDialog from '../components/ModalDialog.vue';
import NumberField from '../components/NumberField.vue';
import { useProject } from '../stores/project';
import FieldEditor from './editors/FieldEditor.vue';
import { FORMS } from './forms/catalogue';
import { blanksIn, fieldsOf, HIGHEST_WEIGHT, valueOf } from './forms/draft';
import SegmentedChoice from './SegmentedChoice.vue';
import { useRules } from './store';

const { rule, isNew } = defineProps<{ rule: Rule; isNew: boolean }>();
const emit = defineEmits<{ close: []; back: [] }>();
const project = useProject();
const rules = useRules();
const draft = shallowRef(rule);
const problems = shallowRef<string[]>([]);
const saving = ref(false);
const form = computed(() => FORMS[rule.kind]);
const blanks = computed(() => blanksIn(draft.value));
// With a blank in it, the sentence would read "Nobody is unavailable on no slot".
const sentence = computed(() => blanks.value.at(0) ?? describeRule(draft.value, project.index));

function set(key: string, value: unknown): void {
  draft.value = { ...draft.value, [key]: value };
  problems.value = [];
}

async function save(): Promise<void> {
  problems.value = blanks.value;
  if (problems.value.length > 0 || saving.value) return;
  saving.value = true;
  if (isNew || draft.value !== rule) problems.value = await rules.save(draft.value, isNew);
  saving.value = false;
  if (problems.value.length === 0) emit('close');
}
</script>

<template>
  <ModalDialog :title="form.title" :width="760" class="anchored" @close="emit('close')">
    <form class="stack" @submit.prevent="save">
      <output aria-label="The rule" :class="{ unfinished: blanks.length > 0 }">{{
        sentence
      }}</output>
      <div class="fields">
        <FieldEditor
          v-for="[key, field] in fieldsOf(rule.kind)"
          :key="key"
          :field="field"
          :value="valueOf(draft, key)"
          @change="set(key, $event)"
        />
      </div>
      <MessageBox
        v-if="problems.length > 0"
        tone="bad"
        title="The rule is not saved yet"
        :lines="problems"
      />
      <div class="row foot">
        <SegmentedChoice
          label="Must or wish"
          :options="{ must: 'Must', wish: 'Wish' }"
          :value="draft.must ? 'must' : 'wish'"
          @choose="set('must', $event === 'must')"
        />
        <NumberField
          v-if="!draft.must"
          class="weight"
          label="Weight"
          fractional
          :min="0"
          :max="HIGHEST_WEIGHT"
          :model-value="draft.weight"
          @update:model-value="set('weight', $event)"
        />
        <span class="grow muted small">{{
          draft.must ? 'No timetable that breaks it is valid.' : `for each ${form.unit}`
        }}</span>
        <label
          v-if="!draft.must"
          class="row small"
          title="Generate first tries to keep it as if it were a must"
        >
          <input
            type="checkbox"
            :checked="draft.firm === true"
            @change="set('firm', !draft.firm)"
          />
          Firm
        </label>
        <button v-if="isNew" type="button" @click="emit('back')">Back</button>
        <button type="button" @click="emit('close')">Cancel</button>
        <button class="primary">{{ isNew ? 'Add rule' : 'Save' }}</button>
      </div>
    </form>
  </ModalDialog>
</template>

<style scoped>
/* Centred, it would jump under the pointer whenever a list opens. */
.anchored {
  margin-top: 20px;
}

form {
  --lines-height: 60px;

  max-height: calc(100vh - 112px);
}

output {
  padding: 8px 12px;
  border-radius: var(--radius);
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
  font-size: 14px;
  overflow-wrap: anywhere;
}

output.unfinished {
  background: var(--surface-sunken);
  box-shadow: inset 3px 0 var(--border-strong);
  color: var(--text-muted);
}

.fields {
  display: flex;
  flex-wrap: wrap;
  gap: 12px;
  overflow-y: auto;
  /* Room for focus rings. */
  margin: 0 -4px;
  padding: 4px;
}

.foot {
  padding-top: 12px;
  border-top: 1px solid var(--border);
}

.foot .weight {
  flex-direction: row;
  align-items: center;
  gap: 6px;
}

.weight :deep(input) {
  width: 76px;
}
</style>
