import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { ViewKind } from '@shared/api';
import { pairs } from '@shared/rules/rule-kind';
import { cardText } from '@shared/views/card';
import { subjectColours } from '@shared/views/colours';
import { layOutWeek } from '@shared/views/layout';
import { TinySchool } from '../../support/tiny-school';

function layOut(...lessons: string[]) {
  const { index, placements } = new TinySchool().course('Art/7A', lessons);
  return layOutWeek(index, placements, index.lessonsOf(1));
}

describe('layOutWeek', () => {
  it('narrows only the lessons that overlap, and reuses a lane that is free', () => {
    const { placed } = layOut('Mon 1', 'Mon 1-2', 'Mon 2', 'Mon 3', 'Tue 1');
    expect(placed.map(({ lesson, lane, lanes }) => `${lesson.id}: ${lane}/${lanes}`)).toEqual([
      '2: 0/2',
      '1: 1/2',
      '3: 1/2',
      '4: 0/1',
      '5: 0/1',
    ]);
  });

  it('ends a lesson with the day, and sets the unplaced aside', () => {
    expect(layOut('Mon 6-8', 'Mon 9', 'unplaced')).toMatchObject({
      placed: [{ span: 1 }],
      unplaced: [{ id: 2 }, { id: 3 }],
    });
  });

  it('never lets one card cover another', () => {
    const lesson = fc
      .tuple(fc.constantFrom('Mon', 'Tue'), fc.integer({ min: 1, max: 6 }), fc.nat(2))
      .map(([day, start, more]) => `${day} ${start}-${start + more}`);
    fc.assert(
      fc.property(fc.array(lesson, { maxLength: 12 }), (lessons) => {
        for (const [a, b] of pairs(layOut(...lessons).placed)) {
          if (a.day !== b.day || a.period + a.span <= b.period) continue;
          expect(a.lane).not.toBe(b.lane);
          expect(a.lanes).toBe(b.lanes);
        }
      }),
      { seed: 1 },
    );
  });
});

describe('cardText', () => {
  const { index, placements } = new TinySchool().course('PE/7A/AB+CD', ['Mon 1 in Gym']);
  const text = (by: ViewKind, owner: string) =>
    cardText(index, index.lessonsOf(1)[0], placements[1], by, owner);

  it('does not repeat the owner', () => {
    expect(text('group', '7A')).toEqual({
      subject: 'PE',
      groups: [],
      teachers: ['AB', 'CD'],
      rooms: ['Gym'],
    });
    expect(text('room', 'Gym')).toMatchObject({ groups: ['7A'], rooms: [] });
  });

  it('names another group than the owner, and teachers who share a lesson', () => {
    expect(text('group', 'Year 7').groups).toEqual(['7A']);
    expect(text('teacher', 'AB').teachers).toEqual(['AB', 'CD']);
  });
});

describe('subjectColours', () => {
  it('tells 36 subjects apart, and changes none when another is added', () => {
    const given = new TinySchool();
    const subjects = Array.from({ length: 36 }, (_, at) => `Subject ${at}`);
    for (const subject of subjects) given.course(subject, []);
    const before = subjects.map(subjectColours(given.school));
    expect(new Set(before.map(({ fill }) => fill)).size).toBe(36);
    given.course('Art', []).school.courses.reverse();
    expect(subjects.map(subjectColours(given.school))).toEqual(before);
  });
});
