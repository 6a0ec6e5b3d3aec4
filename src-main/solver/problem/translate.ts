import type { LessonSelection, Who } from '@shared/model/selection';
import type { Rule, RuleKindName, RuleOf } from '@shared/rules/catalogue';
import { evenLength } from '@shared/rules/kinds/even-days';
import { pairs } from '@shared/rules/rule-kind';
import type { CriterionName } from '../criteria/catalogue';
import { runMask } from './bits';
import { strengthOf, type Draft } from './draft';
import { Measure, NO_CAP } from './measures';

type PeopleRule = Rule & { who: Who };
type SetRule = Rule & { lessons: LessonSelection; perCourse: boolean };

const LARGEST_WHOLE_SET = 12;
/** Beyond this, the pairs would take too much memory. */
const LARGEST_SPLIT_SET = 600;

interface TermShape {
  limit?: number;
  extra?: number;
  allowance?: number;
  tag?: string;
}

function addTerms(
  draft: Draft,
  rule: PeopleRule,
  measure: Measure,
  shape: TermShape,
  people = draft.index.selectPeople(rule.who),
): void {
  const { limit = 0, extra = 0, allowance = 0, tag } = shape;
  for (const [track, copies] of draft.tracksOf(people, tag)) {
    draft.tracks[track].terms.push({
      measure,
      limit,
      extra,
      allowance,
      ...strengthOf(rule, copies),
    });
  }
}

/** A criterion for each person, whose data starts with the track. */
function addForPeople(
  draft: Draft,
  rule: PeopleRule & { limit: number },
  name: CriterionName,
  data: number[] = [],
): void {
  for (const [track, copies] of draft.tracksOf(draft.index.selectPeople(rule.who))) {
    draft.watched.add(track);
    draft.addCriterion(name, strengthOf(rule, copies), draft.tracks[track].lessons, rule.limit, [
      track,
      ...data,
    ]);
  }
}

function setsOf(draft: Draft, rule: SetRule, least = 2): number[][] {
  return draft.index
    .selectSets(rule)
    .filter(({ length }) => length >= least)
    .map((set) => draft.numbersOf(set));
}

function lessonsOf(draft: Draft, selection: LessonSelection): number[] {
  return draft.numbersOf(draft.index.selectLessons(selection));
}

function addForSets(draft: Draft, rule: SetRule, name: CriterionName, limit = 0): void {
  for (const set of setsOf(draft, rule)) draft.addCriterion(name, strengthOf(rule), set, limit);
}

/** For a rule that sums over pairs. A large set is priced pair by pair, so a move visits only its own. */
function addForPairs(draft: Draft, rule: SetRule, name: CriterionName, limit = 0): void {
  for (const set of setsOf(draft, rule)) {
    const apart = set.length > LARGEST_WHOLE_SET && set.length <= LARGEST_SPLIT_SET;
    for (const lessons of apart ? pairs(set) : [set])
      draft.addCriterion(name, strengthOf(rule), lessons, limit);
  }
}

/** `RoomChoices` has already priced these into each lesson's venues. */
function pricedByVenue(): void {}

