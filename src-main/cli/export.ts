import { SchoolIndex } from '@shared/model/school-index';
import { evaluate } from '@shared/rules/evaluate';
import { readInputs } from './inputs';
import type { OutputFlags } from './output-options';
import { checkOutputs, selectionFrom, writeOutputs } from './outputs';
import { EXIT, tell } from './terminal';
import { faultLines, verdictOf, verdictLine } from './verdict';

export async function exportProject(path: string, flags: OutputFlags): Promise<number> {
  const options = await checkOutputs(flags, [path]);
  const { school, placements } = await readInputs([path], {});
  const index = new SchoolIndex(school);
  await writeOutputs(flags, {
    index,
    placements,
    options,
    selection: selectionFrom(flags, index, placements),
  });
  if (flags.data) return EXIT.done;
  const verdict = verdictOf(index, evaluate(index, placements));
  if (verdict.valid) return EXIT.done;
  tell(
    verdict.placed === 0
      ? [`${path} has no timetable yet.`]
      : [...faultLines(verdict), verdictLine(verdict)],
  );
  return EXIT.notValid;
}
