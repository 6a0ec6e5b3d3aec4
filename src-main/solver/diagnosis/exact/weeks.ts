import type { LessonEntry, Person } from '@shared/model/school-index';
import type { Rule, RuleKindName, RuleOf } from '@shared/rules/catalogue';
import { evenLength } from '@shared/rules/kinds/even-days';
import { pairs, range } from '@shared/rules/rule-kind';
import type { Formulation, Week } from './formulation';
import type { Columns } from './program';

type Encoding<Kind extends RuleKindName> = (
  form: Formulation,
  rule: RuleOf<Kind>,
  person: Person,
) => void;

function tagged(person: Person, tag: string): LessonEntry[] {
  return person.lessons.filter(({ course }) => course.tags.includes(tag));
}

function weekWith(form: Formulation, person: Person, tag: string | undefined): Week {
  return tag === undefined ? form.weekOf(person) : form.running(tagged(person, tag));
}

/** For each period, a column that is at least 1 from the first lesson on. */
function sinceFirst({ program }: Formulation, periods: Columns[]): Columns[] {
  const since = periods.map(() => [program.share()]);
  since.forEach((column, at) => {
    program.atLeast(0, [1, column], [-1, periods[at]]);
    if (at > 0) program.atLeast(0, [1, column], [-1, since[at - 1]]);
  });
  return since;
}

function gapsOn(form: Formulation, person: Person, day: number): Columns {
  const periods = form.weekOf(person)[day];
  const begun = sinceFirst(form, periods);
  const unfinished = sinceFirst(form, periods.toReversed()).reverse();
  const used = form.anyOf(periods);
  return form.index.openPeriods(person, day).map((at) => {
    const gap = form.program.share();
    const covered = [gap, ...periods[at], ...used];
    form.program.atLeast(0, [1, covered], [-1, begun[at]], [-1, unfinished[at]]);
    return gap;
  });
}

/** Changes of building are left out, as the program does not choose rooms. */
const ENCODINGS: { [Kind in RuleKindName]?: Encoding<Kind> } = {
  daysPerWeek(form, { bound, limit, within }, person) {
    const used = form
      .weekOf(person)
      .flatMap((periods) => form.anyOf(periods.slice(within?.from, within && within.to + 1)));
    form.program[bound](limit, [1, used]);
  },
  maxPerDay(form, { limit, tag }, person) {
    for (const periods of weekWith(form, person, tag))
      form.program.atMost(limit, [1, periods.flat()]);
  },
  minPerDay(form, { limit, allowEmptyDays }, person) {
    for (const periods of form.weekOf(person)) {
      if (allowEmptyDays)
        form.program.atLeast(0, [1, periods.flat()], [-limit, form.anyOf(periods)]);
      else form.program.atLeast(limit, [1, periods.flat()]);
    }
  },
  maxPerWeek: (form, { limit }, person) =>
    form.program.atMost(limit, [1, form.weekOf(person).flat(2)]),
  maxInARow(form, { limit, tag }, person) {
    for (const periods of weekWith(form, person, tag))
      for (const from of range(0, periods.length - limit))
        form.program.atMost(limit, [1, periods.slice(from, from + limit + 1).flat()]);
  },
  gaps(form, { limit, per }, person) {
    const days = range(0, form.index.days).map((day) => gapsOn(form, person, day));
    for (const gaps of per === 'day' ? days : [days.flat()]) form.program.atMost(limit, [1, gaps]);
  },
  earlyStart(form, { lateDays }, person) {
    const late = form.weekOf(person).flatMap((periods, day) => {
      const open = form.index.openPeriods(person, day);
      const upTo = (nth: number): Columns => periods.slice(0, (open[nth] ?? Infinity) + 1).flat();
      const [used, isLate] = [form.anyOf(periods), form.program.share()];
      form.program.atLeast(0, [1, upTo(1)], [-1, used]);
      form.program.atLeast(0, [1, [isLate, ...upTo(0)]], [-1, used]);
      return isLate;
    });
    form.program.atMost(lateDays, [1, late]);
  },
  span(form, { limit, oneLongerDay }, person) {
    const longer = form.weekOf(person).map((periods) => {
      const isLonger = form.program.choice();
      for (const [first, last] of pairs([...periods.keys()])) {
        if (last - first < limit) continue;
        const allowance = last - first === limit ? [isLonger] : [];
        form.program.atMost(1, [1, periods[first]], [1, periods[last]], [-1, allowance]);
      }
      return isLonger;
    });
    form.program.atMost(Number(oneLongerDay), [1, longer]);
  },
  rest(form, { limit, circular }, person) {
    const week = form.weekOf(person);
    for (const day of range(0, week.length - Number(!circular))) {
      const [today, tomorrow] = [week[day].toReversed(), week[(day + 1) % week.length]];
      today.slice(0, limit).forEach((evening, rested) => {
        for (const morning of tomorrow.slice(0, limit - rested))
          form.program.atMost(1, [1, evening], [1, morning]);
      });
    }
  },
  isolated(form, _, person) {
    for (const periods of form.weekOf(person))
      periods.forEach((busy, at) =>
        form.program.atMost(0, [1, busy], [-1, periods[at - 1] ?? []], [-1, periods[at + 1] ?? []]),
      );
  },
  evenDays(form, _, person) {
    const { fewest, most } = evenLength(person, form.index);
    form.weekOf(person).forEach((periods, day) => {
      const least = Math.min(fewest, form.index.openPeriods(person, day).length);
      form.program.between(least, most, [1, periods.flat()]);
    });
  },
  tagGap(form, { firstTag, secondTag, limit }, person) {
    for (const first of tagged(person, firstTag).filter(form.has)) {
      for (const second of tagged(person, secondTag).filter(form.has)) {
        if (first === second) continue;
        form.pair(
          first,
          second,
          (a, b) => a.day !== b.day || b.period < a.end || b.period - a.end >= limit,
        );
      }
    }
  },
};

/** Adds the rows of a must on one person's week. */
export function encodeWeek(form: Formulation, rule: Rule, person: Person): void {
  (ENCODINGS[rule.kind] as Encoding<RuleKindName> | undefined)?.(form, rule, person);
}
