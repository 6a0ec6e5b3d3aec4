import type { School } from '@shared/model/school';
import { courseLabels } from '@shared/tables/cells';
import { GRID_COLUMNS, type GridColumn, type GridName } from '@shared/tables/grids';
import { wordsOf, type WordKind } from '@shared/tables/words';

export interface ColumnLook {
  name: GridColumn;
  /** The least, in pixels. Columns of text share what is left over. */
  width: number;
  help: string;
  isNumber?: boolean;
  /** The cell holds several names. */
  isList?: boolean;
  word?: WordKind;
  names?(school: School): string[];
}

type Look = Omit<ColumnLook, 'name'>;

const namesIn =
  (list: 'teachers' | 'groups' | 'rooms') =>
  (school: School): string[] =>
    school[list].map(({ name }) => name);

function courseNames(school: School): string[] {
  const label = courseLabels(school);
  return school.courses.map(({ id }) => label(id));
}

function roomsAndTypes(school: School): string[] {
  return [...new Set([...wordsOf(school, 'room type'), ...namesIn('rooms')(school)])];
}

const text = (width: number, help: string): Look => ({ width, help });
const number = (width: number, help: string): Look => ({ width, help, isNumber: true });
const list = (width: number, help: string, names: Look['names']): Look => ({
  width,
  help,
  names,
  isList: true,
});
const word = (width: number, help: string, kind: WordKind): Look => ({
  width,
  help,
  word: kind,
  names: (school) => wordsOf(school, kind),
});

const NAME = text(170, 'Type over a name to rename it everywhere.');
const UNAVAILABLE = text(240, 'Days and periods, such as Mon; Thu 1-3; Fri 1,5');

const LOOKS: { [Name in GridName]: Record<(typeof GRID_COLUMNS)[Name][number], Look> } = {
  Courses: {
    Subject: word(130, 'What is taught.', 'subject'),
    Groups: list(
      100,
      'Who attends, such as 7A, 7B. A new name makes a new group.',
      namesIn('groups'),
    ),
    Teachers: list(
      140,
      'None, one or several. A new name makes a new teacher; ? lets Generate choose.',
      namesIn('teachers'),
    ),
    Periods: number(76, 'Periods a week.'),
    Code: text(62, 'A short name, for Same time as and Enrolments.'),
    Split: text(62, 'Lesson lengths, such as 2+1+1. Single periods if empty.'),
    Students: number(84, 'How many attend. If empty, it comes from the groups and enrolments.'),
    Room: list(100, 'A must: a room, several to choose from, or a type of room.', roomsAndTypes),
    'Preferred room': list(120, 'A wish: a room, several, or a type of room.', roomsAndTypes),
    Department: word(104, 'The course wishes for the rooms of this department.', 'department'),
    Tags: { ...word(76, 'Labels that rules can refer to.', 'tag'), isList: true },
    Block: word(64, 'Your own block. Chalkline finds one if empty.', 'block'),
    'Same time as': list(108, 'Courses whose lessons start together with this one’s.', courseNames),
  },
  Teachers: {
    Teacher: NAME,
    Unavailable: UNAVAILABLE,
    'Can teach': { ...word(220, 'Subjects. Any if empty.', 'subject'), isList: true },
    'Max per day': number(110, 'A must, in periods.'),
    'Max per week': number(116, 'A must, in periods.'),
    Department: word(130, 'The teacher’s department.', 'department'),
  },
  Groups: {
    Group: NAME,
    Students: number(90, 'Its size. If empty, the sum of its parts.'),
    'Part of': list(150, 'The larger group or groups, such as its year.', namesIn('groups')),
    Division: word(
      130,
      'Parts of one division share no students; parts of different divisions overlap.',
      'division',
    ),
    'Home room': list(130, 'For lessons of this group alone that name no room.', roomsAndTypes),
    Unavailable: UNAVAILABLE,
  },
  Rooms: {
    Room: NAME,
    Capacity: number(90, 'How many it seats.'),
    Type: word(130, 'Such as Lab. A course can ask for a type.', 'room type'),
    Department: word(130, 'Courses of this department wish for the room.', 'department'),
    Building: word(130, 'For rules about changes of building.', 'building'),
    Unavailable: UNAVAILABLE,
  },
  Enrolments: {
    Student: NAME,
    Course: list(520, 'Courses by code or subject, or as French (9A).', courseNames),
    Group: list(150, 'The student attends the lessons of these groups too.', namesIn('groups')),
  },
  Week: {
    Period: text(130, 'Its number or name.'),
    Start: text(80, 'A bell time, such as 08:40.'),
    End: text(80, 'A bell time, such as 09:30.'),
    Break: text(170, 'A name such as Lunch, or Assembly (Wed) for some days only.'),
    Days: list(
      150,
      'The days that have this period, such as Mon-Thu. Every day if empty.',
      ({ week }) => week.days,
    ),
  },
  Days: { Day: text(120, 'The name of the day.') },
};

export function columnsOf(grid: GridName): ColumnLook[] {
  const looks: Partial<Record<GridColumn, Look>> = LOOKS[grid];
  return GRID_COLUMNS[grid].flatMap((name) => (looks[name] ? { name, ...looks[name] } : []));
}
