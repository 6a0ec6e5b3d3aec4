import { COLUMNS, type Column, type TableName } from '../tables/columns';
import { Sureness, surenessOf, type Term } from '../tables/vocabulary';

/** In a matrix, columns headed by a subject, a group or a teacher. These say what their cells hold. */
export const CELL_MEANINGS = [
  'Cell: name and periods',
  'Cell: teacher',
  'Cell: periods',
  'Cell: room',
] as const;
export type CellMeaning = (typeof CELL_MEANINGS)[number];

export const PARTS_OF_COURSE = ['Lecture', 'Tutorial', 'Practical'] as const;
const FET_SPREAD = ['Min days', 'Weight', 'Consecutive'] as const;
const LEVEL_SIZES = ['Year size', 'Group size', 'Subgroup size'] as const;
const DOWN_THE_SIDE = [
  'Subject',
  'Groups',
  'Teachers',
  'Periods',
  'Split',
  'Room',
  'Year',
] as const;

/** What a sheet can be taken for, with the meanings that its columns can then have. */
export const LAYOUTS = {
  courses: {
    label: 'A row for each course',
    meanings: [...COLUMNS.Courses, 'Year', ...PARTS_OF_COURSE, 'L-T-P', ...FET_SPREAD],
  },
  'subjects-across': {
    label: 'A column for each subject',
    meanings: [...DOWN_THE_SIDE, ...CELL_MEANINGS],
  },
  'groups-across': {
    label: 'A column for each group',
    meanings: [...DOWN_THE_SIDE, ...CELL_MEANINGS],
  },
  'teachers-across': {
    label: 'A column for each teacher',
    meanings: [...DOWN_THE_SIDE, ...CELL_MEANINGS],
  },
  timetable: {
    label: 'A timetable: a row for each lesson',
    meanings: [
      ...(['Day', 'Period', 'Length', 'Subject', 'Groups', 'Teachers', 'Room'] as const),
      ...(['Tags', 'Year', 'Lesson id'] as const),
    ],
  },
  teachers: { label: 'A row for each teacher', meanings: [...COLUMNS.Teachers, 'First name'] },
  groups: { label: 'A row for each group', meanings: [...COLUMNS.Groups, 'Year'] },
  levels: {
    label: 'Years, groups and subgroups',
    meanings: ['Year', 'Group', 'Subgroup', ...LEVEL_SIZES],
  },
  rooms: { label: 'A row for each room', meanings: COLUMNS.Rooms },
  enrolments: {
    label: 'Students and their options',
    meanings: [...COLUMNS.Enrolments, 'First name', 'Year', 'Marks'],
  },
  week: { label: 'The periods of the week', meanings: COLUMNS.Week },
  availability: {
    label: 'Availability, as a grid of marks',
    meanings: ['Teacher', 'Group', 'Room', 'Day', 'Period', 'Marks'],
  },
  none: { label: 'Nothing to import', meanings: [] },
} as const;

export type Layout = keyof typeof LAYOUTS;
export type Meaning = (typeof LAYOUTS)[Layout]['meanings'][number];

export const LAYOUT_NAMES = Object.keys(LAYOUTS) as Layout[];
export const MEANINGS = [...new Set(LAYOUT_NAMES.flatMap(meaningsOf))];

export function meaningsOf(layout: Layout): readonly Meaning[] {
  return LAYOUTS[layout].meanings;
}

const TERMS: Record<Exclude<Meaning, CellMeaning | 'Marks'>, Term> = {
  Subject: 'subject',
  Groups: 'group',
  Group: 'group',
  Teachers: 'teacher',
  Teacher: 'teacher',
  Periods: 'periods',
  Code: 'code',
  Split: 'split',
  Students: 'size',
  Room: 'room',
  'Preferred room': 'preferredRoom',
  Department: 'department',
  Tags: 'tags',
  Block: 'block',
  'Same time as': 'sameTime',
  Year: 'year',
  Lecture: 'lecture',
  Tutorial: 'tutorial',
  Practical: 'practical',
  'L-T-P': 'ltp',
  'Min days': 'minDays',
  Weight: 'weight',
  Consecutive: 'consecutive',
  Day: 'day',
  Days: 'day',
  Period: 'period',
  Length: 'length',
  'Lesson id': 'lessonId',
  Unavailable: 'unavailable',
  'Can teach': 'canTeach',
  'Max per day': 'maxPerDay',
  'Max per week': 'maxPerWeek',
  'First name': 'firstName',
  'Part of': 'partOf',
  Division: 'division',
  'Home room': 'homeRoom',
  Subgroup: 'subgroup',
  'Year size': 'yearSize',
  'Group size': 'groupSize',
  'Subgroup size': 'subgroupSize',
  Capacity: 'capacity',
  Type: 'type',
  Building: 'building',
  Student: 'student',
  Course: 'course',
  Start: 'start',
  End: 'end',
  Break: 'break',
};

/** How surely a header, in any language, has a meaning. */
export function headerMeans(header: string, meaning: Meaning): Sureness {
  const terms: Partial<Record<Meaning, Term>> = TERMS;
  return terms[meaning] ? surenessOf(header, terms[meaning]) : Sureness.No;
}

/** The likeliest of some meanings for a header; the first where they are as likely. */
export function likeliest<Some extends Meaning>(
  header: string,
  meanings: readonly Some[],
): Some | undefined {
  return (
    meanings.find((meaning) => headerMeans(header, meaning) === Sureness.Surely) ??
    meanings.find((meaning) => headerMeans(header, meaning))
  );
}

export function columnFor(table: TableName, header: string): Column | undefined {
  return likeliest<Column>(header, COLUMNS[table]);
}

export function isHeader(text: string): boolean {
  return MEANINGS.some((meaning) => headerMeans(text, meaning));
}
