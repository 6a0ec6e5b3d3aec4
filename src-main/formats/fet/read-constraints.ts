import type { Slot } from '@shared/model/basics';
import type { School } from '@shared/model/school';
import { SchoolIndex } from '@shared/model/school-index';
import { ALL_LESSONS } from '@shared/model/selection';
import { quoted } from '../text/problems';
import { BASIC_SPACE, BASIC_TIME, BREAKS, ROOM_LOCK, START_LOCK, tidyWeight } from './constants';
import type { Constraint } from './locks';
import { CONSTRAINT_TYPES } from './mapping';
import type { Activities } from './read-lists';
import type { Source } from './source';
import { child, type XmlElement } from './xml';

const TYPES = new Map(CONSTRAINT_TYPES.map((type) => [type.tag, type]));

export interface Constraints {
  understood: Constraint[];
  /** In time order. */
  breaks: Slot[];
  /** Constraints of a type that no rule expresses. */
  unknown: { type: string; active: boolean }[];
}

/** FET tries a hundred times or more before it gives up such a wish: to its user it is all but a must. */
const FIRM_PERCENT = 99;

function readStrength(constraint: XmlElement, source: Source): Constraint['strength'] {
  const active = source.flag(constraint, 'Active', true);
  const element = source.required(constraint, 'Weight_Percentage');
  const percent = element ? Number(element.text.trim() || NaN) : 100;
  if (element && !(percent >= 0 && percent <= 100))
    source.fault(element, `the weight is ${quoted(element.text)}; it must be from 0 to 100.`);
  const strength = { must: percent === 100, weight: tidyWeight(percent / 100), active };
  return percent >= FIRM_PERCENT && !strength.must ? { ...strength, firm: true } : strength;
}

const COUNTED_ONCE = new Set(['ConstraintMinDaysBetweenActivities', START_LOCK, ROOM_LOCK]);

/** FET counts a wish of these types once, however often the file repeats it. */
function repeatFinder(): (constraint: Constraint) => boolean {
  const seen = new Set<string>();
  return ({ element, body, strength }) => {
    if (strength.must || !strength.active || !COUNTED_ONCE.has(element.tag)) return false;
    const texts = element.children.filter(({ tag }) => tag !== 'Comments').map(({ text }) => text);
    const key = `${body.kind} ${texts.join('\0')}`;
    return seen.size === seen.add(key).size;
  };
}

export function readConstraints(root: XmlElement, source: Source): Constraints {
  const found: Constraints = { understood: [], breaks: [], unknown: [] };
  const breaks = new Set<string>();
  const isRepeat = repeatFinder();
  const elements = ['Time', 'Space'].flatMap(
    (list) => child(root, `${list}_Constraints_List`)?.children ?? [],
  );
  for (const element of elements) {
    const { tag } = element;
    if (tag === BASIC_TIME || tag === BASIC_SPACE) continue;
    const type = TYPES.get(tag);
    if (!type && tag !== BREAKS) {
      found.unknown.push({ type: tag, active: source.flag(element, 'Active', true) });
      continue;
    }
    const strength = readStrength(element, source);
    if (type) {
      const constraint = { element, strength, body: type.read(element, source) };
      if (!isRepeat(constraint)) found.understood.push(constraint);
      continue;
    }
    const own = new Set(source.slots(element, 'Break_Time').map(String));
    if (strength.must && strength.active) {
      for (const slot of own) breaks.add(slot);
      continue;
    }
    // The week's breaks cannot be switched off or weighed, but a rule on times can.
    const slots = source.week().filter((slot) => !own.has(String(slot)));
    const body = { kind: 'times', lessons: ALL_LESSONS, slots, applies: 'eachPeriod' } as const;
    found.understood.push({ element, strength, body });
  }
  found.breaks = source.week().filter((slot) => breaks.has(String(slot)));
  return found;
}

/** Mends the two places where the nearest rule would not pick the lessons that FET picks. */
export function pickAsFetDoes(
  constraints: Constraint[],
  school: School,
  { otherComponents }: Activities,
  source: Source,
): Constraint[] {
  let everyLesson: SchoolIndex | undefined;
  const indexAll = (): SchoolIndex => {
    const courses = school.courses.map((course) => ({
      ...course,
      lessons: course.lessons.map((lesson) => ({ ...lesson, active: true })),
    }));
    return new SchoolIndex({ ...school, courses, rules: [] });
  };
  const inactive = new Set(
    school.courses.flatMap(({ lessons }) =>
      lessons.flatMap(({ id, active }) => (active ? [] : id)),
    ),
  );

  return constraints.flatMap((constraint): Constraint | Constraint[] => {
    const { body, element, strength } = constraint;
    // FET drops a group of three when one of them is inactive.
    if (element.tag === 'ConstraintThreeActivitiesGrouped') {
      const ids = element.children.filter(({ tag }) => tag.endsWith('_Activity_Id'));
      const active = strength.active && !ids.some(({ text }) => inactive.has(Number(text)));
      return { ...constraint, strength: { ...strength, active } };
    }
    // Where an activity group became several courses, its components are numbered across them.
    if (body.kind !== 'times' || body.lessons.by !== 'match') return constraint;
    const { nth: wanted, ...others } = body.lessons;
    if (wanted === undefined || otherComponents.size === 0) return constraint;
    const candidates = (everyLesson ??= indexAll()).selectLessons(others);
    const meant = candidates.filter(({ id, nth }) => (otherComponents.get(id) ?? nth) === wanted);
    const byPlace = candidates.filter(({ nth }) => nth === wanted);
    if (meant.length === byPlace.length && meant.every((lesson, at) => lesson === byPlace[at]))
      return constraint;
    return meant.map(({ id }) => ({
      ...constraint,
      body: { ...body, lessons: source.selection([id]) },
    }));
  });
}
