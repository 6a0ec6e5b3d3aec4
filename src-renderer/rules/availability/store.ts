import type { Outcome } from '@shared/api';
import type { Id, Slot } from '@shared/model/basics';
import { only } from '@shared/model/selection';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { useNotices } from '../../stores/notices';
import { useProject } from '../../stores/project';
import type { Collection } from '../forms/fields';
import { useRules } from '../store';
import { ownRules, rulesCovering } from './availability';

const FAILURE = 'The availability was not changed';

/** Whose week is being painted. Each stroke is saved at once, as one undo step. */
export const useAvailability = defineStore('availability', () => {
  const project = useProject();
  const notices = useNotices();
  const rules = useRules();
  const of = ref<Collection>('teachers');
  const chosenId = ref<Id | null>(null);
  /** The last stroke until it is saved, so that the next one builds on it. */
  const unsaved = shallowRef<{ of: Collection; id: Id; slots: Slot[] } | null>(null);

  const owners = computed((): { id: Id; name: string }[] => project.school[of.value]);
  const owner = computed(
    () => owners.value.find(({ id }) => id === chosenId.value) ?? owners.value.at(0),
  );
  const own = computed(() => ownRules(project.index, of.value));
  const ownRule = computed(() => owner.value && own.value.get(owner.value.id));
  const otherRules = computed(() =>
    owner.value
      ? rulesCovering(project.index, of.value, owner.value.id).filter(
          (rule) => rule !== ownRule.value,
        )
      : [],
  );
  const slots = computed(() => {
    const stroke = unsaved.value;
    return stroke?.of === of.value && stroke.id === owner.value?.id
      ? stroke.slots
      : (ownRule.value?.slots ?? []);
  });

  function send(
    collection: Collection,
    id: Id,
    painted: Slot[],
  ): Promise<Outcome<unknown>> | undefined {
    const rule = ownRules(project.index, collection).get(id);
    if (painted.length === 0)
      return rule && notices.attempt('rule/delete', { ruleIds: [rule.id] }, FAILURE);
    if (rule) return notices.attempt('rule/update', { rule: { ...rule, slots: painted } }, FAILURE);
    const must = { id: 0, must: true, weight: 1, active: true };
    return notices.attempt(
      'rule/add',
      { rule: { ...must, kind: 'unavailable', who: only(collection, id), slots: painted } },
      FAILURE,
    );
  }

  async function paint(painted: Slot[]): Promise<void> {
    if (!owner.value) return;
    const stroke = (unsaved.value = { of: of.value, id: owner.value.id, slots: painted });
    await rules.inTurn(() => send(stroke.of, stroke.id, painted));
    if (unsaved.value === stroke) unsaved.value = null;
  }

  return { of, chosenId, owners, owner, own, ownRule, otherRules, slots, paint };
});
