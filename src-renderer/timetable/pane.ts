import type { ViewKind } from '@shared/api';
import type { Id } from '@shared/model/basics';
import { layOutWeek, type WeekLayout } from '@shared/views/layout';
import type { Owner } from '@shared/views/owners';
import { computed, reactive, ref, type Ref } from 'vue';
import { useProject } from '../stores/project';

/** One week on show: whose it is, and who else it could be. */
export interface Pane {
  by: ViewKind;
  /** The owner that was asked for. If there is none by this key, the first is shown. */
  ownerKey: string;
  readonly owners: Owner[];
  readonly owner: Owner | undefined;
  readonly week: WeekLayout;
}

export function createPane(by: Ref<ViewKind>, ownersBy: (kind: ViewKind) => Owner[]): Pane {
  const project = useProject();
  const ownerKey = ref('');
  const owners = computed(() => ownersBy(by.value));
  const owner = computed(
    (): Owner | undefined =>
      owners.value.find(({ key }) => key === ownerKey.value) ?? owners.value[0],
  );
  const week = computed(() =>
    layOutWeek(project.index, project.placements, owner.value?.lessons ?? []),
  );
  return reactive({ by, ownerKey, owners, owner, week });
}

/** The room whose week this is, if it is a room's. */
export function roomOf(owner: Owner | undefined): Id | undefined {
  const [kind, id] = owner?.key.split(':') ?? [];
  return kind === 'room' ? Number(id) : undefined;
}

export function countShown(owner: Owner | undefined, lessonIds: ReadonlySet<Id>): number {
  return owner?.lessons.filter(({ id }) => lessonIds.has(id)).length ?? 0;
}
