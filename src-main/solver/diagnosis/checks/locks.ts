import type { Id } from '@shared/model/basics';
import type { LessonEntry } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import { ALWAYS } from '@shared/rules/always';
import { checkRule, type RuleKindName } from '@shared/rules/catalogue';
import type { Breach } from '@shared/rules/rule-kind';
import { TimetableView } from '@shared/rules/timetable-view';
import { needsAllItsLessons, type Demand } from '../demands';
import type { Finding } from '../finding';
import type { Options } from '../options';

/** A lock with no room leaves the room open, so it cannot break these. */
const ABOUT_ROOMS: RuleKindName[] = ['rooms', 'homeRoom', 'ordinaryRooms', 'departmentRooms'];

/** Locks that clash, or that break a must whatever the other lessons do. */
export function* brokenByLocks({ demands, index }: Options): Generator<Finding> {
  const locks = new Map<Id, Demand>();
  const placements: Placements = {};
  for (const demand of demands.all) {
    if (demand.part.kind !== 'lock') continue;
    locks.set(demand.lessons[0].id, demand);
    placements[demand.lessons[0].id] = demand.part.placement;
  }
  if (locks.size === 0) return;
  const view = new TimetableView(index, placements);
  const isLocked = ({ id }: LessonEntry): boolean => locks.has(id);

  function findingOf(
    { message, lessonIds }: Breach,
    musts: Demand[],
    read?: LessonEntry[],
  ): Finding {
    const ids = new Set(read?.map(({ id }) => id) ?? lessonIds);
    const own = [...ids].flatMap((id) => locks.get(id) ?? []);
    return {
      message: `${message}, and ${own.length > 1 ? 'the lessons are' : 'the lesson is'} locked.`,
      demands: [...own, ...musts],
      lessons: own.flatMap(({ lessons }) => lessons),
    };
  }

  for (const breach of [...ALWAYS.clash(view), ...ALWAYS.outsideTeaching(view)])
    yield findingOf(breach, []);
  for (const demand of demands.all) {
    const { part, people, lessons } = demand;
    if (part.kind === 'lock') continue;
    for (const person of people.length > 0 ? people : [null]) {
      const read = person?.lessons ?? lessons;
      const isWhole = needsAllItsLessons(demand);
      if (read.length > 0 ? !read.some(isLocked) : person || part.kind !== 'unavailable') continue;
      if (isWhole && !read.every(isLocked)) continue;
      const check = (): Breach[] => [...checkRule(part, view)];
      const breach = (person ? view.about(person, check) : check()).find(
        ({ must = part.must, lessonIds }) =>
          must && !(ABOUT_ROOMS.includes(part.kind) && placements[lessonIds[0]]?.roomId === null),
      );
      if (!breach) continue;
      yield findingOf(breach, [demand], isWhole ? read : undefined);
      break;
    }
  }
}
