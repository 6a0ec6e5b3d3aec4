import { describe, it } from 'vitest';
import { everyone, only } from '@shared/model/selection';
import { verify } from '../../support/judge';
import { TinySchool } from '../../support/tiny-school';

const maths = (...lessons: string[]) => new TinySchool().course('Maths/7A/AB', lessons);
const who = only('teachers', 1);

describe('unavailable', () => {
  it('counts each period taught while the teacher is away', () => {
    const given = maths('Mon 2-4', 'Tue 1');
    verify(given, {
      kind: 'unavailable',
      who,
      slots: ['Mon 1', 'Mon 2', 'Mon 3'].map((slot) => given.slot(slot)),
    })
      .reads('AB is unavailable on Mon 1–3')
      .isMissedBy(2)
      .saying('AB is unavailable for Maths (7A, AB) on Mon period 2')
      .marking(1);
  });

  it('closes rooms too', () => {
    const given = maths('Mon 1 in Lab', 'Tue 1 in Hall');
    const slots = [given.slot('Mon 1'), given.slot('Tue 1')];
    verify(given, {
      kind: 'unavailable',
      who: { of: 'rooms', except: true, ids: [given.room('Hall')] },
      slots,
    })
      .reads('Every room except Hall is unavailable on Mon–Tue 1')
      .isMissedBy(1)
      .saying('Lab is unavailable for Maths (7A, AB) on Mon period 1');
  });
});

describe('daysPerWeek', () => {
  it('counts each day too many', () => {
    verify(maths('Mon 1', 'Mon 2', 'Tue 1', 'Fri 1'), {
      kind: 'daysPerWeek',
      who,
      bound: 'atMost',
      limit: 1,
    })
      .reads('AB has lessons on at most 1 day a week')
      .isMissedBy(2)
      .saying('AB has lessons on 3 days; at most 1 is allowed');
  });

  it('counts each day too few', () => {
    verify(maths('Mon 1'), { kind: 'daysPerWeek', who, bound: 'atLeast', limit: 3 })
      .reads('AB has lessons on at least 3 days a week')
      .isMissedBy(2)
      .saying('AB has lessons on 1 day; at least 3 are needed');
  });

  it('counts only the days that reach into the given periods', () => {
    verify(maths('Mon 4-5', 'Tue 6', 'Wed 4'), {
      kind: 'daysPerWeek',
      who,
      bound: 'atMost',
      limit: 1,
      within: { from: 4, to: 5 },
    })
      .reads('AB has lessons from period 5 to period 6 on at most 1 day a week')
      .isMissedBy(1)
      .marking(1, 2);
  });
});

describe('maxPerDay', () => {
  it('counts each period over as a must, and the day once as a wish', () => {
    verify(maths('Mon 1-3', 'Mon 5', 'Tue 1-2'), { kind: 'maxPerDay', who, limit: 2 })
      .reads('AB has at most 2 periods a day')
      .isMissedBy(2, { timesAsWish: 1 })
      .saying('AB has 4 periods on Mon; at most 2 are allowed')
      .marking(1, 2);
  });

  it('with a tag, counts only the lessons that have it', () => {
    const given = maths('Mon 1-3').course('PE/7A', ['Mon 4-5'], { tags: ['sport'] });
    verify(given, { kind: 'maxPerDay', who: everyone('groups'), limit: 1, tag: 'sport' })
      .reads('Every group has at most 1 period tagged sport a day')
      .isMissedBy(1)
      .saying('7A has 2 periods tagged sport on Mon; at most 1 is allowed');
  });
});

describe('minPerDay', () => {
  it('counts each period that a day with lessons is short', () => {
    verify(maths('Mon 1', 'Tue 1-3'), { kind: 'minPerDay', who, limit: 3, allowEmptyDays: true })
      .reads('AB has at least 3 periods on a day with lessons')
      .isMissedBy(2)
      .saying('AB has 1 period on Mon; at least 3 are needed');
  });

  it('counts empty days unless they are allowed', () => {
    verify(maths('Mon 1-2'), { kind: 'minPerDay', who, limit: 2, allowEmptyDays: false })
      .reads('AB has at least 2 periods every day')
      .isMissedBy(8);
  });
});

describe('maxPerWeek', () => {
  it('counts each period over', () => {
    verify(maths('Mon 1-3', 'Fri 1-2'), { kind: 'maxPerWeek', who, limit: 3 })
      .reads('AB has at most 3 periods a week')
      .isMissedBy(2)
      .saying('AB has 5 periods a week; at most 3 are allowed');
    verify(maths('Mon 1-3'), { kind: 'maxPerWeek', who, limit: 3 }).holds();
  });
});

describe('maxInARow', () => {
  it('counts each period over as a must, and the run once as a wish', () => {
    verify(maths('Mon 1-2', 'Mon 3-4', 'Mon 6'), { kind: 'maxInARow', who, limit: 2 })
      .reads('AB has at most 2 periods in a row')
      .isMissedBy(2, { timesAsWish: 1 })
      .saying('AB has 4 periods in a row on Mon; at most 2 are allowed')
      .marking(1, 2);
  });

  it('starts again after a break', () => {
    verify(maths('Mon 1-2', 'Mon 4-5').pause(3), { kind: 'maxInARow', who, limit: 2 }).holds();
  });
});

describe('evenDays', () => {
  it('counts each period by which a day is off its share', () => {
    verify(maths('Mon 1-3', 'Tue 1', 'Wed 1-2', 'Thu 1'), { kind: 'evenDays', who })
      .reads('AB has days of even length')
      .isMissedBy(2)
      .saying(
        'AB has 3 periods on Mon; an even share is 1 or 2',
        'AB has 0 periods on Fri; an even share is 1 or 2',
      );
  });

  it('shares the load among the days that a part-timer works', () => {
    const given = new TinySchool(3, 2).course('Maths/7A/AB', ['Mon 1-2', 'Tue 1-2']);
    given.rules.must({
      kind: 'unavailable',
      who,
      slots: [given.slot('Wed 1'), given.slot('Wed 2')],
    });
    verify(given, { kind: 'evenDays', who }).holds();
  });
});
