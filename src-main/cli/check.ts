import { randomInt } from 'node:crypto';
import { EXPLAINING_SECONDS, type Explanation } from '@shared/advice';
import { counted } from '@shared/model/names';
import type { School } from '@shared/model/school';
import { SchoolIndex, type LessonEntry } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import { taughtPeriods } from '@shared/model/week';
import { evaluate } from '@shared/rules/evaluate';
import { RoomChoices } from '@shared/rules/room-choices';
import { restaffed } from '../app/restaffing';
import { staffed, threadsFor } from '../app/solving';
import { onStopSignal } from '../browser/stop-signals';
import { provedCauses } from '../solver/diagnosis/checks';
import { causeJson, causeLines, explanationLines } from './causes';
import { readInputs, type InputFlags } from './inputs';
import { answer, answerJson, EXIT, headedList, tell, withoutRepeats } from './terminal';
import { verdictOf, unsupportedIn, unsupportedLines, verdictLine } from './verdict';

interface CheckFlags extends InputFlags {
  explain?: true;
  seconds?: number;
  threads?: number;
  seed?: number;
}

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

async function findCause(
  school: School,
  placements: Placements,
  { seconds = EXPLAINING_SECONDS, threads, seed = randomInt(1_000_000) }: CheckFlags,
): Promise<Explanation> {
  const [{ explain }, { createPool }] = await Promise.all([
    import('../solver/diagnosis/explain'),
    import('../solver/pool'),
  ]);
  const runner = createPool(threadsFor({ threads: threads ?? null }));
  const stopper = new AbortController();
  const releaseSignals = onStopSignal(() => stopper.abort());
  try {
    const report = (message: string): void => tell([message]);
    const { signal } = stopper;
    return (await explain({ school, placements, runner, seconds, seed, signal, report }))
      .explanation;
  } finally {
    releaseSignals();
    await runner.close();
  }
}

export async function check(inputs: string[], flags: CheckFlags): Promise<number> {
  const { school: read, placements, notes, skipped = [] } = await readInputs(inputs, flags);
  const keepCurrent = holdsTimetable(new SchoolIndex(read), placements);
  const school = staffed(read, placements, { keepCurrent });
  const index = new SchoolIndex(school);
  const verdict = keepCurrent ? verdictOf(index, evaluate(index, placements)) : null;
  // The timetable is judged with its own teachers, but a `?` that another could fill is no cause.
  const open = keepCurrent ? restaffed(school, placements) : school;
  const checked = open === school ? index : new SchoolIndex(open);
  const explanation = flags.explain && (await findCause(open, placements, flags));
  const causes = explanation?.causes ?? provedCauses(checked, placements);
  // A cause may begin with the words of a broken must, and go on to say that it is locked.
  const faults = (verdict?.brokenMusts ?? []).filter(
    (fault) => !causes.some(({ message }) => message.startsWith(fault.message)),
  );
  const unsupported = unsupportedIn(school);

  if (flags.json) {
    answerJson({
      lessons: index.lessons.size,
      ...unsupported,
      problems: [...causes.map(causeJson), ...faults],
      ...(explanation && { verdict: explanation.verdict, relaxations: explanation.relaxations }),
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
      ...headedList(
        'Problems',
        [...causeLines(causes), ...withoutRepeats(faults.map(({ message }) => message))],
        Infinity,
      ),
      ...unsupportedLines(unsupported),
    ];
    answer([
      `${school.name}: ${sizes.join(', ')}.`,
      ...(findings.length > 0 ? findings : ['No problem found.']),
      ...(verdict ? [verdictLine(verdict)] : []),
      ...(explanation ? explanationLines(explanation) : []),
    ]);
  }
  return causes.length + faults.length + school.unsupported.length > 0 ? EXIT.notValid : EXIT.done;
}
