import { remember } from '@shared/model/remember';
import type { Course } from '@shared/model/school';
import type { LessonEntry } from '@shared/model/school-index';
import { periodsIn } from '../../blocks/free-time';
import { firstPeriod } from '../../problem/bits';
import { coursesPhrase, type Finding } from '../finding';
import { slotCount, unite, type Options, type WeekMask } from '../options';
import { crowded } from './crowding';

/** With more courses than this, the table of clashes would take too much memory. */
const MOST_COURSES = 8000;

interface Vertex {
  lessons: LessonEntry[];
  periods: number;
  reach: WeekMask;
}

/** A set of vertices, 32 to a word. */
type Bits = Int32Array;

function keepCommon(bits: Bits, other: Bits): void {
  for (let word = 0; word < bits.length; word++) bits[word] &= other[word];
}

/** Grows a clique greedily, heaviest first, since the vertices are numbered so. */
function extend(members: number[], neighbours: Bits[]): number[] {
  const clique = [...members];
  const candidates = neighbours[members[0]].slice();
  for (const member of members) keepCommon(candidates, neighbours[member]);
  for (let word = 0; word < candidates.length; word++) {
    while (candidates[word] !== 0) {
      const next = 32 * word + firstPeriod(candidates[word]);
      clique.push(next);
      keepCommon(candidates, neighbours[next]);
    }
  }
  return clique;
}

/** Courses that all clash with one another, though nobody has them all, and that exceed their slots. */
export function* clashingCourses(options: Options): Generator<Finding> {
  const { index } = options;
  const vertices = index.school.courses
    .map(({ id }) => index.lessonsOf(id))
    .filter((lessons) => lessons.length > 0 && lessons[0].people.length > 0)
    .map((lessons): Vertex => ({
      lessons,
      periods: periodsIn(lessons),
      reach: unite(lessons.map((lesson) => options.cover(lesson))),
    }))
    .sort((a, b) => b.periods - a.periods);
  if (vertices.length > MOST_COURSES) return;
  const numbers = new Map<Course, number>(vertices.map((it, at) => [it.lessons[0].course, at]));
  const weeks = new Map<string, number[]>();
  for (const { lessons } of index.people) {
    const own = [...new Set(lessons.map(({ course }) => numbers.get(course) ?? 0))];
    if (own.length > 0) remember(weeks, own.join(), () => own);
  }
  const neighbours = vertices.map(() => new Int32Array(Math.ceil(vertices.length / 32)));
  for (const own of weeks.values())
    for (const a of own) for (const b of own) if (a !== b) neighbours[a][b >> 5] |= 1 << (b & 31);

  const reported = new Set<number>();
  for (const seed of [...weeks.values(), ...vertices.map((_, at) => [at])]) {
    const clique = extend(seed, neighbours);
    const periods = clique.reduce((total, at) => total + vertices[at].periods, 0);
    const fits = periods <= slotCount(unite(clique.map((at) => vertices[at].reach)));
    if (fits || clique.some((at) => reported.has(at))) continue;
    for (const at of clique) reported.add(at);
    const lessons = clique.flatMap((at) => vertices[at].lessons);
    yield crowded(
      lessons,
      options,
      (take, slots) =>
        `Any two of ${coursesPhrase(lessons, index)} share a teacher or students. Together they take ${take}, but fit in only ${slots}.`,
    );
  }
}
