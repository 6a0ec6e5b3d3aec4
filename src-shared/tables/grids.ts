import { COLUMNS, type Column } from './columns';

/** The tables of the plain spreadsheet, and the days, which there are a cell of the Week. */
export const GRID_COLUMNS = { ...COLUMNS, Days: ['Day'] } as const;

export type GridName = keyof typeof GRID_COLUMNS;
export type GridColumn = Column | 'Day';

export const GRID_NAMES = Object.keys(GRID_COLUMNS) as GridName[];

/** What a row of each grid is. */
export const ROW_NOUNS: Record<GridName, string> = {
  Courses: 'course',
  Teachers: 'teacher',
  Groups: 'group',
  Rooms: 'room',
  Enrolments: 'student',
  Week: 'period',
  Days: 'day',
};

/** In rows. */
export const LONGEST_PASTE = 200_000;
