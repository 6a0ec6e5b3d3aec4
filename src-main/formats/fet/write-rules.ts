import type { Placements } from '@shared/model/timetable';
import { describeRule, type Rule, type RuleBody } from '@shared/rules/catalogue';
import { ROOM_LOCK } from './constants';
import type { ConstraintType } from './constraint-type';
import { CONSTRAINT_TYPES, SPACE_TYPES, takesWish } from './mapping';
import { restate, splitRule } from './restate';
import { joinUnavailable, surplusLimits } from './restate-people';
import { roomsByLesson } from './restate-rooms';
import type { Target } from './target';
import { weighWishes } from './weights';
import { branch, leaf } from './xml';

const TYPES_OF_KIND = Map.groupBy(CONSTRAINT_TYPES, ({ kind }) => kind);

interface Written {
  type: ConstraintType;
  lines: string[];
}

export function constraintLines(
  tag: string,
  inside: string[],
  percent = 100,
  active = true,
): string[] {
  return branch(tag, [leaf('Weight_Percentage', percent), ...inside, leaf('Active', active)]);
}

function asOneConstraint(body: RuleBody, target: Target): Written | null {
  for (const type of TYPES_OF_KIND.get(body.kind) ?? []) {
    const lines = type.write(body, target);
    if (!lines) continue;
    // Or it would be read back as part of the timetable.
    if (type.tag === ROOM_LOCK) lines.push(leaf('Permanently_Locked', true));
    return { type, lines };
  }
  return null;
}

/** Null stands for a part that FET has no constraint for. */
function asConstraints(body: RuleBody | null, target: Target): (Written | null)[] {
  if (!body) return [null];
  const whole = asOneConstraint(body, target);
  if (whole) return [whole];
  return splitRule(body, target).map((part) => part && asOneConstraint(part, target));
}

interface Loss {
  rule: Rule;
  what: string;
}

const MOST_NOTES_ALIKE = 5;

/** A note for each rule, unless many of one kind share a fate. */
function describeLosses(losses: Loss[], { index }: Target): string[] {
  const sentence = ({ rule, what }: Loss): string => `${what}: ${describeRule(rule, index)}.`;
  return [...Map.groupBy(losses, ({ rule, what }) => rule.kind + what).values()].flatMap((alike) =>
    alike.length > MOST_NOTES_ALIKE
      ? `${sentence(alike[0])} The same goes for ${alike.length - 1} more rules of this kind.`
      : alike.map(sentence),
  );
}

/** The school's rules as FET's two lists of constraints, and what did not carry over. */
export function writeRules(
  target: Target,
  placements: Placements,
): { time: string[]; space: string[]; notes: string[] } {
  const { index } = target;
  const restated = new Map([...joinUnavailable(target), ...roomsByLesson(target)]);
  const surplus = surplusLimits(target);
  const losses: Loss[] = [];
  const note = (rule: Rule, what: string): void => {
    losses.push({ rule, what });
  };

  const written = index.school.rules.flatMap((rule) => {
    // The rooms' capacities say this must, and the lessons' sizes are written to suit.
    if (rule.kind === 'capacity' && rule.must && rule.active) return [];
    const bodies = restated.get(rule) ?? restate(rule, target);
    const parts = bodies.flatMap((body) => asConstraints(body, target));
    const found = parts.filter((part) => part !== null);
    if (found.length < parts.length)
      note(rule, `FET cannot express ${found.length > 0 ? 'all of ' : ''}this rule`);
    const onlyAsMust = rule.active && !rule.must && found.some(({ type }) => !takesWish(type));
    if (onlyAsMust) note(rule, 'FET takes this wish only as a must, so it is written switched off');
    if (surplus.has(rule))
      note(rule, 'FET takes only two such limits a person, so this one is written switched off');
    const active = rule.active && !onlyAsMust && !surplus.has(rule);
    return found.map((part) => ({ ...part, rule, active }));
  });

  const wishes = new Set(written.flatMap(({ rule, active }) => (active && !rule.must ? rule : [])));
  const weights = weighWishes([...wishes], index, placements);
  const list = (space: boolean): string[] =>
    written
      .filter(({ type }) => SPACE_TYPES.has(type) === space)
      .flatMap(({ type, lines, rule, active }) =>
        constraintLines(type.tag, lines, weights.percentOf(rule), active),
      );
  const notes = [...describeLosses(losses, target), ...weights.notes];
  return { time: list(false), space: list(true), notes };
}
