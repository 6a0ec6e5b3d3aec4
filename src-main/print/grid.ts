import { isBreakAllWeek } from '@shared/model/week';
import { hasDaysDown, type Handout } from '@shared/printing/handout';
import { range, sum } from '@shared/rules/rule-kind';
import type { LaidLesson } from '@shared/views/layout';
import type { Box } from './markup';

const HEADINGS = { width: 21, height: 9 };
/** Shares of the length, where an ordinary day or period has 1. */
const BREAK_SHARE = 0.4;
const EMPTY_SHARE = 0.7;
const LARGEST_SHARE = 2.5;

interface Stretch {
  from: number;
  length: number;
}

/** The days or the periods, laid along one side of the grid after a heading. */
export class Axis {
  readonly heading: Stretch;
  private readonly edges: number[];

  constructor(whole: Stretch, headingLength: number, shares: number[]) {
    this.heading = { from: whole.from, length: headingLength };
    const unit = (whole.length - headingLength) / sum(shares);
    this.edges = [whole.from + headingLength];
    shares.forEach((share, at) => this.edges.push(this.edges[at] + share * unit));
  }

  stretch(first: number, count = 1): Stretch {
    return { from: this.edges[first], length: this.edges[first + count] - this.edges[first] };
  }
}

/** Gives more space to a day or period in which many lessons run side by side. */
function crowdShare(lessons: LaidLesson[], power: number): number {
  const lanes = lessons.reduce((most, laid) => Math.max(most, laid.lanes), 2);
  return Math.min(LARGEST_SHARE, (lanes / 2) ** power);
}

/** Where the days and periods of one owner's week lie on the sheet. */
export class Grid {
  private readonly daysAcross: boolean;
  private readonly days: Axis;
  private readonly periods: Axis;

  constructor(handout: Handout, placed: LaidLesson[], area: Box) {
    const { index } = handout;
    this.daysAcross = !hasDaysDown(handout);
    const dayShares = range(0, index.days).map((day) =>
      crowdShare(
        placed.filter((laid) => laid.day === day),
        0.2,
      ),
    );
    const periodShares = range(0, index.periods).map((at) => {
      const lessons = placed.filter(({ period, span }) => period <= at && at < period + span);
      if (lessons.length > 0) return crowdShare(lessons, 0.5);
      const isBreak = isBreakAllWeek(index.school.week, at);
      return isBreak && this.daysAcross ? BREAK_SHARE : EMPTY_SHARE;
    });
    const across = (shares: number[]): Axis =>
      new Axis({ from: area.x, length: area.width }, HEADINGS.width, shares);
    const down = (shares: number[]): Axis =>
      new Axis({ from: area.y, length: area.height }, HEADINGS.height, shares);
    this.days = (this.daysAcross ? across : down)(dayShares);
    this.periods = (this.daysAcross ? down : across)(periodShares);
  }

  /** From a slot on, over so many days and periods. */
  slots(day: number, period: number, days = 1, periods = 1): Box {
    return this.box(this.days.stretch(day, days), this.periods.stretch(period, periods));
  }

  dayHeading(day: number): Box {
    return this.box(this.days.stretch(day), this.periods.heading);
  }

  periodHeading(period: number): Box {
    return this.box(this.days.heading, this.periods.stretch(period));
  }

  lane({ day, period, span, lane, lanes }: LaidLesson): Box {
    const { from, length } = this.days.stretch(day);
    const share = { from: from + (lane * length) / lanes, length: length / lanes };
    return this.box(share, this.periods.stretch(period, span));
  }

  private box(days: Stretch, periods: Stretch): Box {
    const [across, down] = this.daysAcross ? [days, periods] : [periods, days];
    return { x: across.from, y: down.from, width: across.length, height: down.length };
  }
}
