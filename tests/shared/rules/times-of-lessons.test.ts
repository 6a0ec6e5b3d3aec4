import { describe, it } from 'vitest';
import { ALL_LESSONS } from '@shared/model/selection';
import { verify } from '../../support/judge';
import { TinySchool } from '../../support/tiny-school';

const maths = (...lessons: string[]) => new TinySchool().course('Maths/7A/AB', lessons);
const course = (id: number) => ({ by: 'courses' as const, ids: [id] });
const mathsAndArt = (first: string, second: string) => maths(first).course('Art/7B', [second]);
const all = { lessons: ALL_LESSONS, perCourse: false };

describe('times', () => {
  it('counts each period outside the slots', () => {
    const given = maths('Mon 1-3');
    verify(given, {
      kind: 'times',
      lessons: course(1),
      slots: [given.slot('Mon 1')],
      applies: 'eachPeriod',
    })
      .reads('The lessons of Maths (7A, AB) are held on Mon 1')
      .isMissedBy(2)
      .saying('Maths (7A, AB) on Mon period 1 is outside its times, Mon 1');
  });

  it('can ask only where a lesson starts', () => {
    const given = maths('Mon 1-3', 'Tue 1-3');
    verify(given, {
      kind: 'times',
      lessons: { by: 'match', subject: 'Maths', length: 3 },
      slots: [given.slot('Mon 1')],
      applies: 'start',
    })
      .reads('All 3-period Maths lessons start on Mon 1')
      .isMissedBy(1)
      .marking(2);
  });
});

describe('together', () => {
  it('counts each pair that starts at different times', () => {
    verify(mathsAndArt('Mon 1', 'Mon 2'), { kind: 'together', ...all, same: 'start' })
      .reads('All lessons start at the same time')
      .isMissedBy(1)
      .saying(
        'Maths (7A, AB) on Mon period 1 and Art (7B) on Mon period 2 do not start at the same time',
      );
  });

  it('can ask for only the same day, or only the same period', () => {
    verify(mathsAndArt('Mon 1', 'Mon 2'), { kind: 'together', ...all, same: 'day' })
      .reads('All lessons start on the same day')
      .holds();
    verify(mathsAndArt('Mon 1', 'Tue 1'), { kind: 'together', ...all, same: 'day' }).isMissedBy(1);
    verify(mathsAndArt('Mon 1', 'Tue 1'), { kind: 'together', ...all, same: 'period' })
      .reads('All lessons start in the same period of the day')
      .holds();
  });
});

describe('apart', () => {
  it('counts each period that a pair shares', () => {
    verify(mathsAndArt('Mon 1-3', 'Mon 2-4'), { kind: 'apart', ...all })
      .reads('All lessons run at different times')
      .isMissedBy(2)
      .saying('Maths (7A, AB) on Mon period 1 and Art (7B) on Mon period 2 overlap');
    verify(mathsAndArt('Mon 1', 'Tue 1'), { kind: 'apart', ...all }).holds();
  });
});

describe('order', () => {
  it('counts each pair out of order in the week', () => {
    verify(mathsAndArt('Tue 1', 'Mon 2'), {
      kind: 'order',
      first: course(1),
      second: course(2),
      relation: 'before',
    })
      .reads('The lessons of Maths (7A, AB) come before the lessons of Art (7B)')
      .isMissedBy(1)
      .saying('Maths (7A, AB) on Tue period 1 is not before Art (7B) on Mon period 2');
  });

  it('can mind the order only within a day', () => {
    const rule = {
      kind: 'order',
      first: course(1),
      second: course(2),
      relation: 'beforeIfSameDay',
    } as const;
    verify(mathsAndArt('Tue 1', 'Mon 2'), rule)
      .reads(
        'The lessons of Maths (7A, AB) come before the lessons of Art (7B) when on the same day',
      )
      .holds();
    verify(mathsAndArt('Mon 3', 'Mon 2'), rule).isMissedBy(1);
  });

  it('lets only a break lie between a lesson and the one right after it', () => {
    const rule = {
      kind: 'order',
      first: course(1),
      second: course(2),
      relation: 'rightBefore',
    } as const;
    verify(mathsAndArt('Mon 1', 'Mon 3').pause(2), rule).holds();
    verify(mathsAndArt('Mon 1', 'Mon 3'), rule)
      .isMissedBy(1)
      .saying('Maths (7A, AB) on Mon period 1 is not right before Art (7B) on Mon period 3');
  });
});

