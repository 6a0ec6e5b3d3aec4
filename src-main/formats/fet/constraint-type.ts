import type { RuleBody, RuleKindName } from '@shared/rules/catalogue';
import type { Field } from './fields';
import type { Source } from './source';
import type { Target } from './target';
import type { XmlElement } from './xml';

export type BodyOf<Kind extends RuleKindName> = Extract<RuleBody, { kind: Kind }>;

export type FieldsOf<Kind extends RuleKindName> = {
  [Key in keyof Omit<BodyOf<Kind>, 'kind'>]: Field<BodyOf<Kind>[Key]>;
};

/** A type of FET constraint, as the rule that says the same. */
export interface ConstraintType {
  tag: string;
  kind: RuleKindName;
  read(constraint: XmlElement, source: Source): RuleBody;
  /** The lines inside the constraint, or null when this type cannot say what the rule says. */
  write(body: RuleBody, target: Target): string[] | null;
}

/** `name` is the tag without `Constraint`. */
export function constraintType<Kind extends RuleKindName>(
  name: string,
  kind: Kind,
  fields: FieldsOf<Kind>,
): ConstraintType {
  // The signature has matched each field to its key, which a loop over the keys cannot see.
  const entries = Object.entries(fields) as [string, Field<unknown>][];
  return {
    tag: `Constraint${name}`,
    kind,
    read(constraint, source) {
      const body: Record<string, unknown> = { kind };
      for (const [key, field] of entries) body[key] = field.read(constraint, source);
      return body as RuleBody;
    },
    write(body, target) {
      const values: Record<string, unknown> = body;
      const lacksField = (key: string): boolean =>
        key !== 'kind' && values[key] !== undefined && !(key in fields);
      if (Object.keys(values).some(lacksField)) return null;
      let lines: string[] = [];
      for (const [key, field] of entries) {
        const written = field.write(values[key], target);
        if (!written) return null;
        lines = lines.concat(written);
      }
      return lines;
    },
  };
}
