import { Random } from '@main/solver/random';
import { SchoolIndex } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import type { RuleKindName } from '@shared/rules/catalogue';
import { evaluate } from '@shared/rules/evaluate';
import { randomSchool } from './random-school';

/**
 * A random school and a valid timetable for it: the lessons are scattered with no clash, those that
 * find no place go inactive, and the musts that the result breaks become wishes or go.
 */
export function randomValidCase(seed: number, kinds: RuleKindName[]) {
  const school = randomSchool(seed, kinds);
  const random = new Random(seed);
  const bare = new SchoolIndex({ ...school, rules: [] });
  const placements: Placements = {};
  for (const lesson of school.courses.flatMap(({ lessons }) => lessons)) {
    for (let tries = 0; tries < 20 && lesson.active && !placements[lesson.id]; tries++) {
      const room = bare.rooms.get(random.below(school.rooms.length + 1));
      const placement = {
        day: random.below(bare.days),
        period: random.below(bare.periods),
        roomId: room?.id ?? null,
        partIds: room?.parts.map((ids) => ids[random.below(ids.length)]) ?? [],
        locked: true,
      };
      const { brokenMusts } = evaluate(bare, { ...placements, [lesson.id]: placement });
      if (brokenMusts.every(({ kind }) => kind === 'unplaced')) placements[lesson.id] = placement;
    }
    lesson.active = lesson.id in placements;
  }
  for (;;) {
    const index = new SchoolIndex(school);
    const [broken] = evaluate(index, placements).brokenMusts;
    if (!broken) return { index, placements };
    const rule = school.rules.find(({ id }) => id === broken.ruleId)!;
    if (rule.must) rule.must = false;
    else school.rules = school.rules.filter((other) => other !== rule);
  }
}
