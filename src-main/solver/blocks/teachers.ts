import type { Id } from '@shared/model/basics';
import type { Course, School, Teacher } from '@shared/model/school';
import { SchoolIndex, type LessonEntry } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import { periodsIn, weeklyLimits } from './free-time';
import { findTies } from './ties';

/** What a period beyond a teacher's limit weighs against any imbalance. */
const OVERLOAD = 1e6;
const BALANCING_ROUNDS = 20;

interface Workload {
  teacher: Teacher;
  periods: number;
  limit: number;
  /** The subjects that the user gave the teacher by name. */
  subjects: Set<string>;
  /** Slot numbers when the teacher is away or has a locked lesson. */
  taken: Set<number>;
}

interface Vacancy {
  course: Course;
  periods: number;
  lockedSlots: number[];
  /** Other vacancies that are taught at the same time. */
  rivals: Vacancy[];
  /** Teachers who may take it, the best-founded rank first. */
  ranks: Workload[][];
  holder: Workload | null;
}

/**
 * Gives each course with the teacher `?` an eligible one, so that loads are in proportion to the
 * periods that teachers can work. A course with nobody eligible stays 'wanted'.
 */
export function chooseTeachers(school: School, placements: Placements): School {
  const isOpen = ({ autoTeacher, lessons }: Course): boolean =>
    autoTeacher === 'wanted' ||
    (autoTeacher === 'chosen' && !lessons.some(({ id }) => placements[id]?.locked));
  if (!school.courses.some(isOpen)) return school;

  const cleared = school.courses.map((course): Course => {
    if (course.autoTeacher !== 'chosen' || !isOpen(course)) return course;
    return { ...course, teacherIds: course.teacherIds.slice(0, -1), autoTeacher: 'wanted' };
  });
  const vacancies = listVacancies(new SchoolIndex({ ...school, courses: cleared }), placements);
  fill(vacancies);
  balance(vacancies);

  const holders = new Map(vacancies.map(({ course, holder }) => [course, holder]));
  const courses = cleared.map((course, at): Course => {
    const id = holders.get(course)?.teacher.id;
    if (id === undefined) return course;
    const before = school.courses[at];
    if (before.autoTeacher === 'chosen' && before.teacherIds.at(-1) === id) return before;
    return { ...course, teacherIds: [...course.teacherIds, id], autoTeacher: 'chosen' };
  });
  return courses.every((course, at) => course === school.courses[at])
    ? school
    : { ...school, courses };
}

function listVacancies(index: SchoolIndex, placements: Placements): Vacancy[] {
  const lockedSlots = (lessons: LessonEntry[]): number[] =>
    lessons.flatMap(({ id, length }) => {
      const placement = placements[id];
      if (!placement?.locked) return [];
      return Array.from({ length }, (_, step) =>
        index.slot(placement.day, placement.period + step),
      );
    });
  const limitOf = weeklyLimits(index);
  const workloads = index.people.flatMap((person): Workload[] => {
    const teacher = person.teacherId === null ? undefined : index.teachers.get(person.teacherId);
    if (!teacher) return [];
    const subjects = new Set(person.lessons.map(({ course }) => course.subject));
    const taken = new Set([...person.closed, ...lockedSlots(person.lessons)]);
    const [periods, limit] = [periodsIn(person.lessons), limitOf(person)];
    return [{ teacher, periods, limit, subjects, taken }];
  });
  const unlisted = workloads.filter(({ teacher }) => teacher.canTeach.length === 0);

  const ties = findTies(index, 'musts and wishes');
  const tiedCourses = (course: Course): Course[] =>
    index.lessonsOf(course.id).flatMap((lesson) => ties.get(lesson)?.map((it) => it.course) ?? []);
  const vacancies = new Map<Course, Vacancy>();
  for (const course of index.school.courses) {
    if (course.autoTeacher !== 'wanted') continue;
    const barred = new Set<Id>([course, ...tiedCourses(course)].flatMap((it) => it.teacherIds));
    const ranks = [
      workloads.filter(({ teacher }) => teacher.canTeach.includes(course.subject)),
      unlisted.filter(({ subjects }) => subjects.has(course.subject)),
      unlisted,
    ]
      .map((rank) => rank.filter(({ teacher }) => !barred.has(teacher.id)))
      .filter((rank) => rank.length > 0);
    const lessons = index.lessonsOf(course.id);
    const load = { periods: periodsIn(lessons), lockedSlots: lockedSlots(lessons) };
    vacancies.set(course, { course, ...load, rivals: [], ranks, holder: null });
  }
  for (const vacancy of vacancies.values()) {
    const locksOverlap = ({ lockedSlots }: Vacancy): boolean =>
      lockedSlots.some((slot) => vacancy.lockedSlots.includes(slot));
    const rivals = new Set([
      ...tiedCourses(vacancy.course).flatMap((course) => vacancies.get(course) ?? []),
      ...(vacancy.lockedSlots.length > 0 ? [...vacancies.values()].filter(locksOverlap) : []),
    ]);
    rivals.delete(vacancy);
    vacancy.rivals = [...rivals];
  }
  return [...vacancies.values()];
}

