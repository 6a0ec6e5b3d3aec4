import { counted } from '@shared/model/names';
import { SchoolIndex, type LessonEntry } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import { taughtPeriods } from '@shared/model/week';
import { ALWAYS } from '@shared/rules/always';
import { evaluate } from '@shared/rules/evaluate';
import { RoomChoices } from '@shared/rules/room-choices';
import { TimetableView } from '@shared/rules/timetable-view';
import { findImpossibilities } from '../solver/blocks/checks';
import { readInputs, type InputFlags } from './inputs';
import { answer, answerJson, EXIT, headedList, withoutRepeats } from './terminal';
import { verdictOf, unsupportedIn, unsupportedLines, verdictLine } from './verdict';

/** Locks that leave a start or a room still to be chosen are a demand on a timetable, not yet one to judge. */
function holdsTimetable(index: SchoolIndex, placements: Placements): boolean {
  const lessons = [...index.lessons.values()];
  const isSettled = (lesson: LessonEntry): boolean => {
    const placement = placements[lesson.id];
    return (
      placement !== undefined &&
      (placement.roomId !== null || RoomChoices.of(index).price(lesson, null).broken === 0)
    );
  };
  return (
    lessons.length > 0 &&
    (lessons.every(isSettled) || lessons.some(({ id }) => placements[id]?.locked === false))
  );
}

function faultsBeforeSolving(index: SchoolIndex, locks: Placements): { message: string }[] {
  const view = new TimetableView(index, locks);
  return [...ALWAYS.eligibility(view), ...ALWAYS.clash(view)];
}

export async function check(inputs: string[], flags: InputFlags): Promise<number> {
  const { school, placements, notes, skipped = [] } = await readInputs(inputs, flags);
  const index = new SchoolIndex(school);
  const verdict = holdsTimetable(index, placements)
    ? verdictOf(index, evaluate(index, placements))
    : null;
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
      skipped,
    });
  } else {
    const sizes = [
      counted(index.lessons.size, 'lesson'),
      counted(school.teachers.length, 'teacher'),
      counted(school.groups.length, 'group'),
      counted(school.rooms.length, 'room'),
      `${counted(index.days, 'day')} of ${counted(taughtPeriods(school.week).length, 'period')}`,
    ];
    const findings = [
      ...headedList('Problems', withoutRepeats(problems), Infinity),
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
