import type { Entry } from '../layout/entry';
import { wholeNumber, type Row } from '../row';
import type { Draft } from './draft';

/** The columns Min Days, Weight and Consecutive of FET's CSV. Its weight is a percentage. */
export function addSpreads({ courses, rules }: Draft): void {
  const cellsOf = (row: Row<'Courses'>): Entry['cells'] => row.cells;
  const asking = courses.filter(
    ({ course, row }) => course.lessons.length > 1 && wholeNumber(cellsOf(row)['Min days'] ?? ''),
  );
  const alike = Map.groupBy(asking, ({ row }) =>
    [cellsOf(row)['Min days'], cellsOf(row).Weight, cellsOf(row).Consecutive].join('|'),
  );
  for (const own of alike.values()) {
    const { 'Min days': days = '', Weight = '', Consecutive = '' } = cellsOf(own[0].row);
    const percent = Number(Weight.replace(',', '.') || 100);
    if (!(percent >= 0 && percent <= 100))
      own[0].row.fail('Weight must be a percentage from 0 to 100.');
    const body = {
      kind: 'spread',
      lessons: { by: 'courses', ids: own.map(({ course }) => course.id) },
      perCourse: true,
      minDays: wholeNumber(days) ?? 1,
      sameDay: /^(1|true|yes)$/i.test(Consecutive) ? 'twoAdjacent' : 'any',
    } as const satisfies Parameters<typeof rules.must>[0];
    if (percent === 100) rules.must(body);
    else rules.wish(percent / 100, body);
  }
}
