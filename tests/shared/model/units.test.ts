import { describe, expect, it } from 'vitest';
import { InputError } from '@shared/model/input-error';
import { findUnits } from '@shared/model/units';
import { TinySchool } from '../../support/tiny-school';

const names = (given: TinySchool) => findUnits(given.school).map(({ name }) => name);

function share(given: TinySchool, ...groups: string[]) {
  return findUnits(given.school).some(({ groupIds }) =>
    groups.every((name) => groupIds.has(given.group(name))),
  );
}

describe('findUnits', () => {
  it('makes a unit of each smallest part, which is in every group above it', () => {
    const given = new TinySchool().divide('Year 7', ['7A', '7B']).divide('7A', ['7A1', '7A2']);
    given.group('Choir');
    expect(names(given)).toEqual(['7A1', '7A2', '7B', 'Choir']);
    expect(share(given, '7A1', '7A', 'Year 7')).toBe(true);
    expect(share(given, '7A1', '7B')).toBe(false);
    expect(share(given, 'Choir', 'Year 7')).toBe(false);
  });

  it('lets two groups overlap in a part that they both have', () => {
    const given = new TinySchool()
      .divide('Band', ['Brass', 'Drums'])
      .divide('Orchestra', ['Brass', 'Strings']);
    expect(names(given)).toEqual(['Brass', 'Drums', 'Strings']);
    expect(share(given, 'Band', 'Orchestra')).toBe(true);
    expect(share(given, 'Drums', 'Orchestra')).toBe(false);
  });

  it('crosses the parts of different divisions, and keeps those of one apart', () => {
    const given = new TinySchool()
      .divide('Year 7', ['7A', '7B'])
      .divide('Year 7', ['French', 'German'], 'Language');
    expect(names(given)).toEqual(['7A / French', '7A / German', '7B / French', '7B / German']);
    expect(share(given, '7B', 'French')).toBe(true);
    expect(share(given, 'French', 'German')).toBe(false);
  });

  it('makes a unit of each named student', () => {
    const given = new TinySchool().divide('Year 7', ['7A']);
    const studentId = given.student('S1', ['7A']);
    expect(findUnits(given.school).at(-1)).toEqual({
      name: 'S1',
      studentId,
      groupIds: new Set([given.group('7A'), given.group('Year 7')]),
    });
  });

  it('refuses divisions that combine in too many ways, and names the group', () => {
    const given = new TinySchool();
    for (let at = 0; at < 16; at++) given.divide('Year 12', [`${at}a`, `${at}b`], `Option ${at}`);
    expect(() => findUnits(given.school)).toThrow(InputError);
    expect(() => findUnits(given.school)).toThrow(/Year 12.*enrolments/);
  });
});
