import { Random } from '@main/solver/random';
import type { Slot } from '@shared/model/basics';
import { schoolSchema, type School } from '@shared/model/school';
import type { LessonSelection, Who } from '@shared/model/selection';
import { plainWeek } from '@shared/model/week';
import type { RuleBody, RuleKindName } from '@shared/rules/catalogue';
import { range } from '@shared/rules/rule-kind';
import { RuleList } from '@shared/rules/rule-list';

const TAGS = ['lab', 'sport'];

/** Draws the parts of a small school that has something of everything. */
class Draw {
  readonly random: Random;
  readonly days: number;
  readonly periods: number;

  constructor(seed: number) {
    this.random = new Random(seed);
    this.days = this.between(2, 5);
    this.periods = this.between(4, 8);
  }

  between = (low: number, high: number) => low + this.random.below(high - low + 1);
  flag = () => this.random.below(2) === 0;
  one = <const T>(items: readonly T[]) => items[this.random.below(items.length)];
  some = <T>(items: T[], share: number) => items.filter(() => this.random.fraction() < share);
  tag = () => (this.flag() ? undefined : this.one(TAGS));
  roomIds = () => [...new Set([this.between(1, 5), ...this.some([1, 2, 3, 4, 5], 0.5)])];
  who = (): Who => ({
    of: this.one(['teachers', 'groups']),
    except: this.flag(),
    ids: this.some([1, 2, 3, 4], 0.4),
  });
  people = (low: number, high: number) => ({ who: this.who(), limit: this.between(low, high) });
  set = () => ({ lessons: this.lessons(), perCourse: this.flag() });
  few = (): LessonSelection => ({
    by: 'lessons',
    ids: range(0, this.between(1, 3)).map(() => this.between(1, 12)),
  });

  slots(share: number): Slot[] {
    const all = range(0, this.days).flatMap((day) =>
      range(0, this.periods).map((period): Slot => [day, period]),
    );
    return this.some(all, share);
  }

  lessons(): LessonSelection {
    return this.one<LessonSelection>([
      this.few(),
      this.few(),
      { by: 'courses', ids: this.some(range(1, 9), 0.25) },
      { by: 'match', tag: this.tag(), groupId: this.between(1, 7) },
    ]);
  }
}

const BODIES: {
  [Kind in RuleKindName]: (d: Draw) => Omit<Extract<RuleBody, { kind: Kind }>, 'kind'>;
} = {
  unavailable: (d) => ({
    who: { ...d.who(), of: d.one(['teachers', 'groups', 'rooms']) },
    slots: d.slots(0.15),
  }),
  daysPerWeek: (d) => ({
    ...d.people(1, 4),
    bound: d.one(['atMost', 'atLeast']),
    within: d.flag() ? undefined : { from: 1, to: 2 },
  }),
  maxPerDay: (d) => ({ ...d.people(1, 5), tag: d.tag() }),
  minPerDay: (d) => ({ ...d.people(1, 3), allowEmptyDays: d.flag() }),
  maxPerWeek: (d) => d.people(2, 12),
  maxInARow: (d) => ({ ...d.people(1, 3), tag: d.tag() }),
  gaps: (d) => ({ ...d.people(0, 2), per: d.one(['day', 'week']) }),
  earlyStart: (d) => ({ who: d.who(), lateDays: d.between(0, 2) }),
  span: (d) => ({ ...d.people(2, 5), oneLongerDay: d.flag() }),
  rest: (d) => ({ ...d.people(1, 4), circular: d.flag() }),
  isolated: (d) => ({ who: d.who() }),
  evenDays: (d) => ({ who: d.who() }),
  tagGap: (d) => ({ ...d.people(1, 3), firstTag: d.one(TAGS), secondTag: d.one(TAGS) }),
  buildingChanges: (d) => ({ ...d.people(0, 1), per: d.one(['day', 'week']) }),
  buildingGap: (d) => d.people(1, 2),
  times: (d) => ({
    lessons: d.lessons(),
    slots: d.slots(0.8),
    applies: d.one(['start', 'eachPeriod']),
  }),
  spread: (d) => ({
    ...d.set(),
    minDays: d.between(1, 2),
    sameDay: d.one(['any', 'two', 'twoAdjacent']),
  }),
  withinDays: (d) => ({ ...d.set(), maxDays: d.between(0, 2) }),
  daysCovered: (d) => ({ ...d.set(), minDays: d.between(1, 3) }),
  gapBetween: (d) => ({ ...d.set(), limit: d.between(1, 2) }),
  together: (d) => ({ ...d.set(), same: d.one(['start', 'day', 'period']) }),
  apart: (d) => d.set(),
  order: (d) => ({
    first: d.few(),
    second: d.few(),
    relation: d.one(['before', 'beforeIfSameDay', 'rightBefore']),
  }),
  adjacent: (d) => ({ lessons: d.few(), perCourse: false }),
  lastInDay: (d) => ({ lessons: d.few() }),
  slotsUsed: (d) => ({ ...d.set(), slots: d.slots(0.5), limit: d.between(0, 2) }),
  atOnce: (d) => ({
    lessons: d.lessons(),
    slots: d.slots(0.2),
    bound: d.one(['atMost', 'atLeast']),
    limit: d.between(1, 2),
    allowEmptySlots: d.flag(),
  }),
  rooms: (d) => ({ lessons: d.lessons(), roomIds: d.roomIds() }),
  homeRoom: (d) => ({ who: d.who(), roomIds: d.roomIds() }),
  ordinaryRooms: (d) => ({ lessons: d.lessons(), roomIds: d.roomIds() }),
  capacity: (d) => ({ lessons: d.lessons() }),
  departmentRooms: (d) => ({ lessons: d.lessons() }),
  fewRooms: (d) => ({ ...d.set(), limit: d.between(1, 2) }),
  sameRoomInARow: (d) => d.set(),
};

