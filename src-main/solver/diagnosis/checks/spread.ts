import { counted, listed } from '@shared/model/names';
import type { LessonEntry, Person } from '@shared/model/school-index';
import type { RuleOf } from '@shared/rules/catalogue';
import { limitsOf } from '../../blocks/free-time';
import { rulesOf, type Demand } from '../demands';
import { blame, coursesPhrase, mentionPerson, type Finding } from '../finding';
import { unite, type Options } from '../options';

type Spreading = RuleOf<'spread' | 'daysCovered'>;

/** The limits on days a week of those who attend all the lessons. */
function dayLimits(lessons: LessonEntry[], options: Options): Demand[] {
  const attendsAll = (person: Person): boolean =>
    lessons.every(({ people }) => people === lessons[0].people || people.includes(person));
  return lessons[0].people.flatMap((person) => {
    const limits = options.on(person).filter(({ part }) => part.kind === 'daysPerWeek');
    return limits.length > 0 && attendsAll(person) ? limits : [];
  });
}

interface Reach {
  /** The days on which any of the lessons can be. */
  days: number[];
  /** How many of those can be used. */
  usable: number;
}

function reachOf(lessons: LessonEntry[], options: Options): Reach {
  const starts = unite(lessons.map((lesson) => options.starts(lesson)));
  const days = [...starts.keys()].filter((day) => starts[day] !== 0);
  return {
    days,
    usable: Math.min(days.length, limitsOf(rulesOf(dayLimits(lessons, options))).days),
  };
}

/** How many lessons the days can take, or for `daysCovered` how many days the lessons can cover. */
function mostUnder(rule: Spreading, lessons: LessonEntry[], { days, usable }: Reach): number {
  if (rule.kind === 'daysCovered') return Math.min(usable, lessons.length);
  if (!rule.must) return 2 * usable;
  let [count, next] = [0, 0];
  for (const day of days) if (day >= next) [count, next] = [count + 1, day + rule.minDays];
  return Math.min(usable, count);
}

function wantPhrase(rule: Spreading): string {
  if (rule.kind === 'daysCovered') return `to cover ${counted(rule.minDays, 'day')}`;
  if (!rule.must) return 'with at most two on a day';
  return rule.minDays === 1 ? 'on different days' : `at least ${rule.minDays} days apart`;
}

/** More lessons to spread than there are days for. */
export function* unspreadable(options: Options): Generator<Finding> {
  const { index } = options;
  for (const demand of options.demands.all) {
    const { part, lessons } = demand;
    if (part.kind !== 'spread' && part.kind !== 'daysCovered') continue;
    const wanted = part.kind === 'spread' ? lessons.length : part.minDays;
    const isFaulty = (given: Options): boolean =>
      mostUnder(part, lessons, reachOf(lessons, given)) < wanted;
    if (wanted < 2 || !isFaulty(options)) continue;
    const others = blame(
      [...lessons.flatMap((it) => options.behindStarts(it)), ...dayLimits(lessons, options)],
      lessons,
      (kept) => isFaulty(options.under(kept)),
    );
    const reach = reachOf(lessons, options.under(others));
    const teachers = [...new Set(others.flatMap(({ people }) => people))].filter(
      ({ teacherId }) => teacherId !== null,
    );
    const who = listed(teachers.map(({ name }) => name));
    const days =
      reach.usable < reach.days.length
        ? counted(reach.usable, 'day')
        : listed(reach.days.map((day) => index.school.week.days[day])) || 'no day';
    const where =
      others.length === 0
        ? `a week of ${counted(index.days, 'day')}`
        : `${who ? `with ${who} ` : ''}they can be held only on ${days}, which`;
    const most = mostUnder(part, lessons, reach);
    const allows = part.kind === 'spread' ? `room for ${most}` : `${counted(most, 'day')} for them`;
    yield {
      message: `${coursesPhrase(lessons, index)} has ${counted(lessons.length, 'lesson')} to spread ${wantPhrase(part)}, but ${where} leaves ${allows}.`,
      demands: [demand, ...others],
      lessons,
      owners: teachers.flatMap(mentionPerson),
    };
  }
}
