import type { Slot } from '@shared/model/basics';
import { counted, listed } from '@shared/model/names';
import type { SchoolIndex } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import { BASIC_SPACE, BASIC_TIME, BREAKS, ROOM_LOCK, START_LOCK } from './constants';
import { slotList } from './fields';
import { Target } from './target';
import { activityLines, namedItems, roomLines, teacherLines, weekLines } from './write-lists';
import { constraintLines, writeRules } from './write-rules';
import { branch, countedLeaves, leaf } from './xml';

function breakLines(target: Target): string[] {
  const slots = target.index.school.week.breaks.map(({ day, period }): Slot => [day, period]);
  if (slots.length === 0) return [];
  return constraintLines(BREAKS, slotList('Break_Time').write(slots, target) ?? []);
}

/** The timetable in the form that FET saves its own: a lock on each start and each room. */
function lockLines(target: Target, placements: Placements): { time: string[]; space: string[] } {
  const { index, days, hours } = target;
  const time: string[] = [];
  const space: string[] = [];
  for (const { id } of index.school.courses.flatMap(({ lessons }) => lessons)) {
    const placement = placements[id];
    if (!placement || placement.day >= index.days || placement.period >= index.periods) continue;
    const lock = (tag: string, lines: string[]): string[] =>
      constraintLines(tag, [leaf('Activity_Id', id), ...lines, leaf('Permanently_Locked', false)]);
    const { day, period, roomId, partIds } = placement;
    time.push(
      ...lock(START_LOCK, [
        leaf('Preferred_Day', days[day]),
        leaf('Preferred_Hour', hours[period]),
      ]),
    );
    if (roomId === null || !index.rooms.has(roomId)) continue;
    const parts = partIds.map((partId) => target.name('rooms', partId));
    const real = parts.length > 0 ? countedLeaves('Number_of_Real_Rooms', 'Real_Room', parts) : [];
    space.push(...lock(ROOM_LOCK, [leaf('Room', target.name('rooms', roomId)), ...real]));
  }
  return { time, space };
}

/** A file for FET 6.8.5 or later, with each placed lesson locked. `notes` say what it lacks. */
export function writeFet(
  index: SchoolIndex,
  placements: Placements,
): { text: string; notes: string[] } {
  const { school } = index;
  const target = new Target(index);
  const { uncounted } = target;
  // These come first because they gather the subjects and tags that the file has to declare.
  const activities = activityLines(target);
  const teachers = teacherLines(target);
  const { notes, ...rules } = writeRules(target, placements);
  const locks = lockLines(target, placements);

  if (uncounted.size > 0) {
    notes.push(
      'FET never lets a lesson have more students than seats. This school does, so the number of ' +
        `students is written as 0 for ${counted(uncounted.size, 'lesson')}.`,
    );
  }
  if (school.unsupported.length > 0) {
    const types = listed(school.unsupported.map(({ type }) => type));
    notes.push(`What could not be read from the original file is not in this one: ${types}.`);
  }

  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<fet version="6.8.5">',
    leaf('Mode', 'Official'),
    leaf('Institution_Name', school.name),
    leaf('Comments', ''),
    weekLines(target),
    branch('Subjects_List', namedItems('Subject', target.subjects.written.values())),
    branch('Activity_Tags_List', namedItems('Activity_Tag', target.tags.written.values())),
    teachers,
    branch('Students_List', target.students.lines()),
    activities,
    roomLines(target),
    branch(
      'Time_Constraints_List',
      [constraintLines(BASIC_TIME, []), breakLines(target), rules.time, locks.time].flat(),
    ),
    branch(
      'Space_Constraints_List',
      [constraintLines(BASIC_SPACE, []), rules.space, locks.space].flat(),
    ),
    '</fet>',
  ];
  return { text: `${lines.flat().join('\n')}\n`, notes };
}
