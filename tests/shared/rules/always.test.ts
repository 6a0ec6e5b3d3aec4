import { describe, expect, it } from 'vitest';
import { ALL_LESSONS, everyone } from '@shared/model/selection';
import { evaluate } from '@shared/rules/evaluate';
import { TinySchool } from '../../support/tiny-school';

const maths = (...lessons: string[]) => new TinySchool().course('Maths/7A/AB', lessons);
const judged = (given: TinySchool) => evaluate(given.index, given.placements);
const broken = (given: TinySchool) =>
  judged(given).brokenMusts.map(({ kind, amount, message }) => [kind, amount, message]);

describe('clash', () => {
  it('finds a teacher in two lessons at once', () => {
    expect(broken(maths('Mon 1-2').course('Art/7B/AB', ['Mon 2']))).toEqual([
      ['clash', 1, 'AB has Maths (7A, AB) and Art (7B, AB) at once on Mon period 2'],
    ]);
  });

  it('finds a class in a lesson of its own and one of its year', () => {
    const given = maths('Mon 1').divide('Year 7', ['7A', '7B']).course('PE/Year 7', ['Mon 1']);
    expect(broken(given)).toEqual([
      ['clash', 1, '7A has Maths (7A, AB) and PE (Year 7) at once on Mon period 1'],
    ]);
  });

  it('reports a pair once, however many periods, people and rooms it shares', () => {
    expect(broken(maths('Mon 1-2 in R1').course('Art/7A/AB', ['Mon 1-2 in R1']))).toEqual([
      ['clash', 1, 'AB, 7A and R1 have Maths (7A, AB) and Art (7A, AB) at once on Mon period 1'],
    ]);
  });

  it('lets the halves of a class run side by side', () => {
    const given = new TinySchool()
      .divide('7A', ['X', 'Y'])
      .course('Art/X', ['Mon 1'])
      .course('Music/Y', ['Mon 1']);
    expect(broken(given)).toEqual([]);
  });
});

describe('unplaced', () => {
  it('counts each active lesson with no place in the week', () => {
    const given = maths('unplaced', 'unplaced', 'Fri 1');
    given.school.courses[0].lessons[1].active = false;
    given.school.week.days.pop();
    expect(judged(given).brokenMusts).toMatchObject(
      [1, 3].map((id) => ({
        kind: 'unplaced',
        lessonIds: [id],
        message: 'A lesson of Maths (7A, AB) is not placed',
      })),
    );
  });
});

describe('outsideTeaching', () => {
  it('finds a lesson that runs into a break or past the end of the day', () => {
    expect(broken(maths('Mon 2-3', 'Tue 6-7', 'Wed 4-6').pause(3))).toEqual([
      ['outsideTeaching', 1, 'Maths (7A, AB) on Mon period 2 runs into a break'],
      ['outsideTeaching', 1, 'Maths (7A, AB) on Tue period 6 runs past the end of the day'],
    ]);
  });
});

describe('roomParts', () => {
  function inCombinedRoom(...taken: string[]) {
    const given = maths('Mon 1 in Labs');
    const labs = [given.room('L1'), given.room('L2')];
    given.room('Labs', { parts: [labs, labs] });
    given.placements[1]?.partIds.push(...taken.map((name) => given.room(name)));
    return given;
  }

  it('demands a different real room for each part', () => {
    expect(broken(inCombinedRoom('L2', 'L1'))).toEqual([]);
    for (const taken of [['L1'], ['L1', 'L1'], ['L1', 'Hall']]) {
      expect(broken(inCombinedRoom(...taken))).toEqual([
        [
          'roomParts',
          1,
          'Maths (7A, AB) on Mon period 1 is in Labs but does not have one room for each of its parts',
        ],
      ]);
    }
  });

  it('takes those rooms from other lessons', () => {
    expect(broken(inCombinedRoom('L1', 'L2').course('Art/7B', ['Mon 1 in L2']))).toEqual([
      ['clash', 1, 'L2 has Maths (7A, AB) and Art (7B) at once on Mon period 1'],
    ]);
  });
});

describe('eligibility', () => {
  it('finds a teacher who cannot teach the subject', () => {
    const given = maths('Mon 1');
    given.teacher('AB', { canTeach: ['Art'] });
    expect(broken(given)).toEqual([
      ['eligibility', 1, 'AB has Maths (7A, AB) but cannot teach Maths'],
    ]);
  });

  it('finds a course that still waits for a teacher', () => {
    expect(broken(new TinySchool().course('Art/7A', ['Mon 1'], { autoTeacher: 'wanted' }))).toEqual(
      [['eligibility', 1, 'Art (7A) has no teacher yet']],
    );
  });
});

describe('evaluate', () => {
  it('adds up the active wishes, which leave the timetable valid', () => {
    const given = maths('Mon 1', 'Mon 4');
    given.rules.wish(0.1, { kind: 'gaps', who: everyone('groups'), per: 'day', limit: 0 });
    given.rules.wish(0.1, {
      kind: 'daysCovered',
      lessons: ALL_LESSONS,
      perCourse: true,
      minDays: 2,
    });
    given.rules.must({ kind: 'isolated', who: everyone('groups') }).active = false;
    expect(judged(given)).toMatchObject({ cost: 0.3, valid: true });
  });

  it('calls nothing valid while a demand went unread', () => {
    const given = maths('Mon 1');
    given.school.unsupported.push({ type: 'Unknown', count: 1 });
    expect(judged(given)).toMatchObject({ brokenMusts: [], valid: false });
  });
});
