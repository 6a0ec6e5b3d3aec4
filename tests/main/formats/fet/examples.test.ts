import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { describe, expect, it } from 'vitest';
import { writeFet } from '@main/formats/fet/write';
import { SchoolIndex } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import { RoomChoices } from '@shared/rules/room-choices';
import { readText } from '../../../support/fet-file';
import { examplesFolder, officialExamples, readFetAt } from '../../../support/fet-tools';

/** Every lesson somewhere in a room that suits it, with no thought for clashes. */
function scatter(index: SchoolIndex, locked: Placements) {
  const rooms = new RoomChoices(index);
  const placements: Placements = { ...locked };
  for (const lesson of index.lessons.values()) {
    const room = index.rooms.get(rooms.suitable(lesson).at(-1)?.roomId ?? -1);
    const roomId = room && room.parts.length === 0 ? room.id : null;
    const [day, period] = [lesson.id % index.days, lesson.id % index.periods];
    placements[lesson.id] ??= { day, period, roomId, partIds: [], locked: true };
  }
  return placements;
}

describe.skipIf(!examplesFolder)("FET's official-mode examples", () => {
  it.each(examplesFolder ? officialExamples() : [])('%s is read whole and written back', (path) => {
    const { school, placements } = readFetAt(join(examplesFolder, path));
    expect(school.unsupported).toEqual([]);
    const index = new SchoolIndex(school);
    for (const timetable of [placements, scatter(index, placements)]) {
      const { text, notes } = writeFet(index, timetable);
      const again = readText(text);
      expect(notes).toEqual([]);
      expect(Object.keys(again.placements)).toEqual(Object.keys(timetable));
      // Comparing with `expect` alone takes minutes over these files.
      if (!isDeepStrictEqual(again.school, school)) expect(again.school).toStrictEqual(school);
    }
  });
});
