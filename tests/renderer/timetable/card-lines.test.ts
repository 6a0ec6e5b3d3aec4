import { expect, test } from 'vitest';
import { briefLines } from '../../../src-renderer/timetable/card-lines';

const text = { subject: 'Geography', groups: ['Class 12b'], teachers: ['Ms Novak'], rooms: [] };

test('a small card keeps what tells one name from the next', () => {
  expect(briefLines(text, 'group', 4)).toEqual(['Geog', 'Nova']);
  expect(briefLines(text, 'teacher', 4)).toEqual(['C12b', 'Geog']);
  expect(briefLines({ ...text, groups: ['10 Art', '7B'] }, 'room', 5)).toEqual(['10Ar+', 'Geogr']);
  expect(briefLines({ ...text, teachers: [] }, 'group', 12)).toEqual(['Geography']);
});
