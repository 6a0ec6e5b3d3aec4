import type { Id } from '@shared/model/basics';
import { namesOf } from '@shared/model/names';
import type { LessonEntry, SchoolIndex } from '@shared/model/school-index';
import { describeRule, type Rule, type RuleKindName } from '@shared/rules/catalogue';
import { FORMS } from '../forms/catalogue';
import { folded, searchFor } from '../search';

export const STATE_NAMES = {
  must: 'Musts',
  wish: 'Wishes',
  broken: 'Broken or missed',
  on: 'Switched on',
  off: 'Switched off',
};

/** A rule is shown when it meets every condition that is set. */
export interface RuleFilter {
  query: string;
  teacherId?: Id;
  groupId?: Id;
  subject?: string;
  kind?: RuleKindName;
  state?: keyof typeof STATE_NAMES;
}

type Test = (rule: Rule) => boolean;

const searchTexts = new WeakMap<SchoolIndex, Map<Rule, string>>();

/** The sentence, the kind's title, and the names that a long sentence cuts to "and 5 more". */
function searchText(rule: Rule, index: SchoolIndex): string {
  return folded(
    [
      describeRule(rule, index),
      FORMS[rule.kind].title,
      ...('who' in rule ? namesOf(rule.who.ids, index[rule.who.of]) : []),
      ...('roomIds' in rule ? namesOf(rule.roomIds, index.rooms) : []),
    ].join(' '),
  );
}

function saying(query: string, index: SchoolIndex): Test {
  const texts = searchTexts.get(index) ?? new Map<Rule, string>();
  searchTexts.set(index, texts);
  const found = searchFor(query);
  return (rule) => {
    let text = texts.get(rule);
    if (text === undefined) texts.set(rule, (text = searchText(rule, index)));
    return found(text);
  };
}

function onLessons(wanted: (lesson: LessonEntry) => boolean, index: SchoolIndex): Test {
  return (rule) => {
    const selections =
      'lessons' in rule ? [rule.lessons] : 'first' in rule ? [rule.first, rule.second] : [];
    return selections.some((selection) => index.selectLessons(selection).some(wanted));
  };
}

function onTeacher(id: Id, index: SchoolIndex): Test {
  const onTheirLessons = onLessons(({ course }) => course.teacherIds.includes(id), index);
  return (rule) =>
    'who' in rule
      ? rule.who.of === 'teachers' && rule.who.ids.includes(id) !== rule.who.except
      : onTheirLessons(rule);
}

/** A rule is on a group when it binds any of the group's students. */
function onGroup(id: Id, index: SchoolIndex): Test {
  const units = index.unitsOf(id);
  const attended = new Set(units.flatMap(({ lessons }) => lessons));
  const onTheirLessons = onLessons((lesson) => attended.has(lesson), index);
  return (rule) => {
    if (!('who' in rule)) return onTheirLessons(rule);
    const { of, ids, except } = rule.who;
    return (
      of === 'groups' &&
      units.some(({ groupIds }) => ids.some((listed) => groupIds.has(listed)) !== except)
    );
  };
}

export function filterRules(index: SchoolIndex, filter: RuleFilter, isBroken: Test): Rule[] {
  const { query, teacherId, groupId, subject, kind, state } = filter;
  const inState: Record<keyof typeof STATE_NAMES, Test> = {
    must: ({ must }) => must,
    wish: ({ must }) => !must,
    broken: isBroken,
    on: ({ active }) => active,
    off: ({ active }) => !active,
  };
  // The cheapest tests come first.
  const tests = [
    kind !== undefined && ((rule: Rule): boolean => rule.kind === kind),
    state !== undefined && inState[state],
    teacherId !== undefined && onTeacher(teacherId, index),
    groupId !== undefined && onGroup(groupId, index),
    subject !== undefined && onLessons(({ course }) => course.subject === subject, index),
    query.trim() !== '' && saying(query, index),
  ].filter((test) => test !== false);
  return index.school.rules.filter((rule) => tests.every((test) => test(rule)));
}
