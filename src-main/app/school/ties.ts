import type { Id } from '@shared/model/basics';
import type { Course } from '@shared/model/school';
import type { Rule } from '@shared/rules/catalogue';
import { coursesByLesson, tiedCourses, tiedLessonIds } from '@shared/tables/rule-columns';
import { CourseFinder } from '../../formats/spreadsheet/build/course-finder';
import { readLinks } from '../../formats/spreadsheet/build/ties';
import { Row } from '../../formats/spreadsheet/row';
import { MUST } from './own-rules';
import type { SchoolDraft } from './school-draft';

function activeIds(course: Course | undefined): Id[] {
  return course?.lessons.filter(({ active }) => active).map(({ id }) => id) ?? [];
}

/** The sets of lessons that start together, while they are being changed. */
class Ties {
  /** By rule id. */
  private readonly sets = new Map<Id, Set<Id>>();
  private readonly changed = new Set<Id>();
  private readonly byLesson: Map<Id, Course>;

  constructor(private readonly draft: SchoolDraft) {
    this.byLesson = coursesByLesson([...draft.allCourses.values()]);
    for (const rule of draft.allRules) {
      const ids = tiedLessonIds(rule);
      if (ids) this.sets.set(rule.id, new Set(ids));
    }
  }

  /** Partners that the course no longer names leave its sets; where that is all of them, it leaves. */
  untie(courseId: Id, keptIds: Set<Id>): void {
    for (const [ruleId, set] of this.sets) {
      const courseIds = this.courseIds(set);
      if (!courseIds.has(courseId)) continue;
      const leaves = (id: Id): boolean =>
        courseIds.isDisjointFrom(keptIds) ? id === courseId : id !== courseId && !keptIds.has(id);
      for (const lessonId of set) {
        const owner = this.byLesson.get(lessonId);
        if (!owner || !leaves(owner.id)) continue;
        set.delete(lessonId);
        this.changed.add(ruleId);
      }
    }
  }

  /** First lesson with first, second with second; with `among`, only pairs that have one of those. */
  tie(courseId: Id, otherId: Id, among?: Id[]): void {
    const [own, others] = [courseId, otherId].map((id) => activeIds(this.draft.allCourses.get(id)));
    for (const [at, lessonId] of own.slice(0, others.length).entries()) {
      if (!among || among.includes(lessonId)) this.join([lessonId, others[at]]);
    }
  }

  rules(): Rule[] {
    const old = new Map(this.draft.allRules.map((rule) => [rule.id, rule]));
    for (const id of this.changed) {
      const ids = [...(this.sets.get(id) ?? [])];
      const body = { kind: 'together', perCourse: false, same: 'start' } as const;
      if (ids.length < 2) old.delete(id);
      else old.set(id, { id, ...MUST, active: true, ...body, lessons: { by: 'lessons', ids } });
    }
    return [...old.values()];
  }

  private join(pair: Id[]): void {
    const touching = [...this.sets].filter(([, set]) => pair.some((id) => set.has(id)));
    const joined = new Set([...touching.flatMap(([, set]) => [...set]), ...pair]);
    const isDone = touching.some(([, set]) => pair.every((id) => set.has(id)));
    // Two lessons of one course could never start together.
    if (
      isDone ||
      this.courseIds(joined).size < [...joined].filter((id) => this.byLesson.has(id)).length
    )
      return;
    for (const [id, set] of touching) {
      set.clear();
      this.changed.add(id);
    }
    const id = touching.at(0)?.[0] ?? this.draft.newRuleId();
    this.sets.set(id, joined);
    this.changed.add(id);
  }

  private courseIds(lessonIds: Set<Id>): Set<Id> {
    return new Set([...lessonIds].flatMap((id) => this.byLesson.get(id)?.id ?? []));
  }
}

/** Applies the Same time as cells, and ties the lessons that tied courses gained (by course id). */
export function editTies(
  records: [Course, Row<'Courses'>][],
  gained: Map<Id, Id[]>,
  draft: SchoolDraft,
): void {
  const partners = tiedCourses(draft.before);
  const rows = new Map(
    records.filter(
      ([{ id }, row]) =>
        row.has('Same time as') && (partners.has(id) || row.text('Same time as') !== ''),
    ),
  );
  const grown = [...gained].filter(([id]) => partners.has(id));
  if (rows.size + grown.length === 0) return;
  const ties = new Ties(draft);
  for (const [id, lessonIds] of grown)
    for (const otherId of partners.get(id) ?? []) ties.tie(id, otherId, lessonIds);

  const blank = new Row<'Courses'>('', {}, draft.report);
  const entries = [...draft.allCourses.values()].map((course) => ({
    course,
    row: rows.get(course) ?? blank,
  }));
  const links = readLinks(entries, draft, new CourseFinder(entries, draft.ownersOf)).map((link) =>
    link.map(({ course }) => course.id),
  );
  for (const { id } of rows.keys())
    if (partners.has(id))
      ties.untie(id, new Set(links.filter(([from]) => from === id).map(([, to]) => to)));
  for (const [from, to] of links) if (!partners.get(from)?.has(to)) ties.tie(from, to);
  draft.allRules = ties.rules();
}
