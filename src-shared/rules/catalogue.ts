import { z } from 'zod';
import type { SchoolIndex } from '../model/school-index';
import { adjacent } from './kinds/adjacent';
import { apart } from './kinds/apart';
import { atOnce } from './kinds/at-once';
import { buildingChanges } from './kinds/building-changes';
import { buildingGap } from './kinds/building-gap';
import { capacity } from './kinds/capacity';
import { daysCovered } from './kinds/days-covered';
import { daysPerWeek } from './kinds/days-per-week';
import { departmentRooms } from './kinds/department-rooms';
import { earlyStart } from './kinds/early-start';
import { evenDays } from './kinds/even-days';
import { fewRooms } from './kinds/few-rooms';
import { gapBetween } from './kinds/gap-between';
import { gaps } from './kinds/gaps';
import { homeRoom } from './kinds/home-room';
import { isolated } from './kinds/isolated';
import { lastInDay } from './kinds/last-in-day';
import { maxInARow } from './kinds/max-in-a-row';
import { maxPerDay } from './kinds/max-per-day';
import { maxPerWeek } from './kinds/max-per-week';
import { minPerDay } from './kinds/min-per-day';
import { order } from './kinds/order';
import { ordinaryRooms } from './kinds/ordinary-rooms';
import { rest } from './kinds/rest';
import { rooms } from './kinds/rooms';
import { sameRoomInARow } from './kinds/same-room-in-a-row';
import { slotsUsed } from './kinds/slots-used';
import { span } from './kinds/span';
import { spread } from './kinds/spread';
import { tagGap } from './kinds/tag-gap';
import { times } from './kinds/times';
import { together } from './kinds/together';
import { unavailable } from './kinds/unavailable';
import { withinDays } from './kinds/within-days';
import type { Breach, ruleFields } from './rule-kind';
import type { TimetableView } from './timetable-view';

const KINDS = {
  unavailable,
  daysPerWeek,
  maxPerDay,
  minPerDay,
  maxPerWeek,
  maxInARow,
  gaps,
  earlyStart,
  span,
  rest,
  isolated,
  evenDays,
  tagGap,
  buildingChanges,
  buildingGap,
  times,
  spread,
  withinDays,
  daysCovered,
  gapBetween,
  together,
  apart,
  order,
  adjacent,
  lastInDay,
  slotsUsed,
  atOnce,
  rooms,
  homeRoom,
  ordinaryRooms,
  capacity,
  departmentRooms,
  fewRooms,
  sameRoomInARow,
};

export type RuleKindName = keyof typeof KINDS;
type KindSchema = (typeof KINDS)[RuleKindName]['schema'];

export const RULE_KIND_NAMES = Object.keys(KINDS) as RuleKindName[];

export const ruleSchema = z.discriminatedUnion(
  'kind',
  Object.values(KINDS).map(({ schema }) => schema) as [KindSchema, ...KindSchema[]],
);
export type Rule = z.infer<KindSchema>;
export type RuleOf<Kind extends RuleKindName> = Extract<Rule, { kind: Kind }>;

/** A rule's kind and its own fields, without what every rule has. */
export type RuleBody = {
  [Kind in RuleKindName]: Omit<RuleOf<Kind>, keyof typeof ruleFields>;
}[RuleKindName];

/** Any kind, seen as taking any rule: sound because it is always looked up by the rule's own kind. */
interface AnyKind {
  describe(rule: Rule, index: SchoolIndex): string;
  check(rule: Rule, view: TimetableView): Iterable<Breach>;
}

export function describeRule(rule: Rule, index: SchoolIndex): string {
  const kind: AnyKind = KINDS[rule.kind];
  return kind.describe(rule, index);
}

export function checkRule(rule: Rule, view: TimetableView): Iterable<Breach> {
  const kind: AnyKind = KINDS[rule.kind];
  return kind.check(rule, view);
}
