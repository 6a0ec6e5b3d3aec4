import type { Random } from '@main/solver/random';
import type { Slot } from '@shared/model/basics';
import type { School } from '@shared/model/school';
import { SchoolIndex, type LessonEntry, type Person } from '@shared/model/school-index';
import { only, type LessonSelection, type Who } from '@shared/model/selection';
import type { Placements } from '@shared/model/timetable';
import type { Rule, RuleBody } from '@shared/rules/catalogue';
import { RoomChoices } from '@shared/rules/room-choices';
import { range, sum } from '@shared/rules/rule-kind';

const load = (lessons: LessonEntry[]) => sum(lessons.map(({ length }) => length));
const listing = (lessons: LessonEntry[]): LessonSelection => ({
  by: 'lessons',
  ids: lessons.map(({ id }) => id),
});
const oneSet = (lessons: LessonEntry[]) => ({ lessons: listing(lessons), perCourse: false });

/** A solvable school in random order, to plant in. */
class Bed {
  readonly week: Slot[];
  readonly teachers: Person[];
  readonly units: Person[];

  constructor(
    readonly index: SchoolIndex,
    readonly solved: Placements,
    readonly random: Random,
  ) {
    const { days, periods, people } = index;
    this.week = range(0, days * periods).map((at) => [Math.floor(at / periods), at % periods]);
    const busy = random.shuffle(people.filter(({ lessons }) => lessons.length > 5));
    this.teachers = busy.filter(({ teacherId }) => teacherId !== null);
    this.units = busy.filter(({ groupIds }) => groupIds.size > 0);
  }

  open = (closed: Set<number>) => this.week.filter((_, slot) => !closed.has(slot));
  who = ({ teacherId, groupIds }: Person): Who =>
    teacherId === null ? only('groups', [...groupIds][0]) : only('teachers', teacherId);
  /** Single periods, each of another course. */
  singles = ({ lessons }: Person) =>
    this.random.shuffle([
      ...new Map(
        lessons.filter(({ length }) => length === 1).map((it) => [it.course, it]),
      ).values(),
    ]);

  /** The first that `plant` can make of any of the people. */
  first<Plant>(people: Person[], plant: (person: Person) => Plant | false) {
    for (const person of people) {
      const planted = plant(person);
      if (planted) return planted;
    }
    return false;
  }
}

type Plant = { musts?: RuleBody[]; locks?: Placements } | false;

