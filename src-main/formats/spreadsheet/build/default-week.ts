import { LIMITS } from '@shared/model/limits';
import { counted } from '@shared/model/names';
import type { Person, SchoolIndex } from '@shared/model/school-index';
import { plainWeek, type Week } from '@shared/model/week';
import { sum } from '@shared/rules/rule-kind';
import type { ImportOptions } from '../../imported';
import type { Draft } from './draft';
import type { Frame } from './frame';
import { byRooms, periodsOf } from './room-rules';
import type { Absence } from './unavailable';
import { USUAL_DAYS } from './week-table';

const FEWEST_PERIODS = 6;

/** The most that the options allow, against which Unavailable is read before the week is sized. */
export function widestWeek({ days, periods }: ImportOptions, frame: Frame): Week {
  return framed(plainWeek(days ?? Math.max(7, frame.fewestDays), periods ?? LIMITS.periods), frame);
}

function framed(week: Week, { days, periods }: Frame): Week {
  return { ...week, days: days ?? week.days, periods: periods ?? week.periods };
}

function isAbout({ of, id }: Absence, person: Person): boolean {
  return of === 'teachers' ? person.teacherId === id : of === 'groups' && person.groupIds.has(id);
}

/** The shortest day that holds a person's lessons; 0 if none does, which the checks will explain. */
function periodsNeeded(person: Person, dayCount: number, absences: Absence[]): number {
  const load = sum(person.lessons.map(({ length }) => length));
  const own = absences.filter((absence) => isAbout(absence, person));
  let open = 0;
  for (let period = 0; period < LIMITS.periods; period++) {
    const away = own.filter(({ periods }) => periods?.includes(period) ?? true);
    open +=
      dayCount - new Set(away.flatMap(({ days }) => days).filter((day) => day < dayCount)).size;
    if (open >= load) return period + 1;
  }
  return own.length > 0 ? 0 : LIMITS.periods;
}

/** A week of the size in the options. What they leave open is made just large enough. */
export function defaultWeek(
  options: ImportOptions,
  frame: Frame,
  index: SchoolIndex,
  absences: Absence[],
  draft: Draft,
): Week {
  // Being away on all seven days says nothing of how many days the school has.
  const namedDays = absences.flatMap(({ days }) => (days.length < 7 ? days : []));
  const days =
    frame.days?.length ??
    options.days ??
    options.usual?.days ??
    namedDays.reduce(
      (most, day) => Math.max(most, day + 1),
      Math.max(USUAL_DAYS, frame.fewestDays),
    );
  const needs = (): number[] => [
    ...index.people.map((person) => periodsNeeded(person, days, absences)),
    ...byRooms(draft, 'roomIds').map(({ roomIds, courses }) =>
      Math.ceil(periodsOf(courses) / roomIds.length / days),
    ),
    ...[...index.lessons.values()].map(({ length }) => length),
    ...absences.flatMap(({ periods }) => periods ?? []).map((period) => period + 1),
  ];
  const periods =
    frame.periods?.length ??
    options.periods ??
    options.usual?.periods ??
    Math.min(
      LIMITS.periods,
      needs().reduce((a, b) => Math.max(a, b), frame.fewestPeriods || FEWEST_PERIODS),
    );
  if (options.days === null || options.periods === null) {
    const reason =
      options.periods === null && !frame.periods && !options.usual
        ? ', enough for the busiest group and teacher'
        : '';
    draft.report.note(
      `The week was taken to be ${counted(days, 'day')} of ${counted(periods, 'period')}${reason}. To change it, give the days and periods when importing, or add a Week table.`,
    );
  }
  if (frame.days)
    draft.report.note(`The days were taken to be ${frame.days.join(', ')}, in that order.`);
  if (frame.periods?.every(({ start }) => !start))
    draft.report.note(
      `The periods were taken to be ${frame.periods.map(({ name }) => name).join(', ')}, in that order.`,
    );
  return framed(plainWeek(days, periods), frame);
}
