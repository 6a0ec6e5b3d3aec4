import type { Selection, ViewKind } from '../calls/output';
import {
  changesBetween,
  whomItTouches,
  withdrawalsBy,
  type Baseline,
  type LessonChange,
} from '../compare/changes';
import type { Id } from '../model/basics';
import { counted } from '../model/names';
import type { LessonEntry, SchoolIndex } from '../model/school-index';
import type { Placement, Placements } from '../model/timetable';
import type { Week } from '../model/week';
import { ALWAYS } from '../rules/always';
import { TimetableView } from '../rules/timetable-view';
import { cardText, type CardText } from '../views/card';
import { listOwners, type Owner } from '../views/owners';
import type { PrintOptions } from './options';

/** What is to be printed or exported, and how. */
export interface Handout {
  index: SchoolIndex;
  placements: Placements;
  selection: Selection;
  by: ViewKind;
  owners: Owner[];
  options: PrintOptions;
  clashing: Set<Id>;
  /** What differs from an earlier timetable, when only that is wanted. */
  changes: Map<LessonEntry, LessonChange> | null;
  /** By owner's name, the lessons of that timetable that are gone. */
  withdrawals: Map<string, string[]>;
}

export function findClashing(index: SchoolIndex, placements: Placements): Set<Id> {
  const view = new TimetableView(index, placements);
  const breaches = [...ALWAYS.clash(view), ...ALWAYS.outsideTeaching(view)];
  return new Set(breaches.flatMap(({ lessonIds }) => lessonIds));
}

export function handoutOf(
  index: SchoolIndex,
  placements: Placements,
  selection: Selection,
  options: PrintOptions,
  earlier?: Baseline,
): Handout {
  const { by = 'group', only } = selection;
  const chosen = new Set(only);
  const changes = earlier && changesBetween(index, earlier.placements, placements);
  const touched = changes && new Set(whomItTouches(index, changes, by).map(({ key }) => key));
  const withdrawals = earlier ? withdrawalsBy(earlier, by) : new Map<string, string[]>();
  const owners = listOwners(index, placements, by).filter(({ key, name, printed }) => {
    const isChanged = touched && (touched.has(key) || withdrawals.has(name));
    return only ? chosen.has(key) && isChanged !== false : (isChanged ?? printed);
  });
  return {
    index,
    placements,
    selection,
    by,
    owners,
    options,
    clashing: findClashing(index, placements),
    changes: changes ? new Map(changes.map((change) => [change.lesson, change])) : null,
    withdrawals,
  };
}

/** A lesson's card on an owner's timetable, without the details that are not to show. */
export function shownText(
  { index, by, options }: Handout,
  lesson: LessonEntry,
  placement: Placement | undefined,
  owner: Owner,
): CardText {
  const text = cardText(index, lesson, placement, by, owner.name);
  for (const detail of options.hidden) if (detail !== 'times') text[detail] = [];
  return text;
}

const LONGEST_LIST = 6;

/** The groups, the teachers and the rooms, each as one text. A long list becomes a count. */
export function detailsOf({ groups, teachers, rooms }: CardText): string[] {
  return Object.entries({ group: groups, teacher: teachers, room: rooms })
    .map(([noun, names]) =>
      names.length > LONGEST_LIST ? counted(names.length, noun) : names.join(', '),
    )
    .filter(Boolean);
}

/** Why a handout has no owners. */
export function whyEmpty({ by, selection, changes }: Handout): string {
  if (changes) return `no ${by}’s timetable has changed`;
  return `no ${by} ${selection.only ? 'is chosen' : 'has lessons'}`;
}

export function headingOf({ index, options }: Handout): string {
  return options.heading || index.school.name;
}

/** "Valid from 4 January 2027", or nothing. */
export function validity({ validFrom }: PrintOptions): string {
  const format = (date: string): string =>
    new Date(date).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
  return validFrom ? `Valid from ${format(validFrom)}` : '';
}

export function periodLabel(week: Week, period: number): string {
  return week.periods[period].name || `${period + 1}`;
}

/** `08:40–10:25` for some periods in a row, as far as the week knows its bells. */
function bellTimes(week: Week, period: number, span = 1): string {
  return [week.periods[period].start, week.periods[period + span - 1].end]
    .filter(Boolean)
    .join('–');
}

/** The bell times to show beside a period's name: none if they are hidden, or if the name says them, as FET's often do. */
export function shownBells(
  {
    index: {
      school: { week },
    },
    options,
  }: Handout,
  period: number,
  span = 1,
): string {
  const digits = (text: string): string => text.replace(/\D/g, '').replace(/^0/, '');
  const { name, start } = week.periods[period];
  const isSaid = start !== '' && digits(name).includes(digits(start));
  return isSaid || options.hidden.includes('times') ? '' : bellTimes(week, period, span);
}

export function periodsPhrase(week: Week, period: number, span: number): string {
  if (span === 1) return `Period ${periodLabel(week, period)}`;
  return `Periods ${periodLabel(week, period)}–${periodLabel(week, period + span - 1)}`;
}

export function isRightToLeft({ days }: Week): boolean {
  return days.every((name) => /[\p{Script=Arabic}\p{Script=Hebrew}]/u.test(name));
}

const MOST_DAYS_ACROSS = 7;

/** Left to itself, only a long cycle with more days than periods has its days down the side. */
export function hasDaysDown({ index, options: { daysRun } }: Handout): boolean {
  return daysRun === 'auto'
    ? index.days > Math.max(MOST_DAYS_ACROSS, index.periods)
    : daysRun === 'down';
}
