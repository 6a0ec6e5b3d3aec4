import { everyone, only } from '@shared/model/selection';
import { expect, test } from 'vitest';
import { filterRules, type RuleFilter } from '../../../src-renderer/rules/list/filter';
import { TinySchool } from '../../support/tiny-school';

const tiny = new TinySchool()
  .divide('7', ['7A', '7B'])
  .course('Maths/7A/AB', ['Mon 1'])
  .course('Art/7B/Zoë', ['Mon 1'])
  .course('Games/7/EF', ['Mon 2'])
  .course('Maths/8A/EF', ['Mon 3']);
const { rules } = tiny;
const rooms = [1, 2, 3, 4, 5, 6].map((number) => tiny.room(`Studio${number}`));
const named = {
  teachers: rules.must({ kind: 'isolated', who: everyone('teachers') }),
  notAB: rules.wish(1, {
    kind: 'evenDays',
    who: { of: 'teachers', except: true, ids: [tiny.teacher('AB')] },
  }),
  year7: rules.must({ kind: 'isolated', who: only('groups', tiny.group('7')) }),
  not7A: rules.wish(2, {
    kind: 'evenDays',
    who: { of: 'groups', except: true, ids: [tiny.group('7A')] },
  }),
  maths: rules.must({
    kind: 'lastInDay',
    lessons: { by: 'match', subject: 'Maths', exceptCourseIds: [4] },
  }),
  artRooms: rules.add(
    { kind: 'rooms', lessons: { by: 'courses', ids: [2] }, roomIds: rooms },
    { must: true, weight: 1, active: false },
  ),
  order: rules.must({
    kind: 'order',
    first: { by: 'lessons', ids: [4] },
    second: { by: 'lessons', ids: [3] },
    relation: 'before',
  }),
  closed: rules.must({ kind: 'unavailable', who: only('rooms', 1), slots: [[0, 0]] }),
};

function found(filter: Partial<RuleFilter>) {
  const shown = filterRules(tiny.index, { query: '', ...filter }, (rule) => rule === named.maths);
  return Object.entries(named).flatMap(([name, rule]) => (shown.includes(rule) ? name : []));
}

test('no filter shows every rule', () => {
  expect(found({ query: '  ' })).toEqual(Object.keys(named));
});

test('a teacher has the rules on everyone and on their lessons, unless excepted', () => {
  expect(found({ teacherId: tiny.teacher('AB') })).toEqual(['teachers', 'maths']);
  expect(found({ teacherId: tiny.teacher('EF') })).toEqual(['teachers', 'notAB', 'order']);
});

test('a group has the rules on its parents, its parts and the lessons it attends', () => {
  expect(found({ groupId: tiny.group('7A') })).toEqual(['year7', 'maths', 'order']);
  expect(found({ groupId: tiny.group('7') })).toEqual([
    'year7',
    'not7A',
    'maths',
    'artRooms',
    'order',
  ]);
  expect(found({ groupId: tiny.group('8A') })).toEqual(['not7A', 'order']);
});

test('a subject has the rules on its lessons', () => {
  expect(found({ subject: 'Maths' })).toEqual(['maths', 'order']);
});

test('kind and state narrow the list, and filters combine', () => {
  expect(found({ kind: 'isolated' })).toEqual(['teachers', 'year7']);
  expect(found({ state: 'wish' })).toEqual(['notAB', 'not7A']);
  expect(found({ state: 'off' })).toEqual(['artRooms']);
  expect(found({ state: 'broken' })).toEqual(['maths']);
  expect(found({ state: 'on', groupId: tiny.group('7B') })).toEqual(['year7', 'not7A', 'order']);
  expect(found({ state: 'must', query: 'every' })).toEqual(['teachers']);
});

test('search ignores case, accents and order, and finds names that the sentence cuts', () => {
  expect(found({ query: 'ZOE art' })).toEqual(['artRooms']);
  expect(found({ query: 'studio6' })).toEqual(['artRooms']);
  expect(found({ query: '.*' })).toEqual([]);
});
