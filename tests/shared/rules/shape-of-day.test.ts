import { describe, it } from 'vitest';
import { only } from '@shared/model/selection';
import { verify } from '../../support/judge';
import { TinySchool } from '../../support/tiny-school';

const maths = (...lessons: string[]) => new TinySchool().course('Maths/7A/AB', lessons);
const who = only('groups', 1);

function onTwoSites(...lessons: string[]) {
  const given = maths(...lessons);
  given.room('N1', { building: 'North' });
  given.room('S1', { building: 'South' });
  return given;
}

describe('gaps', () => {
  it('counts each gap over the limit of a day', () => {
    verify(maths('Mon 1', 'Mon 5', 'Tue 2', 'Tue 4'), { kind: 'gaps', who, per: 'day', limit: 1 })
      .reads('7A has at most 1 gap a day')
      .isMissedBy(2)
      .saying('7A has 3 gaps on Mon; at most 1 is allowed')
      .marking(1, 2);
  });

  it('adds up the gaps of a week', () => {
    verify(maths('Mon 1', 'Mon 3', 'Tue 2', 'Tue 4'), { kind: 'gaps', who, per: 'week', limit: 0 })
      .reads('7A has no gaps')
      .isMissedBy(2)
      .saying('7A has 2 gaps in the week; none is allowed');
  });

  it('takes neither a break nor time away for a gap', () => {
    const given = maths('Mon 1', 'Mon 4').pause(2);
    given.rules.must({ kind: 'unavailable', who, slots: [given.slot('Mon 3')] });
    verify(given, { kind: 'gaps', who, per: 'day', limit: 0 }).holds();
  });
});

describe('earlyStart', () => {
  it('counts each late day, and each further period of lateness', () => {
    verify(maths('Mon 1', 'Tue 4'), { kind: 'earlyStart', who, lateDays: 0 })
      .reads('7A starts the day in the first period')
      .isMissedBy(3)
      .saying('7A starts 3 periods late on Tue', '7A starts late on 1 day; none is allowed');
  });

  it('lets some days start in the second period', () => {
    verify(maths('Mon 2', 'Tue 1'), { kind: 'earlyStart', who, lateDays: 1 })
      .reads('7A starts the day in the first period, or in the second on at most 1 day')
      .holds();
  });
});

describe('span', () => {
  it('counts each period over, from the first lesson to the last', () => {
    verify(maths('Mon 1', 'Mon 5-6'), { kind: 'span', who, limit: 4, oneLongerDay: false })
      .reads('7A has days that span at most 4 periods')
      .isMissedBy(2)
      .saying("7A's Mon spans 6 periods; at most 4 are allowed");
  });

  it('forgives one period on one day if asked', () => {
    verify(maths('Mon 1-5', 'Tue 1-5'), { kind: 'span', who, limit: 4, oneLongerDay: true })
      .reads('7A has days that span at most 4 periods, or one more once a week')
      .isMissedBy(1);
  });
});

describe('rest', () => {
  it('counts each period of rest too few overnight', () => {
    verify(maths('Mon 5', 'Tue 1', 'Fri 6'), { kind: 'rest', who, limit: 3, circular: false })
      .reads("7A rests for at least 3 periods between one day's lessons and the next day's")
      .isMissedBy(2)
      .saying('7A rests for 1 period from Mon to Tue; at least 3 are needed')
      .marking(1, 2);
  });

  it('goes from the last day to the first only in a circular week', () => {
    const given = maths('Mon 1', 'Fri 6');
    verify(given, { kind: 'rest', who, limit: 2, circular: false }).holds();
    verify(given, { kind: 'rest', who, limit: 2, circular: true })
      .reads(
        "7A rests for at least 2 periods between one day's lessons and the next day's, and between the last day and the first",
      )
      .isMissedBy(2);
  });
});

describe('isolated', () => {
  it('counts each single period with no neighbour', () => {
    verify(maths('Mon 1', 'Mon 2', 'Mon 4', 'Tue 1-2'), { kind: 'isolated', who })
      .reads('7A never has a single period on its own')
      .isMissedBy(1)
      .saying('7A has nothing next to Maths (7A, AB) on Mon period 4');
  });
});

describe('tagGap', () => {
  it('counts each pair too close, in the given order only', () => {
    const given = new TinySchool()
      .course('PE/7A', ['Mon 1', 'Tue 2', 'Wed 1'], { tags: ['sport'] })
      .course('Maths/7A', ['Mon 2', 'Tue 1', 'Wed 3'], { tags: ['hard'] });
    verify(given, { kind: 'tagGap', who, firstTag: 'sport', secondTag: 'hard', limit: 1 })
      .reads('7A has at least 1 period between a lesson tagged sport and a later one tagged hard')
      .isMissedBy(1)
      .saying(
        '7A has Maths (7A) on Mon period 2 too soon after PE (7A); they need at least 1 period between them',
      );
  });
});

describe('buildingChanges', () => {
  it('counts each change over the limit, passing over rooms in no building', () => {
    const given = onTwoSites(
      'Mon 1 in N1',
      'Mon 2 in Field',
      'Mon 3 in S1',
      'Mon 4 in N1',
      'Tue 1 in S1',
    );
    verify(given, { kind: 'buildingChanges', who, per: 'day', limit: 1 })
      .reads('7A has at most 1 building change a day')
      .isMissedBy(1)
      .saying('7A has 2 building changes on Mon; at most 1 is allowed');
    verify(given, { kind: 'buildingChanges', who, per: 'week', limit: 2 }).holds();
  });
});

describe('buildingGap', () => {
  it('counts each change made in a hurry', () => {
    verify(onTwoSites('Mon 1 in N1', 'Mon 2 in S1', 'Mon 4 in N1'), {
      kind: 'buildingGap',
      who,
      limit: 1,
    })
      .reads('7A has at least 1 period to change building')
      .isMissedBy(1)
      .saying(
        '7A has too little time to get from North to South for Maths (7A, AB) on Mon period 2',
      )
      .marking(1, 2);
  });
});
