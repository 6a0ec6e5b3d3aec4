import { nameKey } from '@shared/tables/names';
import { parsePeriods } from '../periods';
import type { Report } from '../sheet';
import type { Entry, Source } from './entry';
import type { Axis } from './matrix';

function coursesOf({ entries }: Source): Entry[] {
  return entries.Courses ?? [];
}

/** Those that the sheet really gives. */
function axesOf(source: Source): Axis[] {
  const gives = (axis: Axis): boolean =>
    coursesOf(source).some(
      ({ cells }) => cells[axis] && (axis !== 'Subject' || cells.Subject !== cells.Teachers),
    );
  return (['Subject', 'Groups', 'Teachers'] as const).filter(gives);
}

function loadsOf(courses: Entry[], axes: Axis[]): Map<string, number> {
  const loads = new Map<string, number>();
  for (const { cells } of courses) {
    const key = nameKey(axes.map((axis) => cells[axis]).join('|'));
    loads.set(
      key,
      (loads.get(key) ?? 0) + (parsePeriods(cells.Periods || cells.Split || '')?.total ?? NaN),
    );
  }
  return loads;
}

/** A sheet that says again what others do, as a curriculum or a summary by teacher does, would double the school. */
export function leaveOutSummaries(sources: Source[], report: Report): void {
  const giving = new Set(sources.filter((source) => coursesOf(source).length > 0));
  const detail = (source: Source): number =>
    100 * axesOf(source).length + Object.keys(coursesOf(source)[0].cells).length;
  for (const source of [...giving].reverse().sort((a, b) => detail(a) - detail(b))) {
    if (source.corrections.layout || giving.size === 1) continue;
    const axes = axesOf(source);
    const others = loadsOf(
      [...giving].filter((other) => other !== source).flatMap(coursesOf),
      axes,
    );
    const own = [...loadsOf(coursesOf(source), axes)];
    if (own.filter(([key]) => others.has(key)).length * 2 <= own.length) continue;
    const { header, layout } = source.reading;
    giving.delete(source);
    if (own.every(([key, load]) => others.get(key) === load)) {
      report.note(
        `${header.sheet.place} repeats courses that other sheets give, and was left out.`,
      );
      source.entries = {};
      source.reading = { header, layout: 'none', meanings: [] };
    } else {
      report.ask(
        header.sheet,
        `${header.sheet.place}: most of its courses are on other sheets too, though not all alike.`,
        [
          { label: 'Leave this sheet out', corrections: { layout: 'none' } },
          { label: 'They are further lessons', corrections: { layout } },
        ],
      );
    }
  }
}
