import type { SchoolIndex } from '@shared/model/school-index';
import type { Violation } from '@shared/rules/evaluate';
import { sum } from '@shared/rules/rule-kind';
import { Draft } from '../problem/draft';
import { UNPLACED } from '../problem/problem';
import { translateRule } from '../problem/translate';
import type { Link } from './layout';
import type { Entry } from './tally';
import type { Workbench } from './search';

function lifting(lifted: number[], kept: number[] = []): Link {
  return { before: null, placed: null, lifted, kept };
}

/** The lesson, and those tied to it that wait in the tray: they are placed with it. */
function withWaitingTies({ layout }: Workbench, lesson: number): number[] {
  const { nextTied } = layout.problem;
  const lessons = [lesson];
  for (let tied = nextTied[lesson]; tied !== lesson; tied = nextTied[tied])
    if (layout.home.start[tied] === UNPLACED && layout.isMovable(tied)) lessons.push(tied);
  return lessons;
}

/** The ways to begin a chain that puts a lesson at a start. */
export function openSlot(bench: Workbench, lesson: number, start: number): Link[] {
  const { layout, tally, steps } = bench;
  const before = lifting(withWaitingTies(bench, lesson));
  layout.show(before);
  const ways = steps.to(lesson, start);
  const entries = (tally.demanded = tally.mustsOf[lesson]);
  // The lesson may not bring along a breach that is its own doing where it is now.
  for (const entry of entries) entry.allowed = Math.min(entry.allowed, tally.amountOf(entry));
  // If it is there already and nothing is in its way, what is asked is to mend its musts.
  const isThere = ways.some((way) => layout.isAtHome(way) && way.evicted.length === 0);
  if (isThere && entries.every(({ atHome, allowed }) => atHome === allowed))
    for (const entry of entries) entry.allowed = 0;
  return ways.map((placed) => ({ before, placed, lifted: placed.evicted, kept: [] }));
}

/** The broken entries that come from the violation's rule and hold all of its lessons. */
function entriesBehind({ tally }: Workbench, index: SchoolIndex, violation: Violation): Entry[] {
  const rule = index.school.rules.find(({ id }) => id === violation.ruleId);
  if (!rule) return [];
  const draft = new Draft(index);
  translateRule(draft, rule);
  // Tied lessons that cannot form a ring are held together by a criterion.
  const names = draft.ties.length > 0 ? ['sameStart 0'] : [];
  const shapes = new Set([
    ...names,
    ...[...draft.criteria.values()].map(({ name, limit }) => `${name} ${limit}`),
    ...draft.tracks.flatMap(({ terms }) =>
      terms.map(({ measure, limit }) => `${measure} ${limit}`),
    ),
  ]);
  // A breach with no lessons, such as an empty day, is known by the name that it begins with.
  const named = index.people.findLast(({ name }) => violation.message.startsWith(`${name} has `));
  const own = violation.lessonIds.flatMap((id) => index.lessons.get(id) ?? []);
  const lessons = draft.numbersOf(own.length > 0 ? own : (named?.lessons ?? []));
  return tally.musts.filter(({ atHome, term, criterion, lessons: members }) => {
    if (atHome === 0) return false;
    if (!shapes.has(`${term?.measure ?? criterion?.name} ${(term ?? criterion)?.limit}`))
      return false;
    const held = new Set(members);
    return lessons.every((lesson) => held.has(lesson));
  });
}

/** The ways to begin a chain that mends a broken must. `lessons` are the violation's. */
export function openViolation(
  bench: Workbench,
  index: SchoolIndex,
  violation: Violation,
  lessons: number[],
): Link[] {
  const { layout, tally } = bench;
  const entries = entriesBehind(bench, index, violation);
  if (entries.length > 0) {
    const share = Math.ceil(violation.amount / sum(entries.map(({ weight }) => weight)));
    for (const entry of entries) entry.allowed = Math.max(0, entry.atHome - share);
    tally.demanded = entries;
    return [lifting([])];
  }
  // What is left is a lesson in a place that it cannot have, or several of which one can stay.
  const openings =
    lessons.length === 1
      ? [lifting(withWaitingTies(bench, lessons[0]))]
      : lessons.map((stayer) => lifting(lessons.filter((lesson) => lesson !== stayer)));
  return openings.filter(({ lifted }) => lifted.every((lesson) => layout.isMovable(lesson)));
}
