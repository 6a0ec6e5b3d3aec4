import { describe, expect, it } from 'vitest';
import { ALL_LESSONS } from '@shared/model/selection';
import { verify, violationsOf } from '../../support/judge';
import { TinySchool } from '../../support/tiny-school';

const maths = (...lessons: string[]) => new TinySchool().course('Maths/7A/AB', lessons);
const eachCourse = { lessons: ALL_LESSONS, perCourse: true };

describe('spread', () => {
  it('counts each pair of a course on one day', () => {
    verify(maths('Mon 1', 'Mon 3', 'Tue 1').course('Art/7A', ['Tue 2']), {
      kind: 'spread',
      ...eachCourse,
      minDays: 1,
      sameDay: 'any',
    })
      .reads('Within each course, all lessons are on different days')
      .isMissedBy(1)
      .saying(
        'Maths (7A, AB) on Mon period 1 and Maths (7A, AB) on Mon period 3 are on the same day',
      )
      .marking(1, 2);
  });

  it('counts the days by which a pair is too close', () => {
    verify(maths('Mon 1', 'Tue 1', 'Fri 1'), {
      kind: 'spread',
      ...eachCourse,
      minDays: 3,
      sameDay: 'any',
    })
      .reads('Within each course, all lessons are at least 3 days apart')
      .isMissedBy(2)
      .saying(
        'Maths (7A, AB) on Mon period 1 and Maths (7A, AB) on Tue period 1 are less than 3 days apart',
      );
  });

  it('as a wish, can still forbid three on one day', () => {
    const { sentence, broken } = violationsOf(
      maths('Mon 1', 'Mon 2', 'Mon 3'),
      { kind: 'spread', ...eachCourse, minDays: 1, sameDay: 'two' },
      false,
    );
    expect(sentence).toBe(
      'Within each course, all lessons are on different days, and never three on one day',
    );
    expect(broken).toMatchObject([
      { cost: 0, message: 'Maths (7A, AB) has 3 lessons on Mon; at most 2 are allowed' },
    ]);
  });

  it('as a wish, can still demand that two on one day are in a row', () => {
    const rule = { kind: 'spread', ...eachCourse, minDays: 1, sameDay: 'twoAdjacent' } as const;
    expect(violationsOf(maths('Mon 1', 'Mon 2'), rule, false)).toMatchObject({
      broken: [],
      missed: [{ amount: 1 }],
    });
    expect(violationsOf(maths('Mon 1', 'Mon 3'), rule, false).broken).toMatchObject([
      {
        message:
          'Maths (7A, AB) on Mon period 1 and Maths (7A, AB) on Mon period 3 share a day but are not next to each other',
      },
    ]);
  });
});

describe('withinDays', () => {
  it('counts the days by which a pair is too far apart', () => {
    verify(maths('Mon 1', 'Thu 1'), { kind: 'withinDays', ...eachCourse, maxDays: 1 })
      .reads('Within each course, all lessons are at most 1 day apart')
      .isMissedBy(2)
      .saying('Maths (7A, AB) on Mon period 1 and Maths (7A, AB) on Thu period 1 are 3 days apart');
  });

  it('keeps lessons on one day with a limit of none', () => {
    verify(maths('Mon 1', 'Mon 4'), { kind: 'withinDays', ...eachCourse, maxDays: 0 })
      .reads('Within each course, all lessons are on the same day')
      .holds();
  });
});

describe('daysCovered', () => {
  it('counts each day too few', () => {
    verify(maths('Mon 1', 'Mon 2', 'Mon 3'), { kind: 'daysCovered', ...eachCourse, minDays: 3 })
      .reads('Within each course, all lessons cover at least 3 days')
      .isMissedBy(2)
      .saying('The lessons of Maths (7A, AB) cover 1 day; at least 3 are needed');
  });

  it('trusts an unplaced lesson to add a day', () => {
    verify(maths('Mon 1', 'unplaced'), { kind: 'daysCovered', ...eachCourse, minDays: 2 }).holds();
  });
});

describe('gapBetween', () => {
  it('counts the periods by which a pair on one day is too close', () => {
    verify(maths('Mon 1-2', 'Mon 4', 'Tue 3'), { kind: 'gapBetween', ...eachCourse, limit: 3 })
      .reads(
        'Within each course, all lessons have at least 3 periods between them when on the same day',
      )
      .isMissedBy(2)
      .saying(
        'Maths (7A, AB) on Mon period 1 and Maths (7A, AB) on Mon period 4 need at least 3 periods between them',
      );
  });
});