/** Each makes the school impossible by a count of its own, or answers false if the school does not suit it. */
export const PLANTS: Record<string, (bed: Bed) => Plant> = {
  'a teacher away too much': (bed) =>
    bed.first(bed.teachers, (teacher) => {
      const slots = bed.open(teacher.closed).slice(load(teacher.lessons) - 1);
      return { musts: [{ kind: 'unavailable', who: bed.who(teacher), slots }] };
    }),
  'too few slots in use': (bed) =>
    bed.first(bed.teachers, ({ lessons }) => ({
      musts: [{ kind: 'slotsUsed', ...oneSet(lessons), slots: bed.week, limit: load(lessons) - 1 }],
    })),
  'too few periods a day': (bed) =>
    bed.first(bed.units, (unit) => {
      const limit = Math.floor((load(unit.lessons) - 1) / bed.index.days);
      return { musts: [{ kind: 'maxPerDay', who: bed.who(unit), limit }] };
    }),
  'two weeks that may not overlap': (bed) =>
    bed.first(bed.units, (unit) =>
      bed.first(bed.units, (other) => {
        const lessons = [...new Set([...unit.lessons, ...other.lessons])];
        const atOnce = {
          slots: bed.week,
          bound: 'atMost',
          limit: 1,
          allowEmptySlots: true,
        } as const;
        return (
          load(lessons) > bed.open(bed.index.breaks).length && {
            musts: [{ kind: 'atOnce', lessons: listing(lessons), ...atOnce }],
          }
        );
      }),
    ),
  'a room closed too much': ({ index, open, random }) => {
    const choices = (lesson: LessonEntry) => RoomChoices.of(index).suitable(lesson);
    const bound = [...index.lessons.values()].filter(
      (it) => index.boundToRooms.has(it.id) && choices(it).length === 1,
    );
    const rooms = Map.groupBy(bound, (lesson) => choices(lesson)[0].roomId!);
    const [room] = random.shuffle([...rooms].filter(([id]) => !index.rooms.get(id)?.parts.length));
    const slots = room && open(index.breaks).slice(load(room[1]) - 1);
    return !!room && { musts: [{ kind: 'unavailable', who: only('rooms', room[0]), slots }] };
  },
  'more last lessons than days': (bed) =>
    bed.first(bed.units, (unit) => {
      const lessons = bed.singles(unit).slice(0, bed.index.days + 1);
      return (
        lessons.length > bed.index.days && {
          musts: [{ kind: 'lastInDay', lessons: listing(lessons) }],
        }
      );
    }),
  'times when the teacher is away': (bed) =>
    bed.first(bed.teachers, ({ closed, lessons }) => {
      const slots = bed.week.filter((_, slot) => closed.has(slot) && !bed.index.breaks.has(slot));
      const lesson = listing(lessons.slice(0, 1));
      return (
        slots.length > 0 && { musts: [{ kind: 'times', lessons: lesson, slots, applies: 'start' }] }
      );
    }),
  'too much rest': (bed) =>
    bed.first(bed.units, (unit) => {
      const { days, periods } = bed.index;
      const spare = days * periods - load(unit.lessons);
      const limit = Math.floor(spare / (days - 1)) + 1;
      const rest = { kind: 'rest', who: bed.who(unit), limit, circular: false } as const;
      return days > 1 && spare < periods && { musts: [rest] };
    }),
  'lessons too many days apart': (bed) =>
    bed.first(bed.teachers, ({ lessons }) => {
      const own = bed.index.lessonsOf(lessons[0].course.id);
      const minDays = Math.floor((bed.index.days - 1) / (own.length - 1)) + 1;
      return (
        own.length > 2 && { musts: [{ kind: 'spread', ...oneSet(own), minDays, sameDay: 'any' }] }
      );
    }),
  'more lessons on one day than fit': (bed) =>
    bed.first(bed.units, (unit) => {
      const lessons = bed.singles(unit).slice(0, bed.index.periods + 1);
      return (
        lessons.length > bed.index.periods && {
          musts: [{ kind: 'together', ...oneSet(lessons), same: 'day' }],
        }
      );
    }),
  'locks that clash': (bed) =>
    bed.first(bed.teachers, (teacher) => {
      const [a, b] = bed.singles(teacher);
      const lock = a && { ...bed.solved[a.id]!, roomId: null, partIds: [], locked: true };
      return !!b && { locks: { [a.id]: lock, [b.id]: lock } };
    }),
  'a forced gap': (bed) =>
    bed.first(bed.teachers, (teacher) => {
      const day = bed.solved[teacher.lessons[0].id]!.day;
      const open = bed.index.openPeriods(teacher, day);
      const [a, b] = bed.singles(teacher);
      const at = (lesson: LessonEntry, period: number): RuleBody => ({
        kind: 'times',
        lessons: listing([lesson]),
        slots: [[day, period]],
        applies: 'start',
      });
      const [who, limit] = [bed.who(teacher), open.length - 1];
      const fits = limit > 2 && limit * bed.index.days > 1.5 * load(teacher.lessons);
      return (
        !!b &&
        fits && {
          musts: [
            { kind: 'gaps', who, per: 'day', limit: 0 },
            { kind: 'maxPerDay', who, limit },
            at(a, open[0]),
            at(b, open[limit]),
          ],
        }
      );
    }),
  'one teacher in two places': (bed) =>
    bed.first(bed.teachers, (teacher) => {
      const pair = bed.singles(teacher).slice(0, 2);
      return pair.length > 1 && { musts: [{ kind: 'together', ...oneSet(pair), same: 'start' }] };
    }),
  'three lessons in two slots': (bed) =>
    bed.first(bed.units, (unit) => {
      const three = bed.singles(unit).slice(0, 3);
      const slots = three
        .slice(1)
        .map(({ id }): Slot => [bed.solved[id]!.day, bed.solved[id]!.period]);
      return (
        three.length === 3 && {
          musts: [{ kind: 'times', lessons: listing(three), slots, applies: 'start' }],
        }
      );
    }),
  'an order in a circle': (bed) =>
    bed.first(bed.units, (unit) => {
      const three = bed.singles(unit).slice(0, 3);
      const musts = three.map((lesson, at): RuleBody => {
        const [first, second] = [listing([lesson]), listing([three[(at + 1) % three.length]])];
        return { kind: 'order', first, second, relation: 'before' };
      });
      return three.length === 3 && { musts };
    }),
};

/** The planted musts get places and ids among the others, so that nothing but the school gives them away. */
export function plant(kind: string, school: School, solved: Placements, random: Random) {
  const planted = PLANTS[kind](new Bed(new SchoolIndex(school), solved, random));
  if (!planted) return null;
  const { musts = [], locks = {} } = planted;
  const added = musts.map(
    (body) => ({ id: 0, must: true, weight: 1, active: true, ...body }) as Rule,
  );
  const mixed = [...school.rules];
  for (const rule of added) mixed.splice(random.below(mixed.length + 1), 0, rule);
  const own = Object.entries(solved).filter(([, placement]) => placement?.locked);
  return {
    school: { ...school, rules: mixed.map((rule, at) => ({ ...rule, id: at + 1 })) },
    locks: { ...Object.fromEntries(own), ...locks } as Placements,
    culprits: [
      ...added.map((rule) => ({ at: 'rule', id: mixed.indexOf(rule) + 1 })),
      ...Object.keys(locks).map((id) => ({ at: 'lock', id: Number(id) })),
    ],
  };
}