/** How much worse a teacher's load gets. A sum of periods² / limit is least when loads are in proportion. */
function strain({ periods, limit }: Workload, added: number): number {
  const at = (load: number): number =>
    load ** 2 / Math.max(limit, 0.5) + OVERLOAD * Math.max(0, load - limit);
  return at(periods + added) - at(periods);
}

function lockPenalty({ lockedSlots }: Vacancy, { taken }: Workload): number {
  return OVERLOAD * lockedSlots.filter((slot) => taken.has(slot)).length;
}

/** The first rank that has anyone who is not teaching a rival. */
function candidates({ ranks, rivals }: Vacancy): Workload[] {
  for (const rank of ranks) {
    const free = rank.filter((workload) => rivals.every(({ holder }) => holder !== workload));
    if (free.length > 0) return free;
  }
  return [];
}

function assign(vacancy: Vacancy, holder: Workload | null): void {
  if (vacancy.holder) vacancy.holder.periods -= vacancy.periods;
  vacancy.holder = holder;
  if (holder) holder.periods += vacancy.periods;
}

/** Gives the vacancy to whom it strains least; among equals, to whoever has it. */
function choose(vacancy: Vacancy): void {
  const earlier = vacancy.holder;
  assign(vacancy, null);
  let [best, least]: [Workload | null, number] = [null, Infinity];
  for (const workload of candidates(vacancy)) {
    const loyalty = workload === earlier ? 1e-6 : 0;
    const price = strain(workload, vacancy.periods) + lockPenalty(vacancy, workload) - loyalty;
    if (price < least) [best, least] = [workload, price];
  }
  assign(vacancy, best);
}

/** Frees a teacher for a vacancy by moving a rival to another, and so on down the chain. */
function displaceRival(vacancy: Vacancy, tried: Set<Vacancy>): boolean {
  tried.add(vacancy);
  for (const wanted of vacancy.ranks.flat()) {
    const [rival, ...more] = vacancy.rivals.filter(({ holder }) => holder === wanted);
    if (!rival || more.length > 0 || tried.has(rival)) continue;
    assign(rival, null);
    assign(vacancy, wanted);
    choose(rival);
    if (rival.holder || displaceRival(rival, tried)) return true;
    assign(vacancy, null);
    assign(rival, wanted);
  }
  return false;
}

function fill(vacancies: Vacancy[]): void {
  const options = ({ ranks }: Vacancy): number => ranks[0]?.length ?? 0;
  const hardestFirst = vacancies.toSorted(
    (a, b) => options(a) - options(b) || b.periods - a.periods,
  );
  for (const vacancy of hardestFirst) {
    choose(vacancy);
    if (!vacancy.holder) displaceRival(vacancy, new Set());
  }
}

function swapIfBetter(a: Vacancy, b: Vacancy): void {
  const [first, second] = [a.holder, b.holder];
  if (!first || !second || first === second) return;
  const change = strain(first, b.periods - a.periods) + strain(second, a.periods - b.periods);
  if (change > -1e-6 || lockPenalty(a, second) + lockPenalty(b, first) > 0) return;
  if (!candidates(a).includes(second) || !candidates(b).includes(first)) return;
  assign(a, second);
  assign(b, first);
}

/** Moves and swaps courses between teachers until none helps. */
function balance(vacancies: Vacancy[]): void {
  const bySubject = Map.groupBy(vacancies, ({ course }) => course.subject);
  for (let round = 0; round < BALANCING_ROUNDS; round++) {
    const before = vacancies.map(({ holder }) => holder);
    vacancies.forEach(choose);
    for (const peers of bySubject.values()) {
      for (const a of peers) for (const b of peers) if (a.periods > b.periods) swapIfBetter(a, b);
    }
    if (vacancies.every(({ holder }, at) => holder === before[at])) return;
  }
}
