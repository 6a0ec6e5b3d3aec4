import { createHash } from 'node:crypto';
import { counted, namesOf } from '@shared/model/names';
import { occupiedRoomIds } from '@shared/model/timetable';
import { headingOf, type Handout } from '@shared/printing/handout';
import { layOutWeek, type LaidLesson } from '@shared/views/layout';
import { Term } from './term';
import { DAY, MINUTE, stamp, Zone } from './zone';

// iCalendar, as RFC 5545 gives it.

const LONGEST_LINE_BYTES = 75;
const FIRST_SEQUENCE_AT = Date.UTC(2025, 0, 1);

function escaped(text: string): string {
  return text
    .replace(/[\\;,]/g, '\\$&')
    .replace(/\r\n?|\n/g, '\\n')
    .replace(/\p{Cc}/gu, ' ');
}

/** Never inside a letter. */
function folded(line: string): string {
  let [result, bytes] = ['', 0];
  for (const letter of line) {
    const size = Buffer.byteLength(letter);
    if (bytes + size > LONGEST_LINE_BYTES) [result, bytes] = [`${result}\r\n `, 1];
    [result, bytes] = [result + letter, bytes + size];
  }
  return `${result}\r\n`;
}

/** One calendar with the lessons of all the handout's owners, each a weekly event through the term. */
export function writeCalendar(
  handout: Handout,
  now = Date.now(),
): { content: string; notes: string[] } {
  const { index, placements, owners, options, by, clashing } = handout;
  const term = new Term(index.school.week, options, now);
  const zone = new Zone(options.timeZone);
  const [only] = owners.length === 1 ? owners : [];
  // Someone may add both a class's calendar and its teacher's, so each has ids of its own.
  const source = createHash('sha256')
    .update(`${index.school.name}|${by}|${only?.name ?? ''}`)
    .digest('hex')
    .slice(0, 16);

  function eventLines({ lesson, placement, day, period, span }: LaidLesson): string[] {
    const all = term.datesOf(day);
    const held = all.filter((date) => !term.isHoliday(date));
    if (held.length === 0) return [];
    const dates = all.slice(all.indexOf(held[0]), all.indexOf(held[held.length - 1]) + 1);
    const { start, end } = term.timesOf(period, span);
    const at = (property: string, time: number): string =>
      `${property};TZID=${zone.name}:${stamp(time)}`;
    const { subject, groupIds, teacherIds } = lesson.course;
    const [groups, teachers] = [
      namesOf(groupIds, index.groups).join(', '),
      namesOf(teacherIds, index.teachers).join(', '),
    ];
    const rooms = namesOf(occupiedRoomIds(placement), index.rooms).join(', ');
    const summary =
      (clashing.has(lesson.id) ? 'CLASH: ' : '') +
      subject +
      (groups && groups !== only?.name ? ` (${groups})` : '');
    return [
      'BEGIN:VEVENT',
      `UID:${lesson.id}-${source}@chalkline.invalid`,
      `DTSTAMP:${stamp(now)}Z`,
      // A later export then counts as the newer version of the event.
      `SEQUENCE:${Math.max(0, Math.floor((now - FIRST_SEQUENCE_AT) / MINUTE))}`,
      at('DTSTART', dates[0] + start),
      at('DTEND', dates[0] + end),
      `RRULE:FREQ=WEEKLY;INTERVAL=${term.weeks};COUNT=${dates.length}`,
      ...dates.filter((date) => term.isHoliday(date)).map((date) => at('EXDATE', date + start)),
      `SUMMARY:${escaped(summary)}`,
      ...(rooms ? [`LOCATION:${escaped(rooms)}`] : []),
      ...(teachers ? [`DESCRIPTION:${escaped(teachers)}`] : []),
      'END:VEVENT',
    ];
  }

  const { placed, unplaced } = layOutWeek(index, placements, [
    ...new Set(owners.flatMap(({ lessons }) => lessons)),
  ]);
  const lines = [
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    'PRODID:-//Chalkline//Timetable//EN',
    `X-WR-CALNAME:${escaped([only?.name, headingOf(handout)].filter(Boolean).join(' – '))}`,
    ...zone.lines(term.first - 2 * DAY, term.last + 2 * DAY),
    ...placed.flatMap(eventLines),
    'END:VCALENDAR',
  ];
  const lacking =
    unplaced.length > 0
      ? [`${only?.name ?? 'The calendar'} lacks ${counted(unplaced.length, 'unplaced lesson')}.`]
      : [];
  return { content: lines.map(folded).join(''), notes: [...term.notes, ...lacking] };
}
