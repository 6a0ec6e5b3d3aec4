import type { LessonEntry } from '@shared/model/school-index';
import { openRooms, poolsOf } from '../checks/crowding';
import { distinctWeeks, type Demand, type Demands } from '../demands';
import { Options } from '../options';
import { Formulation } from './formulation';
import type { Answer } from './program';
import { encodeSet, keepApart, keepLast } from './sets';
import { encodeWeek } from './weeks';

/** A part of a school: some of its lessons, under some of its demands. */
export interface Core {
  lessons: LessonEntry[];
  demands: Demand[];
}

function formulate({ lessons, demands }: Core, all: Demands): Formulation {
  const options = new Options(all).under(demands);
  const form = new Formulation(lessons, options);
  const weeks = [...new Set(lessons.flatMap(({ people }) => people))].map((person) =>
    person.lessons.filter(form.has),
  );
  for (const own of new Map(weeks.map((it) => [it.map(({ id }) => id).join(), it])).values())
    keepApart(form, own);
  for (const pool of poolsOf(lessons, options)) {
    const open = openRooms(pool.roomIds, options);
    const running = form.running(pool.lessons).flat();
    running.forEach((columns, slot) => form.program.atMost(open[slot], [1, columns]));
  }
  for (const demand of demands) {
    const { part, people } = demand;
    if (part.kind === 'lock') continue;
    if (demand.lessons.length > 0) encodeSet(form, part, demand);
    for (const person of distinctWeeks(people)) encodeWeek(form, part, person);
  }
  const last = demands.flatMap((it) => (it.part.kind === 'lastInDay' ? it.lessons : []));
  keepLast(form, [...new Set(last)].filter(form.has));
  return form;
}

const UNMODELLED = ['buildingChanges', 'buildingGap', 'fewRooms', 'sameRoomInARow'];

/** The program leaves out the musts that turn on which room a lesson gets. */
export function isModelled({ part }: Demand): boolean {
  return !UNMODELLED.includes(part.kind);
}

/**
 * Asks HiGHS whether a core can be met. Every valid timetable of the school gives a solution of the
 * program, so `impossible` is a proof about the school. `possible` says less, as rooms are only counted.
 */
export function prove(
  core: Core,
  all: Demands,
  seconds: number,
  isStopped: () => boolean = () => false,
): Promise<Answer> {
  return formulate(core, all).program.solve(seconds, isStopped);
}
