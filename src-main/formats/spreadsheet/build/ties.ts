import { courseName, listed } from '@shared/model/names';
import type { Person, SchoolIndex } from '@shared/model/school-index';
import { range } from '@shared/rules/rule-kind';
import { nameKey } from '@shared/tables/names';
import { quoted } from '../../text/problems';
import type { CourseFinder } from './course-finder';
import type { CourseRow, Draft } from './draft';

type Link = [CourseRow, CourseRow];

/** Of several courses with one name, those within the same year (or other group) as `from`. */
function nearest(from: CourseRow, found: CourseRow[], draft: Draft): CourseRow[] {
  const family = draft.withParents(from.course.groupIds);
  const shared = found.map(
    ({ course }) => draft.withParents(course.groupIds).intersection(family).size,
  );
  const most = Math.max(...shared);
  return found.filter((_, at) => shared[at] === most);
}

/** The pairs of courses that the Same time as column ties. */
export function readLinks(entries: CourseRow[], draft: Draft, finder: CourseFinder): Link[] {
  const links: Link[] = [];
  const labels: { name: string; entry: CourseRow }[] = [];
  for (const entry of entries) {
    for (const name of entry.row.list('Same time as', (each) => finder.find(each).length > 0)) {
      const found = finder.find(name);
      const meant = nearest(
        entry,
        found.filter((other) => other !== entry),
        draft,
      );
      if (found.length === 0) labels.push({ name, entry });
      else if (meant.length === 1) links.push([entry, meant[0]]);
      else if (meant.length > 1) entry.row.fail(`Same time as ${finder.ambiguity(name, meant)}`);
    }
  }
  const shared: string[] = [];
  for (const [first, ...others] of Map.groupBy(labels, ({ name }) => nameKey(name)).values()) {
    if (others.length === 0) {
      first.entry.row.fail(
        `Same time as ${quoted(first.name)} is not the code or subject of any course, and no other row has it as a label.`,
      );
    } else shared.push(quoted(first.name));
    links.push(...others.map(({ entry }): Link => [entry, first.entry]));
  }
  if (shared.length > 0)
    draft.report.note(
      `Same time as: no course is called ${listed(shared, 'or')}, so the rows that share such a label are held together.`,
    );
  return links;
}

function joinLinks(links: Link[]): CourseRow[][] {
  const setOf = new Map<CourseRow, CourseRow[]>();
  for (const link of links) {
    const joined = [...new Set(link.flatMap((entry) => setOf.get(entry) ?? entry))];
    for (const entry of joined) setOf.set(entry, joined);
  }
  return [...new Set(setOf.values())].map((set) => set.sort((a, b) => a.course.id - b.course.id));
}

function checkNobodyShared(set: CourseRow[], index: SchoolIndex): void {
  const busy = new Map<Person, CourseRow>();
  for (const entry of set) {
    const { people } = index.lessonsOf(entry.course.id)[0];
    const shared = people.find((person) => busy.has(person));
    const other = shared && busy.get(shared);
    if (shared && other) {
      const isGroup = shared.teacherId === null && shared.studentId === null;
      entry.row.fail(
        `${courseName(entry.course, index)} cannot be at the same time as ${courseName(other.course, index)}: ` +
          (isGroup
            ? `the students of ${shared.name} have both. Give each option a group of its own, with the same Part of and Division.`
            : `${shared.name} has both.`),
      );
    }
    for (const person of people) busy.set(person, entry);
  }
}

/** Same time as: the first lessons of tied courses start together, and so do the second, and so on. */
export function addTies(links: Link[], draft: Draft, index: SchoolIndex): void {
  for (const set of joinLinks(links)) {
    checkNobodyShared(set, index);
    const lessons = set.map(({ course }) => course.lessons);
    for (const nth of range(0, Math.max(...lessons.map(({ length }) => length)))) {
      const ids = lessons.flatMap((own) => own.at(nth)?.id ?? []);
      if (ids.length > 1)
        draft.rules.must({
          kind: 'together',
          lessons: { by: 'lessons', ids },
          perCourse: false,
          same: 'start',
        });
    }
    if (new Set(lessons.map((own) => own.map(({ length }) => length).join())).size > 1) {
      const names = listed(set.map(({ course }) => courseName(course, index)));
      draft.report.note(
        `${names} are at the same time but split differently. Their lessons start together as far as they pair up.`,
      );
    }
  }
}
