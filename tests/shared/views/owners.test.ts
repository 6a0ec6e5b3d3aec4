import { describe, expect, it } from 'vitest';
import type { ViewKind } from '@shared/api';
import { listOwners } from '@shared/views/owners';
import { TinySchool } from '../../support/tiny-school';

const owners = (given: TinySchool, by: ViewKind) => listOwners(given.index, given.placements, by);
const shown = (given: TinySchool, by: ViewKind) =>
  Object.fromEntries(
    owners(given, by).map(({ name, lessons }) => [name, lessons.map(({ id }) => id).sort()]),
  );
const printed = (given: TinySchool) =>
  owners(given, 'group')
    .filter((owner) => owner.printed)
    .map(({ name }) => name);

function teach(given: TinySchool, groups: string[], subjects: string[], periods: number) {
  for (const group of groups) {
    for (const subject of subjects)
      given.course(`${subject}/${group}`, Array(periods).fill('unplaced'));
  }
  return given;
}

describe('listOwners', () => {
  const year7 = () =>
    new TinySchool()
      .divide('Year 7', ['7A', '7B'])
      .divide('7A', ['7A1', '7A2'])
      .course('PE/Year 7/AB+CD', ['Mon 1 in Gym'])
      .course('Maths/7B/AB', ['unplaced'])
      .course('Art/7A1/CD', ['Tue 1 in Studio']);

  it('shows a group all that any of its students attends', () => {
    expect(shown(year7(), 'group')).toEqual({
      'Year 7': [1, 2, 3],
      '7A': [1, 3],
      '7A1': [1, 3],
      '7A2': [1],
      '7B': [1, 2],
    });
  });

  it('shows teachers, students and blocks their lessons, placed or not', () => {
    const given = year7();
    given.student('S1', ['7B'], [3]);
    expect(shown(given, 'teacher')).toEqual({ AB: [1, 2], CD: [1, 3] });
    expect(shown(given, 'student')).toEqual({ S1: [1, 2, 3] });
    expect(Object.values(shown(given, 'block')).flat().sort()).toEqual([1, 2, 3]);
  });

  it('shows a lesson in a combined room in its real rooms too', () => {
    const given = year7();
    given.room('Gym', { parts: [[given.room('East'), given.room('West')]] });
    given.placements[1]?.partIds.push(given.room('East'));
    expect(shown(given, 'room')).toEqual({ Gym: [1], East: [1], West: [], Studio: [3] });
  });

  it('orders names as people count', () => {
    expect(printed(teach(new TinySchool(), ['10A', '7b', '7A', '9C'], ['Art'], 1))).toEqual([
      '7A',
      '7b',
      '9C',
      '10A',
    ]);
  });
});

describe('the groups that get a page', () => {
  it('are the classes, not their year, halves or option sets', () => {
    const given = new TinySchool()
      .divide('Year 9', ['9A', '9B'])
      .divide('9A', ['9A1', '9A2'])
      .divide('Year 9', ['French', 'German'], 'Language');
    teach(given, ['9A', '9B'], ['Maths', 'English'], 5);
    teach(given, ['Year 9', '9A1', '9A2'], ['PE', 'Art'], 1);
    teach(given, ['French', 'German'], ['Language'], 6);
    expect(printed(given)).toEqual(['9A', '9B']);
  });

  it('are the halves where those are taught apart for much of the week', () => {
    const given = teach(
      new TinySchool().divide('9A', ['9A1', '9A2']),
      ['9A', '9A1', '9A2'],
      ['Maths', 'Art'],
      4,
    );
    expect(printed(given)).toEqual(['9A1', '9A2']);
  });

  it('are the year where it is taught only in sets', () => {
    const given = new TinySchool()
      .divide('Year 12', ['A1', 'A2'], 'A')
      .divide('Year 12', ['B1', 'B2'], 'B');
    expect(printed(teach(given, ['A1', 'A2', 'B1', 'B2'], ['Option'], 5))).toEqual(['Year 12']);
  });

  it('include a class with few lessons of its own, rather than its whole year', () => {
    const given = new TinySchool()
      .divide('Year 9', ['9A', '9B'])
      .divide('Year 9', ['French', 'German'], 'Language');
    expect(printed(teach(given, ['Year 9', '9A'], ['Maths', 'Art'], 4))).toEqual(['9A', '9B']);
  });

  it('do not include a group with no lessons', () => {
    const given = teach(new TinySchool(), ['7A'], ['Art'], 1);
    given.group('7B');
    expect(printed(given)).toEqual(['7A']);
  });
});
