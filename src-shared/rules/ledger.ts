import { samePlace } from '../editing/changes';
import { remember } from '../model/remember';
import type { SchoolIndex } from '../model/school-index';
import type { Placements } from '../model/timetable';
import type { Rule } from './catalogue';
import { Checks, runCheck, type Check } from './checks';
import { sumUp, violationsOf, type Evaluation, type Violation } from './evaluate';
import type { Breach } from './rule-kind';
import { roomsNamed, TimetableView, type Changes } from './timetable-view';

/** Gives what `evaluate` gives, but runs again only the checks that touch what has moved. */
export class Ledger {
  private readonly checks: Checks;
  private readonly breaches = new Map<Check, Breach[]>();
  private readonly violations = new Map<Rule, Violation[]>();
  private placements: Placements = {};
  private view: TimetableView | null = null;

  constructor(readonly index: SchoolIndex) {
    this.checks = new Checks(index);
  }

  evaluate(placements: Placements): Evaluation {
    const view = this.follow(placements);
    const byRule = [...this.checks.byRule].map(([rule, checks]) =>
      remember(this.violations, rule, () =>
        violationsOf(
          rule,
          checks.flatMap((check) => this.breachesOf(check)),
        ),
      ),
    );
    return sumUp(view, byRule);
  }

  /** Makes these the placements that the other methods speak of, and gives the view of them. */
  follow(placements: Placements): TimetableView {
    if (this.view && placements === this.placements) return this.view;
    const changes: Changes = new Map();
    for (const lesson of this.view ? this.index.lessons.values() : []) {
      if (!samePlace(this.placements[lesson.id], placements[lesson.id]))
        changes.set(lesson, placements[lesson.id]);
    }
    for (const check of this.touchedBy(changes)) {
      this.breaches.delete(check);
      this.violations.delete(check.rule);
    }
    this.placements = placements;
    return (this.view = new TimetableView(this.index, placements));
  }

  touchedBy(changes: Changes): Set<Check> {
    const roomIds = [...changes].flatMap(([{ id }, to]) => [
      ...roomsNamed(this.placements[id]),
      ...roomsNamed(to),
    ]);
    return this.checks.touching(changes.keys(), roomIds);
  }

  /** Not to be asked while the view supposes a change. */
  breachesOf(check: Check): Breach[] {
    return remember(this.breaches, check, () => runCheck(check, this.follow(this.placements)));
  }
}
