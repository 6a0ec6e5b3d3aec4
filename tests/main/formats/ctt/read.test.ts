import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readCtt } from '@main/formats/ctt/read';
import { cttSolution } from '@main/formats/ctt/solution';
import { InputError } from '@shared/model/input-error';
import { schoolSchema } from '@shared/model/school';
import { SchoolIndex } from '@shared/model/school-index';
import { placeAt } from '@shared/model/timetable';
import { evaluate } from '@shared/rules/evaluate';

const TERM = `Name: Small term
Courses: 2
Rooms: 2
Days: 2
Periods_per_day: 3
Curricula: 2
Constraints: 1

COURSES:
Algebra T1 2 2 30
Botany T2 1 1 10

ROOMS:
Hall 40
Attic 25

CURRICULA:
First 2 Algebra Botany
Second 1 Botany

UNAVAILABILITY_CONSTRAINTS:
Botany 1 2

END.
`;

const read = (text, encoding = 'utf8') =>
  readCtt({ name: 'term.ctt', bytes: Buffer.from(text, encoding) });
const index = new SchoolIndex(read(TERM).school);

describe('a .ctt file', () => {
  it('is priced by the four costs of the competition', () => {
    const result = evaluate(index, {
      1: placeAt(0, 0, 1),
      2: placeAt(0, 2, 2),
      3: placeAt(0, 1, 1),
    });
    expect(result.valid).toBe(true);
    expect(Object.fromEntries(result.missedWishes.map(({ kind, cost }) => [kind, cost]))).toEqual({
      capacity: 5,
      daysCovered: 5,
      isolated: 2,
      fewRooms: 1,
    });
  });

  it('demands a room and keeps a course out of its closed slots', () => {
    const result = evaluate(index, { 1: placeAt(0, 0), 2: placeAt(1, 0, 1), 3: placeAt(1, 2, 1) });
    expect(result.brokenMusts.map(({ kind }) => kind)).toEqual(['ordinaryRooms', 'times']);
  });

  it('reads the same in UTF-16 with Windows line ends', () => {
    expect(read(`\ufeff${TERM.replaceAll('\n', '\r\n')}`, 'utf16le')).toEqual(read(TERM));
  });

  it.each([
    ['T1 2 2', 'T1 two 2', 'line 10: the number of lectures must be a whole number'],
    ['Attic 25', 'Attic', 'line 15: expected 2 values'],
    ['Attic 25', 'Hall 25', 'line 15: the room "Hall" is listed twice'],
    ['1 Botany', '1 Zoology', 'line 19: the course "Zoology" is not in COURSES'],
    ['First 2', 'First 3', 'line 18: the curriculum "First" gives its size as "3"'],
    ['Botany 1 2', 'Botany 2 2', 'line 22: the day must be a whole number from 0 to 1'],
    ['Botany 1 2', '', 'line 7: the header says "1"'],
    ['Days: 2', '', 'term.ctt: the header lacks Days'],
  ])('names the line when %s becomes %s', (from, to, message) => {
    expect(() => read(TERM.replace(from, to))).toThrow(message);
  });

  it('gives a sound school or an input error however it is mangled', () => {
    const mangled = fc
      .tuple(fc.nat(TERM.length), fc.nat(8), fc.string({ maxLength: 4 }))
      .map(([at, cut, put]) => TERM.slice(0, at) + put + TERM.slice(at + cut));
    fc.assert(
      fc.property(mangled, (text) => {
        try {
          schoolSchema.parse(read(text).school);
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it.skipIf(!process.env.CHALKLINE_SHARED)('reads the first term of the competition', () => {
    const bytes = readFileSync(join(process.env.CHALKLINE_SHARED, 'data/ctt/comp01.ctt'));
    const { courses, rooms, groups, lessons } = new SchoolIndex(
      readCtt({ name: 'comp01.ctt', bytes }).school,
    );
    expect([courses.size, rooms.size, groups.size, lessons.size]).toEqual([30, 6, 14, 160]);
  });
});

describe('a .sol file', () => {
  it('has a line for each placed lecture', () => {
    expect(cttSolution(index, { 1: placeAt(0, 0, 1), 3: placeAt(1, 1, 2) })).toBe(
      'Algebra Hall 0 0\nBotany Attic 1 1\n',
    );
  });
});
