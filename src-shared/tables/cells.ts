import { byId, type Id } from '../model/basics';
import { namesOf } from '../model/names';
import { remember } from '../model/remember';
import type { Course, Room, School } from '../model/school';
import type { WhoOrRooms } from '../model/selection';
import type { Rule } from '../rules/catalogue';
import { sum } from '../rules/rule-kind';
import { ANY_TEACHER } from './columns';
import { CourseNames } from './course-names';
import type { GRID_COLUMNS, GridColumn, GridName } from './grids';
import { nameKey } from './names';
import {
  HOME_ROOM_COLUMN,
  limitColumn,
  roomColumn,
  rulesByOwner,
  tiedCourses,
  unavailableColumn,
  type RuleColumn,
} from './rule-columns';
import { breakText, daysText, daysWith, timesItems } from './times-text';

/** A part of the school as the text of the plain spreadsheet. A cell is worked out when asked for. */
export interface Cells {
  ids: Id[];
  /** Undefined when there is no such row or column. */
  text(id: Id, column: GridColumn): string | undefined;
}

/** In the Days cell of a period that every day lacks. */
export const NO_DAYS = 'None';

type Cell<Item> = (item: Item) => string | number | null;
type CellsOf<Name extends GridName, Item> = Record<(typeof GRID_COLUMNS)[Name][number], Cell<Item>>;

function lazy<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

function cellsOf<Name extends GridName, Item extends { id: Id }>(
  _grid: Name,
  items: Item[],
  columns: CellsOf<Name, Item>,
): Cells {
  const known = byId(items);
  const cells = new Map<string, Cell<Item>>(Object.entries(columns));
  return {
    ids: [...known.keys()],
    text(id, column) {
      const [item, cell] = [known.get(id), cells.get(column)];
      return item && cell && `${cell(item) ?? ''}`;
    },
  };
}

function joined(names: string[]): string {
  return names.join(names.some((name) => name.includes(',')) ? '; ' : ', ');
}

export function activeLengths({ lessons }: Course): number[] {
  return lessons.filter(({ active }) => active).map(({ length }) => length);
}

/** Without the one that the program chose for a `?`. */
export function namedTeacherIds({ autoTeacher, teacherIds }: Course): Id[] {
  return autoTeacher === 'chosen' ? teacherIds.slice(0, -1) : teacherIds;
}

/** By course id, what other cells call it. */
export function courseLabels(school: School): (id: Id) => string {
  const [groups, teachers, courses] = [
    byId(school.groups),
    byId(school.teachers),
    byId(school.courses),
  ];
  const names = lazy(
    () =>
      new CourseNames(
        school.courses.map((course) => ({ course })),
        ({ groupIds, teacherIds }) => ({
          groups: namesOf(groupIds, groups),
          teachers: namesOf(teacherIds, teachers),
        }),
      ),
  );
  const labels = new Map<Id, string>();
  return (id) => {
    const course = courses.get(id);
    return course ? remember(labels, id, () => names().label(course)) : '';
  };
}

/** Several rooms that are all those of a type go by the type, as they were most likely typed. */
function roomsText(ids: Id[], rooms: Map<Id, Room>): string {
  const type = rooms.get(ids[0])?.type;
  if (type && ids.length > 1) {
    const meant = [...rooms.values()].filter(
      (room) => nameKey(room.type) === nameKey(type) || nameKey(room.name) === nameKey(type),
    );
    if (meant.length === ids.length && meant.every(({ id }) => ids.includes(id))) return type;
  }
  return joined(namesOf(ids, rooms));
}

