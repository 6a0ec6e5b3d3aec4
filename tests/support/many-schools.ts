import type { School } from '@shared/model/school';

/** Beyond every id of the school that is copied. */
const ID_STEP = 10_000;
const IS_ID = /^(id|ids|parts)$|Ids?$/;
const IS_NAME = /^(name|subject|canTeach|code|block|department|building)$/;

function renumber(value, copy: number, key = '') {
  if (Array.isArray(value)) return value.map((item) => renumber(item, copy, key));
  if (typeof value === 'number' && IS_ID.test(key)) return value + copy * ID_STEP;
  if (typeof value === 'string' && value && IS_NAME.test(key)) return `${value} ${copy + 1}`;
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, part]) => [name, renumber(part, copy, name)]),
  );
}

/** Copies of a school as one, which share nothing but the week. A rule for everyone comes to name its own copy's. */
export function copiesAsOne(school: School, copies: number): School {
  const rules = school.rules.map((rule) => {
    const own = { ...rule };
    if ('who' in own && own.who.except) {
      const { of, ids } = own.who;
      const rest = school[of].map(({ id }) => id).filter((id) => !ids.includes(id));
      own.who = { of, except: false, ids: rest };
    }
    if (
      'lessons' in own &&
      own.lessons.by === 'match' &&
      Object.keys(own.lessons).every((key) => key === 'by' || key === 'exceptCourseIds')
    ) {
      const left = own.lessons.exceptCourseIds ?? [];
      own.lessons = {
        by: 'courses',
        ids: school.courses.map(({ id }) => id).filter((id) => !left.includes(id)),
      };
    }
    return own;
  });
  const { teachers, groups, students, rooms, courses } = school;
  const lists = Object.entries({ teachers, groups, students, rooms, courses, rules }).map(
    ([name, list]) => [
      name,
      Array.from({ length: copies }, (_, copy) => renumber(list, copy)).flat(),
    ],
  );
  return { ...school, ...Object.fromEntries(lists) };
}
