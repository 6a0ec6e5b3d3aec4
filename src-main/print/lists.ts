import type { Id } from '@shared/model/basics';
import { counted } from '@shared/model/names';
import type { Person } from '@shared/model/school-index';
import {
  headingOf,
  periodLabel,
  shownBells,
  validity,
  type Handout,
} from '@shared/printing/handout';
import { range, sum } from '@shared/rules/rule-kind';
import { TimetableView, type PlacedLesson } from '@shared/rules/timetable-view';
import { naturalOrder } from '@shared/views/owners';
import { textHtml } from './markup';

// Reports that are tables, which flow over pages with their headings repeated.

const list = (names: string[]): string => names.map(textHtml).join(', ') || '–';

function table(className: string, head: string[], rows: string[][]): string {
  const row = ([first, ...others]: string[]): string =>
    `<tr><th scope="row">${first}</th>${others.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
  return `<table class="${className}"><thead><tr>${head.map((cell) => `<th scope="col">${textHtml(cell)}</th>`).join('')}</tr></thead>\n<tbody>${rows.map(row).join('\n')}</tbody></table>`;
}

function listPage(title: string, body: string, handout: Handout): string {
  const { options } = handout;
  const logo = options.logo ? '<div class="logo"></div>' : '';
  const school = `<p><b>${textHtml(headingOf(handout))}</b><br>${validity(options)}</p>`;
  return `<section class="page list"><header><h2>${title}</h2>${school}${logo}</header>\n${body}</section>`;
}

function faultsHtml({ index, clashing }: Handout, view: TimetableView): string {
  const unplaced = index.lessons.size - view.placed.size;
  const faults = [
    ...(clashing.size > 0 ? [`${counted(clashing.size, 'lesson')} in a CLASH`] : []),
    ...(unplaced > 0 ? [`${counted(unplaced, 'lesson')} NOT PLACED`] : []),
  ];
  return faults.length > 0
    ? `<p class="faults">The timetable is not finished: ${faults.join(', ')}.</p>`
    : '';
}

function teachersOf({ index }: Handout): Person[] {
  return index.people
    .filter(({ teacherId }) => teacherId !== null)
    .sort((a, b) => naturalOrder(a.name, b.name));
}

const slotsOf = (lessons: PlacedLesson[]): number[] => lessons.flatMap(({ slots }) => slots);

/** Free is neither in a lesson nor unavailable. */
export function freeList(handout: Handout): string {
  const { index, placements } = handout;
  const { week, rules } = index.school;
  const view = new TimetableView(index, placements);
  const closedRooms = (id: Id): number[] =>
    rules.flatMap((rule) => {
      const closes =
        rule.kind === 'unavailable' &&
        rule.active &&
        rule.must &&
        rule.who.of === 'rooms' &&
        rule.who.ids.includes(id) !== rule.who.except;
      return closes ? [...index.slotSet(rule.slots)] : [];
    });
  const teachers = teachersOf(handout).map(({ name, lessons, closed }) => ({
    name,
    taken: closed.union(new Set(slotsOf(view.onlyPlaced(lessons)))),
  }));
  const rooms = index.school.rooms
    .filter(({ parts }) => parts.length === 0)
    .map(({ id, name }) => ({
      name,
      taken: new Set([...slotsOf(view.lessonsIn(id)), ...closedRooms(id)]),
    }))
    .sort((a, b) => naturalOrder(a.name, b.name));
  const columns = rooms.length > 0 ? [teachers, rooms] : [teachers];
  const tables = week.days.map((name, day) => {
    const rows = range(0, index.periods)
      .filter((period) => !index.breaks.has(index.slot(day, period)))
      .map((period) => [
        `${textHtml(periodLabel(week, period))} <small>${shownBells(handout, period)}</small>`,
        ...columns.map((all) =>
          list(
            all.filter(({ taken }) => !taken.has(index.slot(day, period))).map((each) => each.name),
          ),
        ),
      ]);
    return table('free', [name, 'Free teachers', 'Free rooms'].slice(0, columns.length + 1), rows);
  });
  return listPage(
    'Free teachers and rooms',
    faultsHtml(handout, view) + tables.join('\n'),
    handout,
  );
}

/** A longer cycle's days would not fit across the page. */
const MOST_DAY_COLUMNS = 7;

export function loadList(handout: Handout): string {
  const { index, placements } = handout;
  const days = index.days > MOST_DAY_COLUMNS ? [] : index.school.week.days;
  const view = new TimetableView(index, placements);
  const periodsOf = (lessons: { length: number }[]): number =>
    sum(lessons.map(({ length }) => length));
  const rows = teachersOf(handout).map(({ name, lessons, closed }) => {
    const placed = view.onlyPlaced(lessons);
    const waiting = periodsOf(lessons) - periodsOf(placed);
    const subjects = [...Map.groupBy(lessons, ({ course }) => course.subject)].map(
      ([subject, own]) => `${subject}\u00a0${periodsOf(own)}`,
    );
    return [
      textHtml(name),
      ...days.map((_, day) => `${periodsOf(placed.filter((lesson) => lesson.day === day)) || '–'}`),
      `<b>${periodsOf(lessons)}</b>${waiting > 0 ? ` <small>${waiting} NOT PLACED</small>` : ''}`,
      `${index.days * index.periods - closed.size}`,
      list(subjects),
    ];
  });
  return listPage(
    'Teachers’ loads, in periods',
    faultsHtml(handout, view) +
      table('loads', ['Teacher', ...days, 'Total', 'Available', 'Subjects'], rows),
    handout,
  );
}

export function keyList(key: [string, string][], handout: Handout): string {
  const entries = key.map(
    ([short, name]) => `<li><b>${textHtml(short)}</b> ${textHtml(name)}</li>`,
  );
  return listPage('Key', `<ul class="key">${entries.join('\n')}</ul>`, handout);
}
