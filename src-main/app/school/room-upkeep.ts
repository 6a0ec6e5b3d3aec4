import { nextId, type Id } from '@shared/model/basics';
import { listed } from '@shared/model/names';
import type { School } from '@shared/model/school';
import { SchoolIndex } from '@shared/model/school-index';
import { ALL_LESSONS } from '@shared/model/selection';
import type { Placements } from '@shared/model/timetable';
import type { Rule, RuleBody, RuleOf } from '@shared/rules/catalogue';
import { sum } from '@shared/rules/rule-kind';
import { ORDINARY_TYPE, ROOM_WEIGHTS } from '../../formats/spreadsheet/build/room-rules';
import type { Report } from '../../formats/spreadsheet/sheet';
import { MUST } from './own-rules';

/** The rooms that are for anyone: those that no course must have, nor any room of their type. */
function ordinaryIds({ rooms, rules }: School): Set<Id> {
  const active = rules.filter((rule) => rule.active);
  const asked = new Set(
    active.flatMap((rule) => (rule.kind === 'rooms' && rule.must ? rule.roomIds : [])),
  );
  const homes = new Set(active.flatMap((rule) => (rule.kind === 'homeRoom' ? rule.roomIds : [])));
  const askedTypes = new Set(
    rooms.filter(({ id, type }) => type && asked.has(id)).map(({ type }) => type),
  );
  const ordinary = rooms.filter(
    ({ id, type, parts }) =>
      parts.length === 0 &&
      (homes.has(id) || ORDINARY_TYPE.test(type) || !(asked.has(id) || askedTypes.has(type))),
  );
  return new Set(ordinary.map(({ id }) => id));
}

/** How many ordinary rooms it takes, at the least, to hold the lessons that ask for none. */
function roomsNeeded(school: School): number {
  const { lessons, boundToRooms, days, periods, breaks } = new SchoolIndex(school);
  const unhoused = [...lessons.values()].filter(({ id }) => !boundToRooms.has(id));
  return Math.max(
    1,
    Math.ceil(sum(unhoused.map(({ length }) => length)) / (days * periods - breaks.size)),
  );
}

function withRule(school: School, body: RuleBody, strength = MUST): School {
  const rule: Rule = { id: nextId(school.rules), ...strength, active: true, ...body };
  return { ...school, rules: [...school.rules, rule] };
}

function followOrdinaryRooms(
  before: School,
  after: School,
  placements: Placements,
  report: Report,
): School {
  const [was, now] = [ordinaryIds(before), ordinaryIds(after)];
  if (was.symmetricDifference(now).size === 0) return after;
  const rule = after.rules.find(
    (each): each is RuleOf<'ordinaryRooms'> => each.kind === 'ordinaryRooms',
  );
  if (!rule) {
    // A school that had enough rooms and no such rule does not want one.
    const needed = roomsNeeded(after);
    if (after.rooms.length === before.rooms.length || was.size >= needed || now.size < needed)
      return after;
    report.note('Every lesson now needs a room. The rule is under Rules.');
    return withRule(after, { kind: 'ordinaryRooms', lessons: ALL_LESSONS, roomIds: [...now] });
  }
  // A room that the timetable uses stays open to all, or its lessons would be in the wrong.
  const used = new Set(Object.values(placements).map((placement) => placement?.roomId));
  const reserved = was.difference(now).difference(used).intersection(new Set(rule.roomIds));
  const roomIds = [...new Set(rule.roomIds).difference(reserved).union(now.difference(was))];
  const names = after.rooms.filter(({ id }) => reserved.has(id)).map(({ name }) => name);
  if (names.length > 0) report.note(`Kept for the courses that ask for them: ${listed(names)}.`);
  const rules = after.rules.flatMap((each) =>
    each !== rule ? [each] : roomIds.length > 0 ? [{ ...rule, roomIds }] : [],
  );
  return { ...after, rules };
}

function hasCapacities({ rooms }: School): boolean {
  return rooms.some(({ capacity }) => capacity !== null);
}

function hasDepartmentRooms({ rooms, courses }: School): boolean {
  const departments = new Set(rooms.map(({ department }) => department).filter(Boolean));
  return courses.some(({ department }) => departments.has(department));
}

/** Keeps the rules that an import derives from the rooms in step with an edit. */
export function keepRoomRules(
  before: School,
  after: School,
  placements: Placements,
  report: Report,
): School {
  let school = followOrdinaryRooms(before, after, placements, report);
  const begins = (kind: Rule['kind'], holds: (school: School) => boolean): boolean =>
    holds(after) && !holds(before) && !after.rules.some((rule) => rule.kind === kind);
  if (begins('capacity', hasCapacities))
    school = withRule(school, { kind: 'capacity', lessons: ALL_LESSONS });
  if (begins('departmentRooms', hasDepartmentRooms)) {
    const wish = { must: false, weight: ROOM_WEIGHTS.departmentRooms };
    school = withRule(school, { kind: 'departmentRooms', lessons: ALL_LESSONS }, wish);
  }
  return school;
}
