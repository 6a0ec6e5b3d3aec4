import { byId, type Id } from './basics';
import type { School } from './school';

const LISTS = ['teachers', 'groups', 'students', 'rooms', 'courses', 'rules'] as const;
type List = (typeof LISTS)[number];

interface ListPatch {
  /** The records that are new or differ. */
  changed: { id: Id }[];
  /** All of the list's ids, unless they are as they were. */
  order?: Id[];
}

/** What turns one school into another. It is small where a school of many rules is megabytes. */
export interface SchoolPatch {
  rest: Omit<School, List>;
  lists: Partial<Record<List, ListPatch>>;
}

export function schoolPatch(
  before: School,
  after: School,
  isEqual: (a: unknown, b: unknown) => boolean,
): SchoolPatch {
  const { teachers, groups, students, rooms, courses, rules, ...rest } = after;
  const lists: SchoolPatch['lists'] = {};
  for (const list of LISTS) {
    const [old, now]: { id: Id }[][] = [before[list], after[list]];
    if (old === now) continue;
    const known = byId(old);
    const isSameOrder = old.length === now.length && now.every(({ id }, at) => id === old[at].id);
    lists[list] = {
      changed: now.filter((item) => !isEqual(known.get(item.id), item)),
      ...(!isSameOrder && { order: now.map(({ id }) => id) }),
    };
  }
  return { rest, lists };
}

/** Does no harm to a school that has the patch already. */
export function patchedSchool(school: School, { rest, lists }: SchoolPatch): School {
  const patched = Object.entries(lists).map(([list, { changed, order }]) => {
    const items = byId([...school[list as List], ...changed]);
    return [list, (order ?? [...items.keys()]).flatMap((id) => items.get(id) ?? [])];
  });
  return { ...school, ...rest, ...Object.fromEntries(patched) };
}
