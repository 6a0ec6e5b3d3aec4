import type { GenerateOptions } from '@shared/generation';
import type { School } from '@shared/model/school';
import { SchoolIndex, type LessonEntry } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import type { Rule } from '@shared/rules/catalogue';
import { evaluate } from '@shared/rules/evaluate';
import { range, sum } from '@shared/rules/rule-kind';
import { TimetableView } from '@shared/rules/timetable-view';
import { periodsIn } from '../blocks/free-time';
import { amendedPlacements, amendedSchool, type Amendment } from './amend';
import type { Demand, Demands } from './demands';
import { asWish, capsBelow, dropping, easeToFit } from './easing';
import type { Finding } from './finding';

/** A changed school, with a timetable that the plain rules have found valid for it. */
export interface Relaxed {
  steps: string[];
  size: number;
  amendment: Amendment;
  school: School;
  placements: Placements;
}

/** What a trial may give up. */
export interface Concession {
  demands: Demand[];
  dropped: LessonEntry[];
}

/** Searches on from a timetable, and answers with the best that it finds. */
export type Search = (
  school: School,
  from: Placements,
  until: GenerateOptions['until'],
  seconds: number,
) => Promise<{ placements: Placements; isValid: boolean }>;

const MOST_CONCESSIONS = 16;
const MOST_DROPS = 2;
/** For giving up less, once a trial has a valid timetable. */
const TIGHTENING_SECONDS = 0.3;
const CAPPED_SECONDS = 0.6;

/** Takes each week's excess from one course: at turn 0 its largest, then the next. Null if there is none. */
function dropAt(
  { lessons, weeks = [lessons], excess = Infinity }: Finding,
  turn: number,
): Concession | null {
  const dropped = new Set<LessonEntry>();
  for (const week of weeks) {
    const left = week.filter((lesson) => !dropped.has(lesson));
    let needed = excess - (periodsIn(week) - periodsIn(left));
    if (needed <= 0) continue;
    const own = [...Map.groupBy(left, ({ course }) => course).values()]
      .filter((course) => periodsIn(course) > needed)
      .sort((a, b) => periodsIn(b) - periodsIn(a))
      .at(turn);
    if (!own) return null;
    for (const lesson of own.toSorted((a, b) => a.length - b.length || b.nth - a.nth)) {
      if (needed > 0) dropped.add(lesson);
      needed -= lesson.length;
    }
  }
  return { demands: [], dropped: [...dropped] };
}

function join(concessions: Concession[]): Concession {
  return {
    demands: [...new Set(concessions.flatMap(({ demands }) => demands))],
    dropped: [...new Set(concessions.flatMap(({ dropped }) => dropped))],
  };
}

/** What to try, in order. Each concession gives up something of every finding, and the last all their demands. */
export function concessionsFor(findings: Finding[]): Concession[] {
  const shared = Map.groupBy(
    findings.flatMap(({ demands }) => demands),
    (demand) => demand,
  );
  const uses = (demand: Demand): number => shared.get(demand)?.length ?? 0;
  const choices = findings.map((finding) => [
    ...finding.demands
      .toSorted((a, b) => uses(b) - uses(a))
      .slice(0, MOST_CONCESSIONS - MOST_DROPS)
      .map((demand): Concession => ({ demands: [demand], dropped: [] })),
    ...range(0, MOST_DROPS).flatMap((turn) => dropAt(finding, turn) ?? []),
  ]);
  if (choices.some(({ length }) => length === 0)) return [];
  const concessions: Concession[] = [];
  for (let turn = 0; choices.some(({ length }) => turn < length); turn++) {
    const picked: Concession[] = [];
    findings.forEach(({ demands }, at) => {
      if (!picked.some((earlier) => demands.includes(earlier.demands[0])))
        picked.push(choices[at][turn % choices[at].length]);
    });
    concessions.push(join(picked));
  }
  const utmost = join(
    choices.map((own, at) =>
      own[0].dropped.length > 0 ? own[0] : { demands: findings[at].demands, dropped: [] },
    ),
  );
  return utmost.demands.length > concessions[0].demands.length
    ? [...concessions, utmost]
    : concessions;
}

/** Eases the demands just enough for a timetable, and drops what it leaves unplaced. Null if it is still not valid. */
export function relaxToFit(
  { index }: Demands,
  demands: Demand[],
  timetable: Placements,
): Relaxed | null {
  const view = new TimetableView(index, timetable);
  const eased = demands.flatMap((demand) => {
    const easing = easeToFit(demand, view);
    return easing ? { demand, ...easing } : [];
  });
  const dropped = [...index.lessons.values()].filter(({ id }) => !view.placed.has(id));
  const amendment = {
    demands: new Map(eased.map(({ demand, rule }) => [demand, rule])),
    droppedIds: dropped.map(({ id }) => id),
  };
  const school = amendedSchool(index.school, amendment);
  if (evaluate(new SchoolIndex(school), timetable).brokenMusts.length > 0) return null;
  // A lock that was opened for the trial, and not needed, closes again.
  const placements = { ...timetable };
  for (const { part, lessons } of demands) {
    const kept = part.kind === 'lock' && placements[lessons[0].id];
    if (kept) placements[lessons[0].id] = { ...kept, locked: true };
  }
  const easings = [...eased, ...dropping(dropped, index)];
  return {
    steps: easings.map(({ text }) => text),
    size: sum(easings.map(({ size }) => size)),
    amendment,
    school,
    placements: amendedPlacements(placements, amendment),
  };
}

/** Marks the wishes that stand for conceded demands. */
const CONCEDED = -1;

/** The school in which the conceded demands are the only wishes, and are held to these caps. */
function trialSchool({ school }: SchoolIndex, amendment: Amendment, caps: Rule[]): School {
  const amended = amendedSchool(school, amendment);
  const rules = amended.rules.map((rule) => ({
    ...rule,
    weight: Number(rule.weight === CONCEDED),
    firm: false,
  }));
  return { ...amended, rules: [...rules, ...caps] };
}

/** Searches without the conceded demands, and then gives up as little of them as it can. */
export async function tryConcession(
  all: Demands,
  { demands, dropped }: Concession,
  from: Placements,
  search: Search,
  seconds: number,
): Promise<Relaxed | null> {
  const amendment = {
    demands: new Map(
      demands.map((it) => [it, it.part.kind === 'lock' ? null : asWish(it.part, CONCEDED)]),
    ),
    droppedIds: dropped.map(({ id }) => id),
  };
  const school = trialSchool(all.index, amendment, []);
  const valid = await search(school, amendedPlacements(from, amendment), 'feasible', seconds);
  if (!valid.isValid) return null;
  const tight = await search(school, valid.placements, 'time', TIGHTENING_SECONDS);
  const relaxed =
    relaxToFit(all, demands, tight.placements) ?? relaxToFit(all, demands, valid.placements);
  if (!relaxed || demands.length > 1) return relaxed;
  // As a must, a small limit steers the search far better than any wish.
  for (const cap of capsBelow(demands, relaxed.size, all.index)) {
    const capped = trialSchool(all.index, amendment, [cap]);
    const tighter = await search(
      capped,
      tight.placements,
      'feasible',
      Math.min(seconds, CAPPED_SECONDS),
    );
    const smaller = tighter.isValid && relaxToFit(all, demands, tighter.placements);
    if (smaller && smaller.size < relaxed.size) return smaller;
  }
  return relaxed;
}
