import { listed, namesOf } from '../model/names';
import type { Room } from '../model/school';
import type { LessonEntry, Person, SchoolIndex } from '../model/school-index';
import { occupiedRoomIds, type Placement } from '../model/timetable';
import type { Rule } from '../rules/catalogue';
import { runCheck, type Check } from '../rules/checks';
import type { Ledger } from '../rules/ledger';
import { pairs, range, type Breach } from '../rules/rule-kind';
import type { Changes, TimetableView } from '../rules/timetable-view';
import { obstaclesAt, overlap } from './obstacles';
import type { Arrangement } from './rooming';

/**
 * What some moves would do. They are a `clash` if a moved lesson meets another or a break, or if a
 * must is broken by more than it is now or than it would be without them; `worse` if the cost rises.
 */
export interface Judgement {
  verdict: 'free' | 'worse' | 'clash';
  /** Sentences, the weightiest first. None for `free`. */
  reasons: string[];
  /** What the moves add to the cost. 0 for a clash. */
  cost: number;
}

interface Finding extends Breach {
  rule: Rule;
}

const ROUNDING = 1e-5;

function findingsOf(checks: Iterable<Check>, run: (check: Check) => Breach[]): Finding[] {
  const findings: Finding[] = [];
  for (const check of checks)
    for (const found of run(check)) findings.push({ ...found, rule: check.rule });
  return findings;
}

function isMust({ must, rule }: Finding): boolean {
  return must ?? rule.must;
}

function costOf(finding: Finding): number {
  return isMust(finding) ? 0 : finding.amount * finding.rule.weight;
}

/** Those of `after` whose rule is broken by more there than in `before`. */
function grown(after: Finding[], before: Finding[]): Finding[] {
  const growth = new Map<Rule, number>();
  for (const { rule, amount } of after) growth.set(rule, (growth.get(rule) ?? 0) + amount);
  for (const { rule, amount } of before) growth.set(rule, (growth.get(rule) ?? 0) - amount);
  return after.filter(({ rule }) => (growth.get(rule) ?? 0) > 0);
}

/** The sentences that are news, if any are. What holds for several sets of students is told once. */
function sentences(findings: Finding[], known: Finding[]): string[] {
  const old = new Set(known.map(({ message }) => message));
  const news = findings.filter(({ message }) => !old.has(message));
  const alike = Map.groupBy(news.length > 0 ? news : findings, ({ message, person }) =>
    person?.teacherId === null ? message.slice(person.name.length) : message,
  );
  return [...alike.values()].map(([first]) => first.message);
}

/** A class crossed with options is many units, and is better known by the lesson's own group. */
function namesFor(users: (Person | Room)[], lesson: LessonEntry, index: SchoolIndex): string[] {
  const names = users.flatMap((user) => {
    const groupIds = lesson.course.groupIds.filter(
      (id) => 'groupIds' in user && user.groupIds.has(id),
    );
    return groupIds.length > 0 ? namesOf(groupIds, index.groups) : user.name;
  });
  return [...new Set(names)];
}

/** The musts of every school that the moved lessons would break. */
function collisions(view: TimetableView, moves: Arrangement): string[] {
  const { index } = view;
  const moving = new Set([...moves.keys()].map(({ id }) => id));
  const reasons: string[] = [];
  const named = (lesson: LessonEntry, { day, period }: Placement): string =>
    `${view.name(lesson)} on ${view.slotName(index.slot(day, period))}`;
  function meets(lesson: LessonEntry, users: (Person | Room)[], other: string): void {
    const names = namesFor(users, lesson, index);
    reasons.push(`${listed(names)} ${names.length > 1 ? 'have' : 'has'} ${other}`);
  }

  for (const [lesson, to] of moves) {
    const [first, roomIds] = [index.slot(to.day, to.period), occupiedRoomIds(to)];
    if (range(first, first + lesson.length).some((slot) => index.breaks.has(slot)))
      reasons.push(`${named(lesson, to)} runs into a break`);
    for (const [other, users] of obstaclesAt(view, lesson, to, roomIds)) {
      const lock = other.placement.locked ? ', which is locked' : '';
      if (!moving.has(other.id)) meets(lesson, users, view.nameAndTime(other) + lock);
    }
  }
  for (const [[a, aTo], [b, bTo]] of pairs([...moves])) {
    if (!overlap(aTo, a.length, bTo, b.length)) continue;
    const rooms = occupiedRoomIds(aTo).filter((id) => occupiedRoomIds(bTo).includes(id));
    const users = [
      ...a.people.filter((person) => b.people.includes(person)),
      ...rooms.flatMap((id) => index.rooms.get(id) ?? []),
    ];
    if (users.length > 0) meets(a, users, named(b, bTo));
  }
  return [...new Set(reasons)];
}

/** Judges moves by the plain rules. `view` is the one that the ledger follows. */
export function judge(ledger: Ledger, view: TimetableView, moves: Arrangement): Judgement {
  const clash = (reasons: string[]): Judgement => ({ verdict: 'clash', reasons, cost: 0 });
  const collided = collisions(view, moves);
  if (collided.length > 0) return clash(collided);

  const checks = ledger.touchedBy(moves);
  const run = (check: Check): Breach[] => runCheck(check, view);
  const now = findingsOf(checks, (check) => ledger.breachesOf(check));
  const mustsNow = now.filter(isMust);
  const after: Finding[] = [];
  // One broken must settles it, so the musts go first and the rest may never run.
  let broken = view.suppose(moves, () => {
    const byRule = [...Map.groupBy(checks, ({ rule }) => rule)];
    for (const [, ofRule] of byRule.sort(([a], [b]) => Number(b.must) - Number(a.must))) {
      const found = findingsOf(ofRule, run);
      const grew = found.length > 0 ? grown(found.filter(isMust), mustsNow) : found;
      if (grew.length > 0) return grew;
      after.push(...found);
    }
    return [];
  });
  const musts = after.filter(isMust);
  if (broken.length === 0 && musts.length > 0) {
    // Without this second baseline, trading one broken must for another would look free.
    const lifted: Changes = new Map([...moves.keys()].map((lesson) => [lesson, undefined]));
    const unmet = [...checks].filter(({ rule }) => musts.some((one) => one.rule === rule));
    broken = grown(musts, view.suppose(lifted, () => findingsOf(unmet, run)).filter(isMust));
  }
  if (broken.length > 0) return clash(sentences(broken, now));

  const total = (findings: Finding[]): number =>
    findings.reduce((all, one) => all + costOf(one), 0);
  const cost = total(after) - total(now);
  if (cost <= ROUNDING) return { verdict: 'free', reasons: [], cost: cost < -ROUNDING ? cost : 0 };
  const [missed, missedNow] = [after, now].map((findings) => findings.filter(costOf));
  const worsened = grown(missed, missedNow).sort((a, b) => costOf(b) - costOf(a));
  return { verdict: 'worse', reasons: sentences(worsened, now), cost };
}
