import { courseName } from '@shared/model/names';
import { remember } from '@shared/model/remember';
import type { LessonEntry, Person, SchoolIndex } from '@shared/model/school-index';
import { findTies } from '../../blocks/ties';
import type { Demand } from '../demands';
import { blame, coursesPhrase, mentionPerson, someLessonsPhrase, type Finding } from '../finding';
import { slotCount, type Options } from '../options';
import { areApart, pairingsOf, spotsOf, type PairTest } from '../pairs';

function tiesAmong(lessons: LessonEntry[], options: Options): Demand[] {
  const isTie = ({ part }: Demand): boolean => part.kind === 'together' && part.same === 'start';
  return [...new Set(lessons.flatMap((lesson) => options.on(lesson).filter(isTie)))];
}

function areTied(a: LessonEntry, b: LessonEntry, ties: Demand[]): boolean {
  const reached = new Set([a]);
  for (const lesson of reached)
    for (const { lessons } of ties)
      if (lessons.includes(lesson)) for (const other of lessons) reached.add(other);
  return reached.has(b);
}

function twiceAtOnce(ring: LessonEntry[]): [Person, LessonEntry, LessonEntry] | null {
  const seen = new Map<Person, LessonEntry>();
  for (const lesson of ring) {
    for (const person of lesson.people) {
      const earlier = seen.get(person);
      if (earlier) return [person, earlier, lesson];
      seen.set(person, lesson);
    }
  }
  return null;
}

/** Lessons that must start together, but share someone or have no start in common. */
function* impossibleTies(options: Options): Generator<Finding> {
  const { index } = options;
  for (const ring of new Set(findTies(index, 'musts').values())) {
    const twice = twiceAtOnce(ring);
    const sharesNoStart = (given: Options): boolean =>
      given
        .starts(ring[0])
        .every((_, day) => ring.reduce((mask, it) => mask & given.starts(it)[day], -1) === 0);
    if (twice) {
      const [person, a, b] = twice;
      yield {
        message: `${someLessonsPhrase([a, b], index)} must start at the same time, but ${person.name} has both.`,
        demands: blame(tiesAmong(ring, options), ring, (kept) => areTied(a, b, kept)),
        lessons: [a, b],
        owners: mentionPerson(person),
      };
    } else if (sharesNoStart(options)) {
      const behind = ring.flatMap((lesson) => options.behindStarts(lesson));
      const limits = blame(behind, ring, (kept) => sharesNoStart(options.under(kept)));
      yield {
        message: `${someLessonsPhrase(ring, index)} must start at the same time, but no start suits them all.`,
        demands: [...limits, ...tiesAmong(ring, options)],
        lessons: ring,
      };
    }
  }
}

type Link = [demand: Demand, allows: PairTest];

/** Two lessons for which no two starts meet the demands on both. */
function* impossiblePairs(options: Options): Generator<Finding> {
  const { index } = options;
  const links = new Map<LessonEntry, Map<LessonEntry, Link[]>>();
  for (const demand of options.demands.all) {
    for (const [a, b, test] of pairingsOf(demand, index)) {
      const [first, second, allows]: [LessonEntry, LessonEntry, PairTest] =
        a.id < b.id ? [a, b, test] : [b, a, (one, other) => test(other, one)];
      const partners = remember(links, first, () => new Map<LessonEntry, Link[]>());
      remember(partners, second, () => []).push([demand, allows]);
    }
  }
  for (const [a, partners] of links) {
    for (const [b, all] of partners) {
      // The check on spreading says it better.
      if (all.length === 1 && all[0][0].part.kind === 'spread') continue;
      const people = new Set(a.people);
      const clash = b.people.some((person) => people.has(person)) ? [areApart] : [];
      const isFaulty = (given: Options, kept = all): boolean => {
        const tests = [...clash, ...kept.map(([, allows]) => allows)];
        const seconds = spotsOf(b, given);
        return !spotsOf(a, given).some((first) =>
          seconds.some((second) => tests.every((allows) => allows(first, second))),
        );
      };
      const lessons = [a, b];
      if (lessons.some((it) => slotCount(options.starts(it)) === 0) || !isFaulty(options)) continue;
      const demands = blame(
        [...all.map(([demand]) => demand), ...lessons.flatMap((it) => options.behindStarts(it))],
        lessons,
        (kept) =>
          isFaulty(
            options.under(kept),
            all.filter(([demand]) => kept.includes(demand)),
          ),
      );
      const what = demands.length > 1 ? `these ${demands.length} musts` : 'this must';
      const message = `No two times for ${someLessonsPhrase(lessons, index)} meet ${what}.`;
      yield { message, demands, lessons };
    }
  }
}

function circleOf(steps: [LessonEntry, Demand][], index: SchoolIndex): Finding {
  const lessons = steps.map(([lesson]) => lesson);
  return {
    message: `${courseName(lessons[0].course, index)} would have to come before itself: the musts on the order of ${coursesPhrase(lessons, index)} run in a circle.`,
    demands: [...new Set(steps.map(([, demand]) => demand))],
    lessons,
  };
}

function* circularOrders({ demands, index }: Options): Generator<Finding> {
  const later = new Map<LessonEntry, [LessonEntry, Demand][]>();
  for (const demand of demands.all) {
    if (demand.part.kind !== 'order' || demand.part.relation === 'beforeIfSameDay') continue;
    for (const [a, b] of pairingsOf(demand, index)) remember(later, a, () => []).push([b, demand]);
  }
  const visited = new Set<LessonEntry>();
  const path: [LessonEntry, Demand][] = [];
  function* visit(lesson: LessonEntry): Generator<Finding> {
    const since = path.findIndex(([earlier]) => earlier === lesson);
    if (since >= 0) yield circleOf(path.slice(since), index);
    // No timetable has a longer chain than the week has slots.
    if (visited.has(lesson) || path.length > index.days * index.periods) return;
    visited.add(lesson);
    for (const [next, demand] of later.get(lesson) ?? []) {
      path.push([lesson, demand]);
      yield* visit(next);
      path.pop();
    }
  }
  for (const lesson of later.keys()) yield* visit(lesson);
}

export const CONTRADICTIONS = [impossibleTies, circularOrders, impossiblePairs];
