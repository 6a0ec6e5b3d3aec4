import type { LessonEntry, SchoolIndex } from '@shared/model/school-index';
import type { LessonSelection } from '@shared/model/selection';
import type { Rule } from '@shared/rules/catalogue';

/** The lessons that the rule weighs together with this one, or null if it cannot matter to it. */
function matesUnder(rule: Rule, lesson: LessonEntry, index: SchoolIndex): LessonEntry[] | null {
  // Any lesson can be the one that spoils another's place at the end of the day.
  if (rule.kind === 'lastInDay' || rule.kind === 'homeRoom') return [];
  if ('who' in rule) {
    const { of } = rule.who;
    if (of === 'rooms') return [];
    const people = new Set(index.selectPeople({ ...rule.who, of }));
    return lesson.people.some((person) => people.has(person)) ? [] : null;
  }
  const selections = 'lessons' in rule ? [rule.lessons] : [rule.first, rule.second];
  const selected = selections.flatMap((selection) => index.selectLessons(selection));
  if (!selected.includes(lesson)) return null;
  if ('perCourse' in rule && rule.perCourse) return index.lessonsOf(lesson.course.id);
  return 'perCourse' in rule || rule.kind === 'order' || rule.kind === 'atOnce' ? selected : [];
}

/**
 * The school as one lesson sees it: its own people, the rules that touch it, and the lessons that
 * these involve. Moving the lesson changes `evaluate` over this by as much as over the whole school,
 * save for clashes over its room, for a small part of the work.
 */
export function lessonScope(index: SchoolIndex, lesson: LessonEntry): SchoolIndex {
  const people = new Set(lesson.people);
  const near = new Set([lesson, ...lesson.people.flatMap(({ lessons }) => lessons)]);
  const rules: Rule[] = [];
  for (const rule of index.school.rules) {
    const mates = rule.active ? matesUnder(rule, lesson, index) : null;
    if (mates) rules.push(rule);
    for (const mate of mates ?? []) near.add(mate);
  }

  const selections = new Map<LessonSelection, LessonEntry[]>();
  function selectLessons(selection: LessonSelection): LessonEntry[] {
    const found =
      selections.get(selection) ?? index.selectLessons(selection).filter((one) => near.has(one));
    selections.set(selection, found);
    return found;
  }

  const narrowed: Partial<SchoolIndex> = {
    school: { ...index.school, rules, courses: [lesson.course] },
    people: lesson.people,
    lessons: new Map([...near].map((one) => [one.id, one])),
    selectPeople: (who) => index.selectPeople(who).filter((person) => people.has(person)),
    selectLessons,
    selectSets: (rule) => [
      selectLessons(rule.lessons).filter(
        ({ course }) => !rule.perCourse || course === lesson.course,
      ),
    ],
  };
  // All else, such as names and the week, is looked up in the whole school's index.
  return Object.assign(Object.create(index) as SchoolIndex, narrowed);
}
