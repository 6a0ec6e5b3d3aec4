import type { LessonEntry, Person } from '@shared/model/school-index';
import type { Rule, RuleKindName, RuleOf } from '@shared/rules/catalogue';
import { range } from '@shared/rules/rule-kind';
import { distinctWeeks, type Demand } from '../demands';
import { pairingsOf } from '../pairs';
import type { Formulation } from './formulation';
import type { Columns } from './program';

/** `absent` counts the set's lessons that the program leaves out. Each might be anywhere. */
type Encoding<Kind extends RuleKindName> = (
  form: Formulation,
  rule: RuleOf<Kind>,
  lessons: LessonEntry[],
  absent: number,
) => void;

export function keepApart(form: Formulation, lessons: LessonEntry[]): void {
  if (lessons.length < 2) return;
  for (const running of form.running(lessons).flat()) form.program.atMost(1, [1, running]);
}

/** For each slot number, sums of which none exceeds 1, and one is 1 if any of the lessons is under way. */
function runningAlone(form: Formulation, lessons: LessonEntry[]): (slot: number) => Columns[] {
  const attended = Map.groupBy(
    lessons.flatMap(({ people }) => people),
    (person) => person,
  );
  const count = (person: Person): number => attended.get(person)?.length ?? 0;
  const exclusive = Map.groupBy(
    lessons,
    (lesson) => lesson.people.toSorted((a, b) => count(b) - count(a)).at(0) ?? lesson,
  );
  const weeks = [...exclusive.values()].map((own) => form.running(own).flat());
  return (slot) => weeks.map((week) => week[slot]);
}

/** Rules about the rooms of a set are left out, as the program does not choose rooms. */
const ENCODINGS: { [Kind in RuleKindName]?: Encoding<Kind> } = {
  apart: (form, _, lessons) => keepApart(form, lessons),
  spread(form, { must, minDays }, lessons) {
    const [most, days] = must ? [1, minDays] : [2, 1];
    for (const from of range(0, form.index.days))
      form.program.atMost(most, [
        1,
        form.starting(lessons, ({ day }) => day >= from && day < from + days),
      ]);
  },
  daysCovered(form, { minDays }, lessons, absent) {
    const covered = range(0, form.index.days).flatMap((at) =>
      form.anyOf(lessons.map((lesson) => form.starting([lesson], ({ day }) => day === at))),
    );
    form.program.atLeast(minDays - absent, [1, covered]);
  },
  slotsUsed(form, { slots, limit }, lessons) {
    const running = runningAlone(form, lessons);
    const used = [...form.index.slotSet(slots)].flatMap((slot) => form.anyOf(running(slot)));
    form.program.atMost(limit, [1, used]);
  },
  atOnce(form, { slots, bound, limit, allowEmptySlots }, lessons, absent) {
    const running = runningAlone(form, lessons);
    for (const slot of form.index.slotSet(slots)) {
      const all = running(slot).flat();
      if (bound === 'atMost') form.program.atMost(limit, [1, all]);
      else if (!allowEmptySlots) form.program.atLeast(limit - absent, [1, all]);
      else form.program.atLeast(0, [1, all], [absent - limit, form.anyOf(running(slot))]);
    }
  },
};

/** Takes all the lessons that must end a day at once, since a day can have only one of them. */
export function keepLast(form: Formulation, lessons: LessonEntry[]): void {
  const people = new Set(lessons.flatMap((lesson) => lesson.people));
  for (const unit of distinctWeeks([...people].filter(({ teacherId }) => teacherId === null))) {
    const own = lessons.filter((lesson) => lesson.people.includes(unit));
    form.weekOf(unit).forEach((periods, at) => {
      [...periods, []].forEach((busy, period) => {
        const ended = form.starting(own, ({ day, end }) => day === at && end <= period);
        form.program.atMost(1, [1, ended], [1, busy]);
      });
    });
  }
}

/** Adds the rows of a must on a set of lessons. */
export function encodeSet(form: Formulation, rule: Rule, demand: Demand): void {
  const lessons = demand.lessons.filter(form.has);
  const encode = ENCODINGS[rule.kind] as Encoding<RuleKindName> | undefined;
  encode?.(form, rule, lessons, demand.lessons.length - lessons.length);
  // The rows above already say all that these ask of a pair.
  if (rule.kind === 'apart' || (rule.kind === 'spread' && rule.must)) return;
  for (const pairing of pairingsOf(demand, form.index, form.has)) form.pair(...pairing);
}