export function gridCells(school: School, grid: GridName): Cells {
  const { week } = school;
  const [groups, teachers, rooms] = [
    byId(school.groups),
    byId(school.teachers),
    byId(school.rooms),
  ];
  const label = courseLabels(school);
  const partners = lazy(() => tiedCourses(school));

  function fromRules<Shown extends Rule>(
    column: RuleColumn<Shown>,
    text: Cell<Shown[]>,
  ): Cell<{ id: Id }> {
    const owned = lazy(() => rulesByOwner(school.rules, column));
    return ({ id }) => {
      const own = owned().get(id);
      return own ? text(own) : '';
    };
  }
  const unavailable = (of: WhoOrRooms['of']): Cell<{ id: Id }> =>
    fromRules(unavailableColumn(of), (own) =>
      [
        ...timesItems(
          own.flatMap(({ slots }) => slots),
          week,
        ).keys(),
      ].join('; '),
    );
  const lowestLimit = (own: { limit: number }[]): number =>
    Math.min(...own.map(({ limit }) => limit));
  const theirRooms = (own: { roomIds: Id[] }[]): string =>
    roomsText([...new Set(own.flatMap(({ roomIds }) => roomIds))], rooms);

  switch (grid) {
    case 'Courses':
      return cellsOf(grid, school.courses, {
        Subject: ({ subject }) => subject,
        Groups: ({ groupIds }) => joined(namesOf(groupIds, groups)),
        Teachers: (course) =>
          joined([
            ...namesOf(namedTeacherIds(course), teachers),
            ...(course.autoTeacher === 'no' ? [] : [ANY_TEACHER]),
          ]),
        Periods: (course) => sum(activeLengths(course)),
        Code: ({ code }) => code,
        Split(course) {
          const lengths = activeLengths(course);
          return lengths.some((length) => length > 1) ? lengths.join('+') : '';
        },
        Students: ({ students }) => students,
        Room: fromRules(roomColumn(true, school.courses), theirRooms),
        'Preferred room': fromRules(roomColumn(false, school.courses), theirRooms),
        Department: ({ department }) => department,
        Tags: ({ tags }) => joined(tags),
        Block: ({ block }) => block,
        'Same time as': ({ id }) => joined([...(partners().get(id) ?? [])].map(label)),
      });
    case 'Teachers':
      return cellsOf(grid, school.teachers, {
        Teacher: ({ name }) => name,
        Unavailable: unavailable('teachers'),
        'Can teach': ({ canTeach }) => joined(canTeach),
        'Max per day': fromRules(limitColumn('maxPerDay'), lowestLimit),
        'Max per week': fromRules(limitColumn('maxPerWeek'), lowestLimit),
        Department: ({ department }) => department,
      });
    case 'Groups':
      return cellsOf(grid, school.groups, {
        Group: ({ name }) => name,
        Students: ({ students }) => students,
        'Part of': ({ parentIds }) => joined(namesOf(parentIds, groups)),
        Division: ({ division }) => division,
        'Home room': fromRules(HOME_ROOM_COLUMN, theirRooms),
        Unavailable: unavailable('groups'),
      });
    case 'Rooms':
      return cellsOf(grid, school.rooms, {
        Room: ({ name }) => name,
        Capacity: ({ capacity }) => capacity,
        Type: ({ type }) => type,
        Department: ({ department }) => department,
        Building: ({ building }) => building,
        Unavailable: unavailable('rooms'),
      });
    case 'Enrolments':
      return cellsOf(grid, school.students, {
        Student: ({ name }) => name,
        Course: ({ courseIds }) => joined(courseIds.map(label)),
        Group: ({ groupIds }) => joined(namesOf(groupIds, groups)),
      });
    case 'Week':
      return cellsOf(
        grid,
        week.periods.map((period, id) => ({ ...period, id })),
        {
          Period: ({ name }) => name,
          Start: ({ start }) => start,
          End: ({ end }) => end,
          Break: ({ id }) => breakText(id, week),
          Days({ id }) {
            const days = daysWith(id, week);
            return days.length === week.days.length ? '' : daysText(days, week) || NO_DAYS;
          },
        },
      );
    case 'Days':
      return cellsOf(
        grid,
        week.days.map((name, id) => ({ name, id })),
        { Day: ({ name }) => name },
      );
  }
}
