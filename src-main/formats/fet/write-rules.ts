import { describeRule, type Rule, type RuleBody } from '@shared/rules/catalogue';
import { ROOM_LOCK, tidyWeight } from './constants';
import type { ConstraintType } from './constraint-type';
import { CONSTRAINT_TYPES, SPACE_TYPES, takesWish } from './mapping';
import { restate, splitRule } from './restate';
import { roomsByLesson } from './restate-rooms';
import type { Target } from './target';
import { branch, leaf } from './xml';

const TYPES_OF_KIND = Map.groupBy(CONSTRAINT_TYPES, ({ kind }) => kind);

/** What the heaviest wish weighs after scaling. The nearer to 100%, the longer FET insists. */
const HEAVIEST_PERCENT = 95;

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
function asConstraints(body: RuleBody, target: Target): (Written | null)[] {
  const whole = asOneConstraint(body, target);
  if (whole) return [whole];
  return splitRule(body, target)?.map((part) => asOneConstraint(part, target)) ?? [null];
}

function bodyOf(rule: Rule): RuleBody {
  const common = ['id', 'must', 'weight', 'active'];
  return Object.fromEntries(
    Object.entries(rule).filter(([key]) => !common.includes(key)),
  ) as RuleBody;
}

/** The school's rules as FET's two lists of constraints, and what did not carry over. */
export function writeRules(target: Target): { time: string[]; space: string[]; notes: string[] } {
  const { index } = target;
  const byLesson = roomsByLesson(target);
  const notes: string[] = [];
  const note = (rule: Rule, text: string): void => {
    notes.push(`${text}: ${describeRule(rule, index)}.`);
  };

  const written = index.school.rules.flatMap((rule) => {
    // The room's capacity says the must, and the lessons' sizes are written to suit.
    if (rule.kind === 'capacity' && rule.must && rule.active) return [];
    const onlyByLesson =
      rule.active && (rule.kind === 'ordinaryRooms' || rule.kind === 'departmentRooms');
    const own = onlyByLesson ? [] : restate(bodyOf(rule), rule.must, target);
    const parts = [...own, ...(byLesson.get(rule) ?? [])].flatMap((body) =>
      asConstraints(body, target),
    );
    const found = parts.filter((part) => part !== null);
    if (found.length < parts.length)
      note(rule, `FET cannot express ${found.length > 0 ? 'all of ' : ''}this rule`);
    const refused = !rule.must && found.some(({ type }) => !takesWish(type));
    if (refused && rule.active)
      note(rule, 'FET takes this wish only as a must, so it is written switched off');
    return found.map((part) => ({ ...part, rule, active: rule.active && !refused }));
  });

  const heaviest = written.reduce(
    (most, { rule, active }) => (rule.must || !active ? most : Math.max(most, rule.weight)),
    0,
  );
  const scale = heaviest < 1 ? 100 : HEAVIEST_PERCENT / heaviest;
  if (heaviest >= 1) {
    const scaled = `a weight of ${heaviest} became ${HEAVIEST_PERCENT}%`;
    notes.push(`FET weighs a wish below 100%, so the weights were scaled: ${scaled}.`);
  }
  const percentOf = ({ must, weight }: Rule): number => {
    if (must) return 100;
    const percent = tidyWeight(weight * scale);
    return percent < 100 ? percent : HEAVIEST_PERCENT;
  };
  const list = (space: boolean): string[] =>
    written
      .filter(({ type }) => SPACE_TYPES.has(type) === space)
      .flatMap(({ type, lines, rule, active }) =>
        constraintLines(type.tag, lines, percentOf(rule), active),
      );
  return { time: list(false), space: list(true), notes };
}
