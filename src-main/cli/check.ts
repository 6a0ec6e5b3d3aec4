import { counted } from '@shared/model/names';
import { SchoolIndex } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import { ALWAYS } from '@shared/rules/always';
import { TimetableView } from '@shared/rules/timetable-view';
import { findImpossibilities } from '../solver/blocks/checks';
import { readInputs, type InputFlags } from './inputs';
import { answer, answerJson, EXIT, headedList } from './terminal';
import { judge, unsupportedIn, unsupportedLines, verdictLine } from './verdict';

/** Some locked lessons alone are a demand on a timetable, and not yet one to judge. */
function holdsTimetable(index: SchoolIndex, placements: Placements): boolean {
  const placed = [...index.lessons.keys()].flatMap((id) => placements[id] ?? []);
  return (
    placed.length > 0 &&
    (placed.length === index.lessons.size || placed.some(({ locked }) => !locked))
  );
}

function faultsBeforeSolving(index: SchoolIndex, locks: Placements): { message: string }[] {
  const view = new TimetableView(index, locks);
  return [...ALWAYS.eligibility(view), ...ALWAYS.clash(view)];
}

export async function check(inputs: string[], flags: InputFlags): Promise<number> {
  const { school, placements, notes } = await readInputs(inputs, flags);
  const index = new SchoolIndex(school);
  const verdict = holdsTimetable(index, placements) ? judge(index, placements) : null;
  const faults = verdict?.brokenMusts ?? faultsBeforeSolving(index, placements);
  const problems = [...findImpossibilities(index), ...faults.map(({ message }) => message)];
  const unsupported = unsupportedIn(school);

  if (flags.json) {
    answerJson({
      lessons: index.lessons.size,
      ...unsupported,
      problems: problems.map((message) => ({ message })),
      ...(verdict && { placed: verdict.placed, valid: verdict.valid, cost: verdict.cost }),
      notes,
    });
  } else {
    const sizes = [
      counted(index.lessons.size, 'lesson'),
      counted(school.teachers.length, 'teacher'),
      counted(school.groups.length, 'group'),
      counted(school.rooms.length, 'room'),
      `${counted(index.days, 'day')} of ${counted(index.periods, 'period')}`,
    ];
    const findings = [
      ...headedList('Problems', problems, Infinity),
      ...unsupportedLines(unsupported),
    ];
    answer([
      `${school.name}: ${sizes.join(', ')}.`,
      ...(findings.length > 0 ? findings : ['No problem found.']),
      ...(verdict ? [verdictLine(verdict)] : []),
    ]);
  }
  return problems.length > 0 || school.unsupported.length > 0 ? EXIT.notValid : EXIT.done;
}
