import type { Outcome } from '@shared/api';
import type { Id } from '@shared/model/basics';
import type { Rule } from '@shared/rules/catalogue';
import type { Violation } from '@shared/rules/evaluate';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { call } from '../bridge';
import { useNotices } from '../stores/notices';
import { useProject } from '../stores/project';
import { filterRules, type RuleFilter } from './list/filter';

export const PAGE_SIZE = 50;
/** An edit that changes nothing is announced by no event. */
const LONGEST_EVENT_WAIT_MS = 2000;

type Edit = () => Promise<Outcome<unknown>> | undefined;

/** What the Rules screen shows, kept while other screens are visited, and the edits it makes. */
export const useRules = defineStore('rules', () => {
  const project = useProject();
  const notices = useNotices();
  const view = ref<'list' | 'availability'>('list');
  const filter = ref<RuleFilter>({ query: '' });
  const page = ref(0);
  /** The rule in the form. */
  const editing = shallowRef<{ rule: Rule; isNew: boolean } | null>(null);
  const addedId = ref<Id | null>(null);
  let queue: Promise<unknown> = Promise.resolve();

  const breaches = computed((): Map<Id | null, Violation[]> => {
    if (!project.hasTimetable) return new Map();
    const { brokenMusts, missedWishes } = project.evaluation;
    return Map.groupBy([...brokenMusts, ...missedWishes], ({ ruleId }) => ruleId);
  });
  const matches = computed(() =>
    filterRules(project.index, filter.value, ({ id }) => breaches.value.has(id)),
  );
  const isFiltered = computed(() =>
    Object.values(filter.value).some((value) => value !== undefined && value !== ''),
  );

  function clearFilter(): void {
    filter.value = { query: '' };
  }

  function nextSchool(): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(done, LONGEST_EVENT_WAIT_MS);
      const stop = watch(() => project.school, done);
      function done(): void {
        clearTimeout(timer);
        stop();
        resolve();
      }
    });
  }

  /** An update sends the whole rule, so each edit waits until the mirror shows the one before. */
  function inTurn(edit: Edit): Promise<Outcome<unknown> | undefined> {
    const turn = queue.then(async () => {
      const before = project.school;
      const outcome = await edit();
      if (outcome?.ok && project.school === before) await nextSchool();
      return outcome;
    });
    queue = turn;
    return turn;
  }

  async function change(
    id: Id,
    changes: Partial<Pick<Rule, 'must' | 'weight' | 'active'>>,
  ): Promise<void> {
    await inTurn(() => {
      const rule = project.school.rules.find((known) => known.id === id);
      return (
        rule &&
        notices.attempt(
          'rule/update',
          { rule: { ...rule, ...changes } },
          'The rule was not changed',
        )
      );
    });
  }

  async function remove(id: Id): Promise<void> {
    const outcome = await inTurn(() =>
      notices.attempt('rule/delete', { ruleIds: [id] }, 'The rule was not deleted'),
    );
    if (outcome?.ok) notices.tell('Rule deleted. Undo brings it back.');
  }

  function reveal(id: Id): void {
    const position = (): number => matches.value.findIndex((rule) => rule.id === id);
    if (position() < 0) clearFilter();
    page.value = Math.floor(Math.max(0, position()) / PAGE_SIZE);
    view.value = 'list';
    addedId.value = id;
  }

  /** Answers with the problems, if any, for the form to show. */
  async function save(rule: Rule, isNew: boolean): Promise<string[]> {
    const outcome = await inTurn(() => call(isNew ? 'rule/add' : 'rule/update', { rule }));
    if (outcome?.ok === false) return outcome.problems;
    if (typeof outcome?.value === 'number') reveal(outcome.value);
    return [];
  }

  watch(filter, () => (page.value = 0), { deep: true, flush: 'sync' });
  watch(
    () => project.path,
    () => {
      clearFilter();
      view.value = 'list';
      editing.value = addedId.value = null;
    },
  );

  return {
    view,
    filter,
    page,
    editing,
    addedId,
    breaches,
    matches,
    isFiltered,
    clearFilter,
    inTurn,
    change,
    remove,
    save,
  };
});
