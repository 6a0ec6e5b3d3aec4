import type { School } from '../model/school';
import type { LessonSelection } from '../model/selection';
import type { Rule } from '../rules/catalogue';

/** Names that have no row of their own. */
export const WORD_KINDS = [
  'subject',
  'tag',
  'department',
  'building',
  'room type',
  'division',
  'block',
] as const;
export type WordKind = (typeof WORD_KINDS)[number];

type List = 'courses' | 'teachers' | 'groups' | 'rooms';
type Holder = { [Name in List]: [Name, keyof School[Name][number]] }[List];

/** The fields that hold each kind of word, alone or in a list. */
const HOLDERS: Record<WordKind, Holder[]> = {
  subject: [
    ['courses', 'subject'],
    ['teachers', 'canTeach'],
  ],
  tag: [['courses', 'tags']],
  department: [
    ['courses', 'department'],
    ['teachers', 'department'],
    ['rooms', 'department'],
  ],
  building: [['rooms', 'building']],
  'room type': [['rooms', 'type']],
  division: [['groups', 'division']],
  block: [['courses', 'block']],
};

/** Every kind of rule gives these fields the same meaning. */
const RULE_FIELDS = { subject: ['subject'], tag: ['tag', 'firstTag', 'secondTag'] };
const SELECTION_FIELDS = ['lessons', 'first', 'second'];

function wordsAt(item: object, field: string): string[] {
  return [(item as Record<string, string | string[] | undefined>)[field] ?? []].flat();
}

/** The words in use, each once. */
export function wordsOf(school: School, kind: WordKind): string[] {
  const words = HOLDERS[kind].flatMap(([list, field]) =>
    school[list].flatMap((item) => wordsAt(item, field)),
  );
  return [...new Set(words)].filter(Boolean);
}

function respell<Item extends object>(item: Item, field: string, names: Map<string, string>): Item {
  const words = wordsAt(item, field);
  if (!words.some((word) => names.has(word))) return item;
  const renamed = [...new Set(words.map((word) => names.get(word) ?? word))];
  return { ...item, [field]: Array.isArray(item[field as keyof Item]) ? renamed : renamed[0] };
}

function respellRule(rule: Rule, fields: string[], names: Map<string, string>): Rule {
  const inFields = <Item extends object>(item: Item): Item =>
    fields.reduce((result, field) => respell(result, field, names), item);
  return SELECTION_FIELDS.reduce((result, field) => {
    const selection = result[field as keyof Rule] as unknown as LessonSelection | undefined;
    const renamed = selection && inFields(selection);
    return renamed === selection ? result : { ...result, [field]: renamed };
  }, inFields(rule));
}

/** Gives each word in `names` its new name, in the school's data and in its rules. */
export function renameWords(school: School, kind: WordKind, names: Map<string, string>): School {
  if (names.size === 0) return school;
  const renamed = HOLDERS[kind].reduce(
    (result, [list, field]) => ({
      ...result,
      [list]: result[list].map((item) => respell(item, field, names)),
    }),
    school,
  );
  if (kind !== 'subject' && kind !== 'tag') return renamed;
  const rules = school.rules.map((rule) => respellRule(rule, RULE_FIELDS[kind], names));
  return { ...renamed, rules };
}