const TRANSLATIONS: { [Kind in RuleKindName]: (draft: Draft, rule: RuleOf<Kind>) => void } = {
  unavailable(draft, rule) {
    const masks = draft.masksOf(rule.slots);
    const { of } = rule.who;
    if (of === 'rooms') {
      for (const { id } of draft.index.selectRooms(rule.who))
        draft.roomClosures.push({ roomId: id, masks, strength: strengthOf(rule) });
      return;
    }
    for (const [track, copies] of draft.tracksOf(draft.index.selectPeople({ ...rule.who, of }))) {
      for (const lesson of draft.tracks[track].lessons)
        draft.avoid(lesson, masks, strengthOf(rule, copies));
    }
  },
  daysPerWeek(draft, rule) {
    const { from, to } = rule.within ?? { from: 0, to: draft.periods - 1 };
    const extra = runMask(from, Math.max(0, to - from + 1));
    if (rule.bound === 'atMost')
      addTerms(draft, rule, Measure.Used, { extra, allowance: rule.limit });
    else addTerms(draft, rule, Measure.Unused, { extra, allowance: draft.days - rule.limit });
  },
  maxPerDay: (draft, rule) =>
    addTerms(draft, rule, Measure.Over, {
      limit: rule.limit,
      extra: rule.must ? NO_CAP : 1,
      tag: rule.tag,
    }),
  minPerDay: (draft, rule) =>
    addTerms(draft, rule, Measure.Under, { limit: rule.limit, extra: rule.allowEmptyDays ? 0 : 1 }),
  maxPerWeek: (draft, rule) =>
    addTerms(draft, rule, Measure.Over, { extra: NO_CAP, allowance: rule.limit }),
  maxInARow: (draft, rule) =>
    addTerms(draft, rule, Measure.LongRuns, {
      limit: rule.limit,
      extra: rule.must ? 0 : 1,
      tag: rule.tag,
    }),
  gaps: (draft, rule) =>
    addTerms(
      draft,
      rule,
      Measure.Gaps,
      rule.per === 'day' ? { limit: rule.limit } : { allowance: rule.limit },
    ),
  earlyStart(draft, rule) {
    if (rule.lateDays > 0)
      addTerms(draft, rule, Measure.Lateness, { extra: 1, allowance: rule.lateDays });
    addTerms(draft, rule, Measure.Lateness, { limit: rule.lateDays > 0 ? 1 : 0, extra: NO_CAP });
  },
  span: (draft, rule) =>
    addTerms(draft, rule, Measure.Span, {
      limit: rule.limit,
      allowance: rule.oneLongerDay ? 1 : 0,
    }),
  isolated: (draft, rule) => addTerms(draft, rule, Measure.Isolated, {}),
  evenDays(draft, rule) {
    for (const person of draft.index.selectPeople(rule.who)) {
      const { fewest, most } = evenLength(person, draft.index);
      addTerms(draft, rule, Measure.Uneven, { limit: fewest, extra: most }, [person]);
    }
  },
  rest: (draft, rule) => addForPeople(draft, rule, 'rest', [Number(rule.circular)]),
  buildingChanges: (draft, rule) =>
    addForPeople(draft, rule, rule.per === 'day' ? 'changesPerDay' : 'changesPerWeek'),
  buildingGap: (draft, rule) => addForPeople(draft, rule, 'buildingGap'),
  tagGap(draft, rule) {
    for (const person of draft.index.selectPeople(rule.who)) {
      const tracks = [rule.firstTag, rule.secondTag].flatMap((tag) => [
        ...draft.tracksOf([person], tag).keys(),
      ]);
      const [firsts, seconds] = tracks.map((track) => draft.tracks[track].lessons);
      if (firsts.length === 0 || seconds.length === 0) continue;
      for (const track of tracks) draft.watched.add(track);
      draft.addCriterion(
        'tagGap',
        strengthOf(rule),
        [...new Set([...firsts, ...seconds])],
        rule.limit,
        tracks,
      );
    }
  },

  times(draft, rule) {
    const outside = draft.masksOf(rule.slots).map((mask) => ~mask & runMask(0, draft.periods));
    const reach = rule.applies === 'start' ? 1 : undefined;
    for (const lesson of lessonsOf(draft, rule.lessons))
      draft.avoid(lesson, outside, strengthOf(rule), reach);
  },
  spread(draft, rule) {
    addForPairs(draft, rule, 'spread', rule.minDays);
    if (rule.must || rule.sameDay === 'any') return;
    const adjacent = rule.sameDay === 'twoAdjacent';
    for (const set of setsOf(draft, rule, adjacent ? 2 : 3)) {
      draft.addCriterion('sharedDay', { must: true, weight: 1 }, set, Number(adjacent));
    }
  },
  withinDays: (draft, rule) => addForPairs(draft, rule, 'withinDays', rule.maxDays),
  daysCovered(draft, rule) {
    if (rule.minDays < 2) return;
    for (const set of setsOf(draft, rule, 1))
      draft.addCriterion('daysCovered', strengthOf(rule), set, rule.minDays);
  },
  gapBetween: (draft, rule) => addForPairs(draft, rule, 'gapBetween', rule.limit),
  together(draft, rule) {
    if (rule.same !== 'start')
      addForSets(draft, rule, rule.same === 'day' ? 'sameDay' : 'samePeriod');
    else if (!rule.must) addForPairs(draft, rule, 'sameStart');
    else for (const lessons of setsOf(draft, rule)) draft.ties.push({ rule, lessons });
  },
  apart(draft, rule) {
    if (!rule.must) addForPairs(draft, rule, 'apart');
    else for (const set of setsOf(draft, rule)) draft.addTrack(set);
  },
  order(draft, rule) {
    for (const first of lessonsOf(draft, rule.first)) {
      for (const second of lessonsOf(draft, rule.second)) {
        if (first !== second) draft.addCriterion(rule.relation, strengthOf(rule), [first, second]);
      }
    }
  },
  adjacent: (draft, rule) => addForSets(draft, rule, 'adjacent'),
  lastInDay(draft, rule) {
    for (const lesson of lessonsOf(draft, rule.lessons)) {
      const units = draft.lessons[lesson].people.filter(({ teacherId }) => teacherId === null);
      const tracks = [...draft.tracksOf(units).keys()];
      for (const track of tracks) draft.watched.add(track);
      const touched = new Set([lesson, ...tracks.flatMap((track) => draft.tracks[track].lessons)]);
      draft.addCriterion('lastInDay', strengthOf(rule), [...touched], 0, tracks);
    }
  },
  slotsUsed(draft, rule) {
    const masks = draft.masksOf(rule.slots);
    for (const set of setsOf(draft, rule, 1))
      draft.addCriterion('slotsUsed', strengthOf(rule), set, rule.limit, [...masks]);
  },
  atOnce(draft, rule) {
    const name = rule.bound === 'atMost' ? 'mostAtOnce' : 'fewestAtOnce';
    const data = [...draft.masksOf(rule.slots), Number(rule.allowEmptySlots)];
    draft.addCriterion(name, strengthOf(rule), lessonsOf(draft, rule.lessons), rule.limit, data);
  },

  rooms: pricedByVenue,
  homeRoom: pricedByVenue,
  ordinaryRooms: pricedByVenue,
  capacity: pricedByVenue,
  departmentRooms: pricedByVenue,
  fewRooms: (draft, rule) => addForSets(draft, rule, 'fewRooms', rule.limit),
  sameRoomInARow: (draft, rule) => addForPairs(draft, rule, 'sameRoomInARow'),
};

/** Writes a rule into the draft as forbidden starts, start costs, tracks, terms or criteria. */
export function translateRule<Kind extends RuleKindName>(
  draft: Draft,
  rule: RuleOf<Kind> & { kind: Kind },
): void {
  TRANSLATIONS[rule.kind as Kind](draft, rule);
}
