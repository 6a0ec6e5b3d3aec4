import type { LessonSelection, WhoOrRooms } from '@shared/model/selection';
import { ruleSchema, type Rule, type RuleKindName } from '@shared/rules/catalogue';
import { FORMS } from './catalogue';
import type { Field } from './fields';

export const HIGHEST_WEIGHT = ruleSchema.options[0].shape.weight.maxValue ?? Infinity;

export function fieldsOf(kind: RuleKindName): [string, Field][] {
  return Object.entries<Field>(FORMS[kind].fields);
}

export function valueOf(rule: Rule, key: string): unknown {
  return (rule as Record<string, unknown>)[key];
}

export function newRule(kind: RuleKindName): Rule {
  const starts = Object.fromEntries(fieldsOf(kind).map(([key, { start }]) => [key, start]));
  const must = FORMS[kind].startsAs === 'must';
  return ruleSchema.parse({ id: 0, kind, must, weight: 1, active: true, ...starts });
}

function lackOf({ editor }: Field, value: unknown): string | false {
  switch (editor) {
    case 'who': {
      const { of, except, ids } = value as WhoOrRooms;
      return !except && ids.length === 0 && `choose at least one of the ${of}`;
    }
    case 'lessons': {
      const chosen = value as LessonSelection;
      return (
        chosen.by !== 'match' &&
        chosen.ids.length === 0 &&
        `choose at least one of the ${chosen.by}`
      );
    }
    case 'slots':
      return (value as unknown[]).length === 0 && 'paint at least one period';
    case 'rooms':
      return (value as unknown[]).length === 0 && 'choose at least one room';
    case 'tag':
      return value === '' && 'choose a tag';
    default:
      return false;
  }
}

/** What is still to fill in. The schema allows these blanks, but the rule would say nothing useful. */
export function blanksIn(rule: Rule): string[] {
  return fieldsOf(rule.kind).flatMap(([key, field]) => {
    const lack = lackOf(field, valueOf(rule, key));
    return lack ? `${field.label}: ${lack}.` : [];
  });
}
