<script setup lang="ts">
import { counted } from '@shared/model/names';
import { describeRule, type Rule } from '@shared/rules/catalogue';
import { sum } from '@shared/rules/rule-kind';
import { computed, ref, useId } from 'vue';
import AppIcon from '../../components/AppIcon.vue';
import CappedList from '../../components/CappedList.vue';
import { formatNumber } from '../../components/format';
import { useProject } from '../../stores/project';
import { FORMS } from '../forms/catalogue';
import { HIGHEST_WEIGHT } from '../forms/draft';
import SegmentedChoice from '../SegmentedChoice.vue';
import { useRules } from '../store';

const { rule } = defineProps<{ rule: Rule }>();
const project = useProject();
const rules = useRules();
const sentenceId = useId();
const isOpen = ref(false);
/** The weight being typed, which must outlive a redraw of the row. */
const typed = ref<string | null>(null);

const sentence = computed(() => describeRule(rule, project.index));
const breaches = computed(() => rules.breaches.get(rule.id) ?? []);
const breaksMust = computed(() => breaches.value.some(({ must }) => must));
const cost = computed(() => sum(breaches.value.map((breach) => breach.cost)));
const quietVerdict = computed(() => {
  if (!rule.active) return 'Switched off';
  if (!project.hasTimetable) return '–';
  return !rule.must && rule.weight === 0 ? 'Not counted' : 'Kept';
});

async function reweigh({ target }: Event): Promise<void> {
  const input = target as HTMLInputElement;
  if (!input.reportValidity()) return;
  if (input.valueAsNumber !== rule.weight)
    await rules.change(rule.id, { weight: input.valueAsNumber });
  typed.value = null;
}
</script>

<template>
  <tr :data-rule="rule.id" :class="{ off: !rule.active, added: rule.id === rules.addedId }">
    <td>
      <button
        class="switch"
        role="switch"
        aria-label="On"
        :aria-describedby="sentenceId"
        :aria-checked="rule.active"
        @click="rules.change(rule.id, { active: !rule.active })"
      />
    </td>
    <td class="words">
      <p :id="sentenceId" class="sentence">{{ sentence }}</p>
      <CappedList
        v-if="isOpen && breaches.length > 0"
        v-slot="{ item }"
        class="breaches muted small"
        :items="breaches"
        :step="10"
      >
        {{ item.message }}
      </CappedList>
    </td>
    <td>
      <SegmentedChoice
        label="Must or wish"
        :options="{ must: 'Must', wish: 'Wish' }"
        :value="rule.must ? 'must' : 'wish'"
        @choose="rules.change(rule.id, { must: $event === 'must' })"
      />
    </td>
    <td>
      <input
        v-if="!rule.must"
        type="number"
        aria-label="Weight"
        required
        min="0"
        step="any"
        :max="HIGHEST_WEIGHT"
        :title="`The cost of each ${FORMS[rule.kind].unit}`"
        :aria-describedby="sentenceId"
        :value="typed ?? rule.weight"
        @input="typed = ($event.target as HTMLInputElement).value"
        @change="reweigh"
      />
    </td>
    <td>
      <button
        v-if="breaches.length > 0"
        class="quiet verdict"
        title="Show where"
        :aria-expanded="isOpen"
        @click="isOpen = !isOpen"
      >
        <span class="badge" :class="breaksMust ? 'bad' : 'warn'">
          {{ breaksMust ? 'Broken' : 'Missed' }}
          {{ breaches.length === 1 ? 'once' : counted(breaches.length, 'time') }}
          <AppIcon name="down" :size="12" />
        </span>
        <span v-if="cost > 0" class="muted small">+{{ formatNumber(cost) }}</span>
      </button>
      <span v-else class="muted">{{ quietVerdict }}</span>
    </td>
    <td class="actions">
      <button
        class="quiet"
        :aria-describedby="sentenceId"
        @click="rules.editing = { rule, isNew: false }"
      >
        Edit
      </button>
      <button class="quiet" :aria-describedby="sentenceId" @click="rules.remove(rule.id)">
        Delete
      </button>
    </td>
  </tr>
</template>

<style scoped>
td {
  padding: 5px 10px;
  border-bottom: 1px solid var(--border);
  /* Opening the breaches must not move the button that did it. */
  vertical-align: top;
  line-height: 30px;
}

tr:hover {
  background: var(--page);
}

.added {
  background: color-mix(in srgb, var(--accent-soft) 55%, transparent);
}

.words {
  padding-block: 10px;
  line-height: 20px;
  overflow-wrap: anywhere;
}

.off .sentence {
  color: var(--text-muted);
  text-decoration: line-through var(--border-strong);
}

.breaches {
  margin: 4px 0;
  padding-inline-start: 18px;
  list-style: disc;
}

input,
button,
.segments {
  line-height: 1.45;
  vertical-align: top;
}

input {
  width: 100%;
}

button.verdict {
  padding: 0;
}

.verdict[aria-expanded='true'] svg {
  rotate: 180deg;
}

.actions {
  padding-inline: 0 6px;
  text-align: end;
  white-space: nowrap;
}

button.switch,
button.switch:hover:enabled {
  display: flex;
  justify-content: flex-start;
  width: 32px;
  min-height: 18px;
  margin-top: 6px;
  padding: 2px;
  border: 0;
  border-radius: 99px;
  background: var(--border-strong);
}

button.switch[aria-checked='true'],
button.switch[aria-checked='true']:hover:enabled {
  justify-content: flex-end;
  background: var(--accent);
}

.switch::before {
  width: 14px;
  height: 14px;
  border-radius: 50%;
  background: var(--surface);
  content: '';
}
</style>
