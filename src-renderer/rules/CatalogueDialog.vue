<script setup lang="ts">
import type { RuleKindName } from '@shared/rules/catalogue';
import { computed, ref } from 'vue';
import ModalDialog from '../components/ModalDialog.vue';
import { FORMS, SECTIONS } from './forms/catalogue';
import { folded, searchFor } from './search';

const emit = defineEmits<{ choose: [kind: RuleKindName]; close: [] }>();
const query = ref('');
const sections = computed(() => {
  const found = searchFor(query.value);
  return SECTIONS.map(({ title, kinds }) => ({
    title,
    kinds: kinds.filter((kind) => found(folded(`${FORMS[kind].title} ${FORMS[kind].example}`))),
  })).filter(({ kinds }) => kinds.length > 0);
});
</script>

<template>
  <ModalDialog title="Add a rule" :width="1100" @close="emit('close')">
    <div class="row">
      <input
        v-model="query"
        class="grow"
        type="search"
        placeholder="Find a kind of rule"
        aria-label="Find a kind of rule"
      />
      <button @click="emit('close')">Cancel</button>
    </div>
    <div class="stack sections">
      <section v-for="{ title, kinds } in sections" :key="title">
        <h3>{{ title }}</h3>
        <ul>
          <li v-for="kind in kinds" :key="kind">
            <button class="item" @click="emit('choose', kind)">
              <strong>{{ FORMS[kind].title }}</strong>
              <span class="muted small">{{ FORMS[kind].example }}</span>
            </button>
          </li>
        </ul>
      </section>
      <p v-if="sections.length === 0" class="muted">
        No kind of rule has those words. Try “gaps”, “room” or “day”.
      </p>
    </div>
  </ModalDialog>
</template>

<style scoped>
.sections {
  overflow-y: auto;
  height: min(616px, 100vh - 150px);
}

h3 {
  margin-bottom: 2px;
  padding: 0 8px 3px;
  border-bottom: 1px solid var(--border);
  color: var(--accent);
}

ul {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(280px, 1fr));
}

button.item {
  flex-direction: column;
  align-items: flex-start;
  gap: 0;
  height: 100%;
  padding-block: 3px;
}

strong {
  font-weight: 600;
}
</style>
