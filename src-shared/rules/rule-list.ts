import { ALL_LESSONS, everyone } from '../model/selection';
import type { Rule, RuleBody } from './catalogue';

/** Collects rules for a new school and numbers them. */
export class RuleList {
  readonly rules: Rule[] = [];

  must(body: RuleBody): Rule {
    return this.add(body, { must: true, weight: 1, active: true });
  }

  wish(weight: number, body: RuleBody): Rule {
    return this.add(body, { must: false, weight, active: true });
  }

  add(body: RuleBody, strength: Pick<Rule, 'must' | 'weight' | 'firm' | 'active'>): Rule {
    const rule = { id: this.rules.length + 1, ...strength, ...body };
    this.rules.push(rule);
    return rule;
  }

  /** The wishes that a new school starts with. */
  addStartingWishes(): void {
    const [groups, teachers] = [everyone('groups'), everyone('teachers')];
    this.wish(5, {
      kind: 'spread',
      lessons: ALL_LESSONS,
      perCourse: true,
      minDays: 1,
      sameDay: 'any',
    });
    this.wish(10, { kind: 'gaps', who: groups, per: 'week', limit: 0 });
    this.wish(3, { kind: 'earlyStart', who: groups, lateDays: 0 });
    this.wish(2, { kind: 'evenDays', who: groups });
    this.wish(1, { kind: 'gaps', who: teachers, per: 'day', limit: 1 });
    this.wish(2, { kind: 'maxInARow', who: teachers, limit: 4 });
  }
}
