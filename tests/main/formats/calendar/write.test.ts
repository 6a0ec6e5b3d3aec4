import ICAL from 'ical.js';
import { expect, it } from 'vitest';
import { writeCalendar } from '@main/formats/calendar/write';
import { handout } from '../../../support/handout';
import { TinySchool } from '../../../support/tiny-school';

/** The clocks go forward in London on 28 March 2027. */
const SPRING = { term: ['2027-03-16', '2027-04-13'], timeZone: 'Europe/London' };

function school(days = 5) {
  const given = new TinySchool(days, 2);
  Object.assign(given.school.week.periods[0], { start: '09:00', end: '09:50' });
  Object.assign(given.school.week.periods[1], { start: '10:00', end: '10:50' });
  return given;
}

/** As another program reads them, by the file's own time zone. */
function eventsIn(content: string) {
  return new ICAL.Component(ICAL.parse(content)).getAllSubcomponents('vevent').map((part) => {
    const event = new ICAL.Event(part);
    const times = [];
    for (let all = event.iterator(), next; (next = all.next());)
      times.push(next.toJSDate().toISOString().slice(5, 16));
    return { event, times };
  });
}
const write = (given, options = SPRING, now = undefined) =>
  writeCalendar(handout(given, {}, options), now);

it('repeats through the term at the same local time, less the holidays', () => {
  const given = school().course('Maths/7A/AB', ['Mon 1-2 in R1', 'Tue 2']);
  const { content, notes } = write(given, { ...SPRING, holidays: [['2027-04-05', '2027-04-09']] });
  const [double, single] = eventsIn(content);
  expect(double.times).toEqual(['03-22T09:00', '03-29T08:00', '04-12T08:00']);
  expect(single.times).toEqual(['03-16T10:00', '03-23T10:00', '03-30T09:00', '04-13T09:00']);
  expect([double.event.summary, double.event.location, double.event.duration.toString()]).toEqual([
    'Maths',
    'R1',
    'PT1H50M',
  ]);
  expect(notes).toEqual([]);
});

it('follows clocks that go back by half an hour', () => {
  const [{ times }] = eventsIn(
    write(school().course('Art/7A', ['Wed 1']), {
      term: ['2027-03-31', '2027-04-07'],
      timeZone: 'Australia/Lord_Howe',
    }).content,
  );
  expect(times).toEqual(['03-30T22:00', '04-06T22:30']);
});

it('holds the second week of a cycle every other week', () => {
  const given = school(10).course('Art/7A', ['Mon 1', 'Tue 1']);
  given.placements[1].day = 5;
  expect(
    eventsIn(write(given).content).map(({ times }) => times.map((time) => time.slice(0, 5)).join()),
  ).toEqual(['03-16,03-30,04-13', '03-22,04-05']);
});

it('keeps the id of a lesson that has moved, and counts the export as newer', () => {
  const given = school().course('Art/7A', ['Mon 1', 'Tue 1']);
  const before = eventsIn(write(given, SPRING, Date.UTC(2027, 0, 1)).content).map(
    ({ event }) => event,
  );
  given.placements[1].day = 4;
  const after = eventsIn(write(given, SPRING, Date.UTC(2027, 0, 2)).content).map(
    ({ event }) => event,
  );
  expect(after.map(({ uid }) => uid)).toEqual([before[1].uid, before[0].uid]);
  expect(before[0].uid).not.toBe(before[1].uid);
  expect(after[0].sequence).toBeGreaterThan(before[0].sequence);
});

it('keeps text as text, in short lines', () => {
  const subject = `"a", b;\\n\nEND:VEVENT\n${'数学'.repeat(40)}`;
  const { content } = write(school().course('Art/7A', ['Mon 1'], { subject }));
  expect(eventsIn(content).map(({ event }) => event.summary)).toEqual([subject]);
  expect(
    Math.max(...content.split('\r\n').map((line) => Buffer.byteLength(line))),
  ).toBeLessThanOrEqual(75);
});

it('owns up to what it guessed, and refuses what it cannot', () => {
  const { notes } = write(new TinySchool().course('Art/7A', ['Mon 1', 'unplaced']), {});
  expect(notes.join()).toMatch(/No term is set.*bell time.*lacks 1 unplaced lesson/);
  expect(() => write(school(), { timeZone: 'Mars' })).toThrow('no time zone "Mars"');
  expect(() => write(school(8))).toThrow('the weekday of "Day 1"');
});

it.each([
  [['Thứ 2', 'Thứ 3'], '03-16'],
  [['Sunday', 'Munday'], '03-22'],
  [['Mon 1 Mar', 'Wed 3 Mar'], '03-17'],
])('finds the second of the days %j', (days, date) => {
  const given = school(2).course('Art/7A', ['Tue 1']);
  given.school.week.days = days;
  expect(eventsIn(write(given).content)[0].times[0].slice(0, 5)).toBe(date);
});

it('refuses halves of days, and a rota of seven', () => {
  for (const days of [['Mon AM', 'Mon PM', 'Tue AM'], [...'ABCDEFG']]) {
    const given = school(days.length);
    given.school.week.days = days;
    expect(() => write(given)).toThrow(/^A calendar/);
  }
});

it("reads bells from periods' names, on a clock of twelve hours", () => {
  const given = new TinySchool(5, 4).course('Art/7A', ['Tue 1', 'Tue 2', 'Tue 3-4']);
  ['06:45', '1ª 11:15 - FP11:15', '12:30-1:30', '1:30-2:30'].forEach(
    (name, at) => (given.school.week.periods[at].name = name),
  );
  expect(
    eventsIn(write(given).content).map(
      ({ event, times }) => `${times[0].slice(6)} ${event.duration}`,
    ),
  ).toEqual(['06:45 PT45M', '11:15 PT1H15M', '12:30 PT2H']);
});
