import { InputError } from '@shared/model/input-error';
import { counted, listed } from '@shared/model/names';
import { emptySchool, type School } from '@shared/model/school';
import { ALL_LESSONS } from '@shared/model/selection';
import { RuleList } from '@shared/rules/rule-list';
import type { Imported, InputFile } from '../imported';
import { quoted } from '../text/problems';
import { ROOM_LOCK } from './constants';
import { readLocks, type Locks } from './locks';
import { pickAsFetDoes, readConstraints, type Constraints } from './read-constraints';
import {
  qualifyTeachers,
  readActivities,
  readGroups,
  readRooms,
  readTeachers,
  readWeek,
} from './read-lists';
import { Source } from './source';
import { knownTag } from './spellings';
import { child, parseXml, textOf, type XmlElement } from './xml';

/** Before FET 6 each other mode was a program of its own, which put its name after the version. */
function otherMode(root: XmlElement, version: string): string | undefined {
  const mode = textOf(root, 'Mode').trim() || /^5[\d.]*-(?!snapshot)(.+)/.exec(version)?.[1];
  return mode === 'Official' ? undefined : mode;
}

function listUnsupported(
  mode: string | undefined,
  { unknown }: Constraints,
  { looseParts }: Locks,
): School['unsupported'] {
  const active = Map.groupBy(
    unknown.filter((constraint) => constraint.active),
    ({ type }) => type,
  );
  return [
    ...(mode ? [{ type: `Mode ${mode}`, count: 1 }] : []),
    ...[...active].map(([type, { length }]) => ({ type, count: length })),
    ...(looseParts > 0 ? [{ type: `${ROOM_LOCK} with real rooms`, count: looseParts }] : []),
  ];
}

function listNotes(root: XmlElement, { unknown }: Constraints, { contradicted }: Locks): string[] {
  const notes: string[] = [];
  const inactive = unknown.filter(({ active }) => !active).map(({ type }) => type);
  if (inactive.length > 0) {
    const what = counted(inactive.length, 'inactive constraint');
    notes.push(`Left out ${what} that no rule expresses: ${listed([...new Set(inactive)])}.`);
  }
  if (contradicted.size > 0) {
    const ids = listed([...contradicted].map(String));
    const which = contradicted.size === 1 ? `Activity ${ids} is` : `Activities ${ids} are`;
    notes.push(`${which} locked to two different times or rooms. Only one lock can be kept.`);
  }
  if (child(root, 'Timetable_Generation_Options_List')?.children.length)
    notes.push('Left out the order in which FET places activities, which no timetable depends on.');
  return notes;
}

/** Reads a file of FET 5, 6 or 7, with the timetable if it holds one. */
export function readFet(file: InputFile): Imported {
  const { root, version } = parseXml(file, knownTag);
  if (root.tag !== 'fet') {
    const cause = `this is no FET file: it starts with ${quoted(root.tag)}, not "fet".`;
    throw new InputError(`${file.name}, line ${root.line}: ${cause}`);
  }
  const source = new Source(file.name);
  const school = emptySchool(textOf(root, 'Institution_Name'), readWeek(root, source));
  source.problems.throwIfAny();
  school.teachers = readTeachers(root, source);
  school.groups = readGroups(root, source);
  school.rooms = readRooms(root, source);
  const activities = readActivities(root, source);
  school.courses = activities.courses;
  const constraints = readConstraints(root, source);
  source.problems.throwIfAny();

  qualifyTeachers(school.teachers, school.courses);
  school.week.breaks = constraints.breaks.map(([day, period]) => ({ day, period, label: 'Break' }));
  const understood = pickAsFetDoes(constraints.understood, school, activities, source);
  const locks = readLocks(understood, school, source);
  source.problems.throwIfAny();

  const list = new RuleList();
  for (const constraint of understood) {
    if (!locks.absorbed.has(constraint)) list.add(constraint.body, constraint.strength);
  }
  if (school.rooms.length > 0) list.must({ kind: 'capacity', lessons: ALL_LESSONS });
  school.rules = list.rules;
  school.unsupported = listUnsupported(otherMode(root, version), constraints, locks);
  return { school, placements: locks.placements, notes: listNotes(root, constraints, locks) };
}
