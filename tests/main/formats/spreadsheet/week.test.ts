import { describe, expect, it } from 'vitest';
import { timetableCsv } from '@main/formats/spreadsheet/timetable-csv';
import { placeAt } from '@shared/model/timetable';
import { HEAD, load, MATHS, problemsOf } from './support';

const WEEK =
  'Period,Start,End,Break,Days\n1,8:30,9.15,,\nTea,9:15,9:30,yes,\n2,9:30,1:15 pm,,Mon-Thu';
const away = (text) => ({ courses: MATHS, teachers: `Teacher,Unavailable\nAB,"${text}"` });
async function slotsOf(tables, options) {
  const { rules } = await load(tables, options);
  return rules('unavailable')[0]
    .slots.map((slot) => slot.join(':'))
    .join(' ');
}

describe('the week', () => {
  it('has bells, breaks and short days from its table', async () => {
    const { week } = await load({ courses: MATHS, week: WEEK });
    expect(week.periods[2]).toEqual({ name: '2', start: '09:30', end: '13:15' });
    expect(week.breaks.map(({ label }) => label)).toEqual([...Array(5).fill('Tea'), '']);
    expect(week.breaks.at(-1)).toMatchObject({ day: 4, period: 2 });
  });

  it('lets a period be a break on one day', async () => {
    const { week } = await load({
      courses: MATHS,
      week: 'Period,Break,Days\n1,Assembly,Wed\n1,,\n2,,',
    });
    expect(week.breaks).toEqual([{ day: 2, period: 0, label: 'Assembly' }]);
  });

  it.each([
    ['Sun-Thu', 'Sun,Mon,Tue,Wed,Thu'],
    ['Mon-Sat', 'Mon,Tue,Wed,Thu,Fri,Sat'],
    ['Sat', 'Mon,Tue,Wed,Thu,Fri,Sat'],
    ['Lun + Mar + Mer', 'Lun,Mar,Mer'],
    ['6', 'Mon,Tue,Wed,Thu,Fri,Sat'],
  ])('takes its days from %s', async (days, expected) => {
    expect(
      (await load({ courses: MATHS, week: `Period,Days\n1,${days}\n2,` })).week.days.join(),
    ).toBe(expected);
  });

  it.each([
    ['Period,Start\n1,noon', 'Start is "noon"'],
    ['Period,Start,End\n1,12:30,1:15', 'End 01:15 is not after Start 12:30'],
    ['Period\n1\n1', 'listed twice'],
    ['Period,Days\n1,\n2,Mon-Thr', 'row 3: Days is "Mon-Thr"'],
    ['Period,Days\n1,Mon-Fri\n2,Mon + Tus', 'row 3: Days is "Mon + Tus"'],
  ])('refuses %j', async (week, cause) => {
    expect((await problemsOf({ courses: MATHS, week }))[0]).toContain(cause);
  });

  it('takes its size from the options', async () => {
    const { index, notes } = await load({ courses: MATHS }, { days: 4, periods: 3 });
    expect([index.days, index.periods]).toEqual([4, 3]);
    expect(notes).not.toContain('week');
  });

  it('otherwise holds the busiest teacher on the days left, and says so', async () => {
    const { notes } = await load({ ...away('Mon; Tue'), courses: `${HEAD}\nMaths,7A,AB,22` });
    expect(notes).toContain('5 days of 8 periods');
  });
});

describe('Unavailable', () => {
  it('names the first and last day when a time is not in the week', async () => {
    const [problem] = await problemsOf(away('Funday'), { days: 6, periods: 4 });
    expect(problem).toContain('the days Mon to Sat and the periods 1 to 4');
  });

  it.each([
    ['Mon; Thu 1-2; Fri 1,3', '0:0 0:1 0:2 3:0 3:1 4:0 4:2'],
    ['tuesday 2, WED 3', '1:1 2:2'],
    ['Mon-Tue 1', '0:0 1:0'],
    ['Mon, Fri', '0:0 0:1 0:2 4:0 4:1 4:2'],
    ['Thu P2 – P3', '3:1 3:2'],
  ])('reads %s', async (text, slots) => {
    expect(await slotsOf(away(text), { days: 5, periods: 3 })).toBe(slots);
  });

  it('counts periods as the Week table does', async () => {
    expect(await slotsOf({ ...away('Mon 2'), week: WEEK })).toBe('0:2');
  });

  it.each(['Mon 4', 'Sat', 'mornings', 'Mon 3-1', '2'])('refuses %s', async (text) => {
    const [problem] = await problemsOf(away(text), { days: 5, periods: 3 });
    expect(problem).toContain(`teachers.csv, row 2: Unavailable "${text}" is not a time`);
  });

  it('asks which Monday is meant in a ten-day cycle', async () => {
    const cycle = { days: 10, periods: 3 };
    expect((await problemsOf(away('Mon 2'), cycle))[0]).toContain('can be read in two ways');
    expect(await slotsOf(away('Mon: 2; Mon 2: 3'), cycle)).toBe('0:1 5:2');
  });
});

describe('the timetable as CSV', () => {
  it('numbers periods as the school does, and puts unplaced lessons last', async () => {
    const { index } = await load({
      courses: `${HEAD},Room\nMaths,7A+7B,"Smith, J.",2,R1`,
      week: WEEK,
    });
    expect(timetableCsv(index, { 2: placeAt(1, 2, 1) })).toBe(
      'Day,Period,Length,Subject,Groups,Teachers,Room\nTue,2,1,Maths,7A+7B,"Smith, J.",R1\n,,1,Maths,7A+7B,"Smith, J.",\n',
    );
  });

  it('disarms formulas', async () => {
    const { index } = await load({ courses: `${HEAD}\n=1*2,@7,Ann-Marie,1` });
    expect(timetableCsv(index, {})).toContain(",,1,'=1*2,'@7,Ann-Marie,");
  });
});

it('lists the starting wishes before the rules from the tables', async () => {
  const { school } = await load(away('Mon'));
  expect([school.rules[0].kind, school.rules.at(-1).kind]).toEqual(['spread', 'unavailable']);
});