describe('adjacent', () => {
  it('counts a set that is not one run', () => {
    verify(mathsAndArt('Mon 3', 'Mon 1'), { kind: 'adjacent', ...all })
      .reads('All lessons follow one another, in any order')
      .isMissedBy(1)
      .saying(
        'Art (7B) on Mon period 1 and Maths (7A, AB) on Mon period 3 do not follow one another',
      );
    verify(mathsAndArt('Mon 3', 'Mon 1-2'), { kind: 'adjacent', ...all }).holds();
  });

  it('waits until the whole set is placed', () => {
    verify(maths('Mon 1', 'Mon 3', 'unplaced'), { kind: 'adjacent', ...all }).holds();
  });
});

describe('lastInDay', () => {
  it('counts each lesson that its students have another after; the teacher may go on', () => {
    const given = maths('Mon 4', 'Tue 4')
      .course('Art/7A', ['Mon 6'])
      .course('Maths/7B/AB', ['Tue 5']);
    verify(given, { kind: 'lastInDay', lessons: course(1) })
      .reads("The lessons of Maths (7A, AB) end their students' day")
      .isMissedBy(1)
      .saying('Maths (7A, AB) on Mon period 4 is not the last of the day: Art (7A) follows')
      .marking(1, 3);
  });
});

describe('slotsUsed', () => {
  it('counts each chosen slot in use beyond the limit', () => {
    const given = maths('Mon 6', 'Tue 6', 'Wed 1');
    const slots = ['Mon 6', 'Tue 6', 'Wed 6'].map((slot) => given.slot(slot));
    verify(given, { kind: 'slotsUsed', ...all, slots, limit: 1 })
      .reads('All lessons take at most 1 slot out of Mon–Wed 6')
      .isMissedBy(1)
      .saying('The lessons of Maths (7A, AB) take 2 slots out of Mon–Wed 6; at most 1 is allowed')
      .marking(1, 2);
  });
});

describe('atOnce', () => {
  it('counts each lesson too many in a slot', () => {
    const given = mathsAndArt('Mon 1', 'Mon 1');
    verify(given, {
      kind: 'atOnce',
      lessons: ALL_LESSONS,
      slots: [given.slot('Mon 1')],
      bound: 'atMost',
      limit: 1,
      allowEmptySlots: false,
    })
      .reads('Of all lessons, at most 1 runs at a time on Mon 1')
      .isMissedBy(1)
      .saying('Of all lessons, 2 run on Mon period 1; at most 1 is allowed');
  });

  it('counts each lesson too few, and may let a slot stay empty', () => {
    const given = maths('Mon 1');
    const slots = [given.slot('Mon 1'), given.slot('Mon 2')];
    const rule = { kind: 'atOnce', lessons: ALL_LESSONS, bound: 'atLeast', limit: 2 } as const;
    verify(given, { ...rule, slots, allowEmptySlots: false })
      .isMissedBy(3)
      .saying(
        'Of all lessons, 1 runs on Mon period 1; at least 2 are needed',
        'Of all lessons, none runs on Mon period 2; at least 2 are needed',
      );
    verify(given, { ...rule, slots, allowEmptySlots: true })
      .reads('Of all lessons, either none or at least 2 run at once on Mon 1–2')
      .isMissedBy(1);
  });
});
