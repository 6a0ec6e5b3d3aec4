import { Command, InvalidArgumentError, Option } from 'commander';

import { EXPLAINING_SECONDS, MOST_FREEDOM } from '@shared/advice';
import { DEFAULT_GENERATE_OPTIONS, generateOptionsSchema } from '@shared/generation';
import { LIMITS } from '@shared/model/limits';
import { addOutputOptions } from './output-options';
import { addReadingOptions } from './reading-options';

const { shape } = generateOptionsSchema;

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (/^\d+$/.test(text) && value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

function seconds(text: string): number {
  const parsed = shape.seconds.safeParse(Number(text));
  if (parsed.success) return parsed.data;
  throw new InvalidArgumentError(`Give a number above 0, up to ${shape.seconds.maxValue}.`);
}

function readingInputs(command: Command): Command {
  return addReadingOptions(command)
    .argument('<input...>', 'a project (.chalk), spreadsheets, a .fet or a .ctt')
    .option('--days <n>', 'days in the week, for spreadsheets', wholeNumber(1, LIMITS.days))
    .option('--periods <n>', 'periods in a day, for spreadsheets', wholeNumber(1, LIMITS.periods))
    .option('--json', 'print the result as JSON');
}

function searching(command: Command): Command {
  return command
    .option('--threads <n>', 'how many threads (default: one for each core)', wholeNumber(1, 256))
    .option('--seed <n>', 'the seed of the random choices', wholeNumber(0, 0xffffffff));
}

/** Each command is imported when it runs, so that none pays for another's libraries. */
export function createProgram(finish: (exitCode: number) => void): Command {
  const defaults = DEFAULT_GENERATE_OPTIONS;
  const program = new Command('chalkline')
    .description('School timetables: spreadsheets in, a clash-free timetable out.')
    .showHelpAfterError('Add --help to see the options.')
    .exitOverride();

  program
    .command('open')
    .description('open the window')
    .argument('[file]', 'a project (.chalk)')
    .option('--browser', 'use the web browser instead of Electron')
    .option('--no-launch', 'print the address and wait')
    .action(async (file: string | undefined, flags: { browser?: true; launch: boolean }) => {
      const { openWindow } = await import('../browser/open');
      finish(
        await openWindow({
          file: file ?? null,
          browser: flags.browser ?? false,
          launch: flags.launch,
        }),
      );
    });

  searching(
    addOutputOptions(
      readingInputs(program.command('solve').description('make a timetable')),
    ).optionsGroup('The search:'),
  )
    .option(
      '--seconds <s>',
      `how long to search (default: until settled, at most ${defaults.seconds})`,
      seconds,
    )
    .addOption(
      new Option(
        '--until <goal>',
        '"feasible" stops at the first timetable that breaks no must, "settled" when improvement has dried up',
      ).choices(shape.until.options),
    )
    .option(
      '--moves <n>',
      'try this many moves on each thread instead of watching the clock',
      wholeNumber(1, Number.MAX_SAFE_INTEGER),
    )
    .addOption(
      new Option(
        '--method <method>',
        '"two-phase" stops after the genetic phases, "refine" leaves them out',
      )
        .choices(shape.method.options)
        .default(defaults.method),
    )
    .option('--from <project>', "repair this project's timetable, moving the fewest lessons")
    .option(
      '--freedom <n>',
      `with --from: from 0, the fewest moves, to ${MOST_FREEDOM}, the best week`,
      wholeNumber(0, MOST_FREEDOM),
    )
    .option(
      '--changed-pages',
      'with --from: write only the pages that change, with the changes marked',
    )
    .action(async (inputs, flags) => finish(await (await import('./solve')).solve(inputs, flags)));

  searching(
    readingInputs(
      program.command('check').description('report what is impossible or broken'),
    ).optionsGroup('Finding the cause:'),
  )
    .option('--explain', 'search for the cause, and for small changes that give a valid timetable')
    .option('--seconds <s>', `how long at most (default: ${EXPLAINING_SECONDS})`, seconds)
    .action(async (inputs, flags) => finish(await (await import('./check')).check(inputs, flags)));

  addOutputOptions(program.command('export').description("write a project's timetable"))
    .argument('<project>', 'a project (.chalk)')
    .option('--data', "write the school's data as the plain workbook (.xlsx) instead")
    .action(async (project, flags) =>
      finish(await (await import('./export')).exportProject(project, flags)),
    );

  return program;
}
