<script setup lang="ts">
import { ENCODINGS } from '@shared/importing/choices';
import { LIMITS } from '@shared/model/limits';
import { counted } from '@shared/model/names';
import { computed } from 'vue';
import CappedList from '../components/CappedList.vue';
import MessageBox from '../components/MessageBox.vue';
import NumberField from '../components/NumberField.vue';
import ChangeSummary from './ChangeSummary.vue';
import { useImport } from './store';

const importing = useImport();
const preview = computed(() => importing.preview);
const merges = computed(() => [
  ...(preview.value?.choices.merges ?? []).map((merge) => ({ merge, isMerged: true })),
  ...(preview.value?.nearMatches ?? []).map((merge) => ({ merge, isMerged: false })),
]);

function setEncoding(event: Event): void {
  importing.choose(() => ({ encoding: (event.target as HTMLSelectElement).value }));
}
</script>

<template>
  <section class="stack summary" aria-label="What will be imported" tabindex="0" autofocus>
    <div
      v-for="{ sheet, text, answers } in preview?.questions"
      :key="sheet"
      class="stack question"
      role="group"
      aria-label="Question"
    >
      <p>{{ text }}</p>
      <button
        v-for="{ label, corrections } in answers"
        :key="label"
        @click="importing.correct(sheet, corrections)"
      >
        {{ label }}
      </button>
    </div>
    <MessageBox
      v-if="importing.problems.length > 0"
      tone="bad"
      title="Mend these, then add the file again:"
      :lines="importing.problems"
    />
    <template v-if="preview">
      <MessageBox
        v-if="preview.counts.length > 0"
        tone="good"
        :title="preview.counts.map((count) => count.replaceAll(' ', '\u00a0')).join(', ')"
      />
      <ChangeSummary
        v-if="importing.replace && preview.counts.length > 0"
        :changes="preview.changes"
      />
      <fieldset v-if="merges.length > 0" class="stack part">
        <legend><h3>Are these the same?</h3></legend>
        <label
          v-for="{ merge, isMerged } in merges"
          :key="`${merge.kind} ${merge.from}`"
          class="row"
        >
          <input
            type="checkbox"
            :checked="isMerged"
            @change="importing.setMerged(merge, !isMerged)"
          />
          <span
            >Read <bdi>“{{ merge.from }}”</bdi> as <bdi>“{{ merge.to }}”</bdi></span
          >
        </label>
      </fieldset>
      <div v-if="preview.sheets.length > 0" class="week">
        <NumberField
          v-model="importing.days"
          label="Days a week"
          :min="1"
          :max="LIMITS.days"
          empty="Automatic"
        />
        <NumberField
          v-model="importing.periods"
          label="Periods a day"
          :min="1"
          :max="LIMITS.periods"
          empty="Automatic"
        />
      </div>
      <label v-if="preview.encoding" class="field">
        <span class="small">Encoding, if letters look wrong</span>
        <select :value="preview.encoding" @change="setEncoding">
          <option v-for="(label, name) in ENCODINGS" :key="name" :value="name">
            {{ label }} ({{ name }})
          </option>
        </select>
      </label>
      <details v-if="preview.skipped.length > 0" open>
        <summary>{{ counted(preview.skipped.length, 'row') }} skipped</summary>
        <CappedList v-slot="{ item }" class="lines" :items="preview.skipped" :step="10"
          >{{ item.place }}: {{ item.reason }}.</CappedList
        >
      </details>
      <details v-if="preview.notes.length > 0" open>
        <summary>{{ counted(preview.notes.length, 'note') }}</summary>
        <CappedList v-slot="{ item }" class="lines" :items="preview.notes" :step="10">{{
          item
        }}</CappedList>
      </details>
    </template>
  </section>
</template>

<style scoped>
.summary {
  --lines-height: 320px;

  overflow-y: auto;
  padding: 2px;
  outline-offset: -1px;
  overflow-wrap: anywhere;
}

.question {
  gap: 6px;
  padding: 10px 12px;
  border: 1px solid var(--warn);
  border-radius: var(--radius);
  background: var(--warn-soft);
}

.question button {
  white-space: normal;
}

.part {
  gap: 4px;
}

.week {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 10px;
}

.summary :deep(details .lines) {
  padding-inline-start: 18px;
  list-style: disc;
}
</style>