/** A seeded school with a rule of each given kind, each a must or a wish by chance. */
export function randomSchool(seed: number, kinds: RuleKindName[]): School {
  const d = new Draw(seed);
  const rules = new RuleList();
  rules.wish(0.5, { kind: 'ordinaryRooms', lessons: { by: 'match' }, roomIds: [1, 2, 3, 4, 5] });
  for (const kind of kinds) {
    const body = { kind, ...BODIES[kind](d) } as RuleBody;
    rules.add(body, {
      must: d.flag(),
      weight: d.one([0.95, 1, 3]),
      firm: seed % 2 === 0,
      active: true,
    });
  }
  let lessonId = 0;
  return schoolSchema.parse({
    name: 'Random',
    week: {
      ...plainWeek(d.days, d.periods),
      breaks: d.slots(0.08).map(([day, period]) => ({ day, period, label: 'Break' })),
    },
    teachers: range(1, 6).map((id) => ({ id, name: `T${id}` })),
    groups: range(1, 8).map((id) => ({
      id,
      name: `G${id}`,
      students: d.between(5, 20),
      parentIds: id > 3 ? [1] : [],
      division: id > 5 ? 'set' : '',
    })),
    students: [{ id: 1, name: 'S1', groupIds: [2], courseIds: d.some(range(1, 9), 0.2) }],
    rooms: range(1, 6).map((id) => ({
      id,
      name: `R${id}`,
      capacity: id === 1 ? 40 : d.between(10, 40),
      building: d.one(['', 'North', 'South', 'South']),
      department: d.one(['', 'Science']),
      parts:
        id === 5
          ? [
              [1, 2, 3],
              [3, 4],
            ]
          : [],
    })),
    courses: range(1, 9).map((id) => ({
      id,
      subject: `C${id}`,
      groupIds: [...new Set([d.between(1, 7), ...d.some([2, 3], 0.1)])],
      teacherIds: d.some([1, 2, 3, 4, 5], 0.25),
      tags: d.some(TAGS, 0.5),
      department: d.one(['', 'Science']),
      lessons: range(0, d.between(1, 4)).map(() => ({
        id: ++lessonId,
        length: d.one([1, 1, 1, 2]),
        active: d.between(0, 15) > 0,
      })),
    })),
    rules: rules.rules,
    unsupported: [],
  });
}
