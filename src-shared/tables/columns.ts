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

const OTHER_HEADERS: Partial<Record<Column, string[]>> = {
  Subject: ['Subjects'],
  Groups: ['Group', 'Class', 'Classes'],
  Group: ['Groups', 'Class', 'Classes'],
  Teachers: ['Teacher'],
  Teacher: ['Teachers'],
  Periods: ['No. of periods', 'Number of periods', 'Periods per week', 'Periods a week'],
  Room: ['Rooms'],
  'Preferred room': ['Preferred rooms'],
  Tags: ['Tag'],
  Course: ['Courses'],
  Capacity: ['Seats'],
  Start: ['Start time'],
  End: ['End time'],
  Days: ['Day'],
};

function headerKey(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

const BY_HEADER = new Map(
  TABLE_NAMES.map((table) => {
    const headers = COLUMNS[table].flatMap((column) =>
      [column, ...(OTHER_HEADERS[column] ?? [])].map(
        (header) => [headerKey(header), column] as const,
      ),
    );
    return [table, new Map<string, Column>(headers)];
  }),
);

/** What a header means in a table. Case, spaces and punctuation are free. */
export function columnFor(table: TableName, header: string): Column | undefined {
  return BY_HEADER.get(table)?.get(headerKey(header));
}

export function isHeader(text: string): boolean {
  return TABLE_NAMES.some((table) => columnFor(table, text));
}
