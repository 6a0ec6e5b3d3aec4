import { evaluate } from '@shared/rules/evaluate';
import { describe, expect, it } from 'vitest';
import { ALL_LESSONS, only } from '@shared/model/selection';
import { verify } from '../../support/judge';
import { TinySchool } from '../../support/tiny-school';

const maths = (...lessons: string[]) => new TinySchool().course('Maths/7A/AB', lessons);
const lessons = ALL_LESSONS;

describe('rooms', () => {
  it('counts each lesson held elsewhere or nowhere', () => {
    const given = maths('Mon 1 in Lab', 'Tue 1 in Hall', 'Wed 1');
    verify(given, { kind: 'rooms', lessons, roomIds: [given.room('Lab'), given.room('R1')] })
      .reads('All lessons are held in Lab or R1')
      .isMissedBy(2)
      .saying(
        'Maths (7A, AB) on Tue period 1 is in Hall; it belongs in Lab or R1',
        'Maths (7A, AB) on Wed period 1 is in no room; it belongs in Lab or R1',
      );
  });
});

describe('homeRoom', () => {
  it('counts each lesson away from home', () => {
    const given = maths('Mon 1 in R1', 'Tue 1 in Hall');
    verify(given, { kind: 'homeRoom', who: only('groups', 1), roomIds: [given.room('R1')] })
      .reads('7A has the home room R1')
      .isMissedBy(1)
      .saying('Maths (7A, AB) on Tue period 1 is in Hall; its home room is R1');
  });

  it('as a must, is what a lesson falls back on when it misses a preferred room', () => {
    const given = maths('Mon 1 in Lab', 'Tue 1 in R1', 'Wed 1');
    given.rules.wish(1, { kind: 'rooms', lessons: { by: 'match' }, roomIds: [given.room('Lab')] });
    given.rules.must({ kind: 'homeRoom', who: only('groups', 1), roomIds: [given.room('R1')] });
    expect(
      evaluate(given.index, given.placements).brokenMusts.map(({ message }) => message),
    ).toEqual(['Maths (7A, AB) on Wed period 1 is in no room; its home room is R1']);
  });

  it('leaves joint lessons alone, and those that have a room of their own', () => {
    const given = maths('Mon 1 in Lab').course('PE/7A+7B', ['Tue 1 in Gym']);
    given.rules.must({
      kind: 'rooms',
      lessons: { by: 'courses', ids: [1] },
      roomIds: [given.room('Lab')],
    });
    verify(given, {
      kind: 'homeRoom',
      who: only('groups', 1),
      roomIds: [given.room('R1')],
    }).holds();
  });
});

describe('ordinaryRooms', () => {
  it('counts each lesson in neither an ordinary room nor one that it was given', () => {
    const given = maths('Mon 1 in R1', 'Tue 1 in Lab').course('Physics/7A', ['Wed 1 in Lab']);
    given.rules.wish(1, {
      kind: 'rooms',
      lessons: { by: 'courses', ids: [2] },
      roomIds: [given.room('Lab')],
    });
    verify(given, { kind: 'ordinaryRooms', lessons, roomIds: [given.room('R1')] })
      .reads('All lessons need a room: R1, unless a rule gives them another')
      .isMissedBy(1)
      .saying('Maths (7A, AB) on Tue period 1 is in Lab; it needs R1');
  });
});

describe('capacity', () => {
  it('counts each student without a seat; a room of unknown size seats all', () => {
    const given = maths('Mon 1 in R1', 'Tue 1 in Hall');
    given.group('7A', { students: 28 });
    given.room('R1', { capacity: 24 });
    verify(given, { kind: 'capacity', lessons })
      .reads('All lessons are in rooms that seat their students')
      .isMissedBy(4)
      .saying('Maths (7A, AB) on Mon period 1 is in R1, which seats 24 of its 28 students');
  });
});

describe('departmentRooms', () => {
  it('counts each lesson outside a department that has rooms', () => {
    const given = new TinySchool()
      .course('Physics/7A', ['Mon 1 in Lab', 'Tue 1 in R1'], { department: 'Science' })
      .course('Art/7A', ['Wed 1 in R1'], { department: 'Arts' });
    given.room('Lab', { department: 'Science' });
    verify(given, { kind: 'departmentRooms', lessons })
      .reads('All lessons are in a room of their department, if it has one')
      .isMissedBy(1)
      .saying('Physics (7A) on Tue period 1 is in R1, outside the rooms of Science');
  });
});

describe('fewRooms', () => {
  it('counts each room beyond the limit', () => {
    verify(maths('Mon 1 in R1', 'Tue 1 in R2', 'Wed 1 in R3', 'Thu 1 in R1'), {
      kind: 'fewRooms',
      lessons,
      perCourse: true,
      limit: 1,
    })
      .reads('Within each course, all lessons use at most 1 room')
      .isMissedBy(2)
      .saying('The lessons of Maths (7A, AB) use 3 rooms; at most 1 is allowed');
  });
});

describe('sameRoomInARow', () => {
  it('counts each pair in a row that changes room', () => {
    verify(maths('Mon 1 in R1', 'Mon 2 in R2', 'Mon 4 in R3'), {
      kind: 'sameRoomInARow',
      lessons,
      perCourse: true,
    })
      .reads('Within each course, all lessons stay in one room when they follow one another')
      .isMissedBy(1)
      .saying(
        'Maths (7A, AB) on Mon period 1 and Maths (7A, AB) on Mon period 2 are in different rooms',
      );
  });
});
