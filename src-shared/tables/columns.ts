/** The columns of each table, in the template's order. */
export const COLUMNS = {
  Courses: [
    'Subject',
    'Groups',
    'Teachers',
    'Periods',
    'Code',
    'Split',
    'Students',
    'Room',
    'Preferred room',
    'Department',
    'Tags',
    'Block',
    'Same time as',
  ],
  Teachers: ['Teacher', 'Unavailable', 'Can teach', 'Max per day', 'Max per week', 'Department'],
  Groups: ['Group', 'Students', 'Part of', 'Division', 'Home room', 'Unavailable'],
  Rooms: ['Room', 'Capacity', 'Type', 'Department', 'Building', 'Unavailable'],
  Enrolments: ['Student', 'Course', 'Group'],
  Week: ['Period', 'Start', 'End', 'Break', 'Days'],
} as const;

export type TableName = keyof typeof COLUMNS;
export type ColumnOf<Name extends TableName> = (typeof COLUMNS)[Name][number];
export type Column = ColumnOf<TableName>;

export const TABLE_NAMES = Object.keys(COLUMNS) as TableName[];

/** The headers by which a table is known. */
export const REQUIRED: { [Name in TableName]: ColumnOf<Name>[] } = {
  Courses: ['Subject', 'Groups', 'Teachers', 'Periods'],
  Teachers: ['Teacher'],
  Groups: ['Group'],
  Rooms: ['Room'],
  Enrolments: ['Student', 'Course'],
  Week: ['Period'],
};

/** In Teachers: the program chooses one. */
export const ANY_TEACHER = '?';

/** The first cell of the template's guide, a sheet that is full of headers yet holds no data. */
export const GUIDE_TITLE = 'How to fill in this workbook';
