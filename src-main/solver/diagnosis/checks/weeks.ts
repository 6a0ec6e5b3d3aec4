import { counted, listed } from '@shared/model/names';
import type { Person, SchoolIndex } from '@shared/model/school-index';
import type { Rule } from '@shared/rules/catalogue';
import { sum } from '@shared/rules/rule-kind';
import { limitsOf, mostByDay, mostPeriods, periodsIn } from '../../blocks/free-time';
import { rulesOf, type Demand } from '../demands';
import { blame, mentionPerson, type Finding } from '../finding';
import type { Options } from '../options';

function closedBy(rules: Rule[], index: SchoolIndex): Set<number> {
  const slots = rules.flatMap((rule) => (rule.kind === 'unavailable' ? rule.slots : []));
  return index.slotSet(slots).union(index.breaks);
}

/** Whether some number of days can hold the person's periods, none with too few or too many. */
function canShareOut(person: Person, rules: Rule[], index: SchoolIndex): boolean {
  const limits = limitsOf(rules);
  let [leastPerDay, fewestDays] = [1, 0];
  for (const rule of rules) {
    if (rule.kind === 'daysPerWeek' && rule.bound === 'atLeast')
      fewestDays = Math.max(fewestDays, rule.limit);
    if (rule.kind !== 'minPerDay' || rule.limit === 0) continue;
    leastPerDay = Math.max(leastPerDay, rule.limit);
    if (!rule.allowEmptyDays) fewestDays = Math.max(fewestDays, index.days);
  }
  const load = periodsIn(person.lessons);
  const roomiest = mostByDay(index, closedBy(rules, index), limits).filter(
    (most) => most >= leastPerDay,
  );
  const mostDays = Math.min(limits.days, roomiest.length, person.lessons.length);
  for (let days = fewestDays; days <= mostDays && load <= limits.perWeek; days++)
    if (days * leastPerDay <= load && load <= sum(roomiest.slice(0, days))) return true;
  return false;
}

function limitPhrases(rule: Rule): string[] {
  switch (rule.kind) {
    case 'maxInARow':
      return [`at most ${counted(rule.limit, 'period')} in a row`];
    case 'maxPerDay':
      return [`at most ${counted(rule.limit, 'period')} a day`];
    case 'maxPerWeek':
      return [`at most ${counted(rule.limit, 'period')} a week`];
    case 'span':
      return [`days that span at most ${counted(rule.limit, 'period')}`];
    case 'daysPerWeek':
      return [
        `at ${rule.bound === 'atMost' ? 'most' : 'least'} ${counted(rule.limit, 'day')} a week`,
      ];
    case 'minPerDay':
      return [
        `at least ${counted(rule.limit, 'period')} ${rule.allowEmptyDays ? 'on a day with lessons' : 'every day'}`,
      ];
    default:
      return [];
  }
}

type Fault = Pick<Finding, 'demands' | 'excess'> & { predicate: string };

function faultOf(person: Person, all: Demand[], index: SchoolIndex): Fault | null {
  if (canShareOut(person, rulesOf(all), index)) return null;
  const demands = blame(all, [], (kept) => !canShareOut(person, rulesOf(kept), index));
  const rules = rulesOf(demands);
  const load = periodsIn(person.lessons);
  const limits = listed(rules.flatMap(limitPhrases));
  const has = `${counted(load, 'period')} of lessons`;
  const most = mostPeriods(index, person.closed, limitsOf(rules));
  if (load <= most)
    return { demands, predicate: `${has}, which cannot be shared among the days with ${limits}.` };
  const reason = limits
    ? `can have only ${most} with ${limits}`
    : `only ${counted(most, 'free period')} in the week`;
  return { demands, predicate: `${has} but ${reason}.`, excess: load - most };
}

/** Teachers and groups whose periods do not fit their week. */
export function* unfitWeeks(options: Options): Generator<Finding> {
  const { index } = options;
  const numbers = new Map(options.demands.all.map((demand, at) => [demand, at]));
  // A year can have hundreds of units with one fault, which make one sentence.
  const alike = Map.groupBy(index.people, (person) => {
    const demands = options.on(person).map((demand) => numbers.get(demand));
    return `${person.teacherId} ${person.lessons.length} ${periodsIn(person.lessons)} ${demands.join()}`;
  });
  const faulty = [...alike.values()].flatMap((people) => {
    const fault = faultOf(people[0], options.on(people[0]), index);
    return fault ? { people, ...fault } : [];
  });
  const sentences = Map.groupBy(faulty, (it) => `${it.people[0].teacherId} ${it.predicate}`);
  for (const same of sentences.values()) {
    const people = same.flatMap((it) => it.people);
    const subject = `${listed(people.map(({ name }) => name))} ${people.length > 1 ? 'each have' : 'has'}`;
    yield {
      message: `${subject} ${same[0].predicate}`,
      demands: [...new Set(same.flatMap(({ demands }) => demands))],
      lessons: [...new Set(people.flatMap(({ lessons }) => lessons))],
      owners: people.flatMap(mentionPerson),
      excess: same[0].excess,
      weeks: people.map(({ lessons }) => lessons),
      anyTeachers: people[0].teacherId === null,
    };
  }
}
