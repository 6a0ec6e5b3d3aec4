import { readFileSync, statSync } from 'node:fs';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { REPORTS, VIEW_KINDS, type Selection } from '@shared/calls/output';
import { InputError } from '@shared/model/input-error';
import {
  DETAILS,
  LARGEST_LOGO_BYTES,
  printOptionsSchema,
  type DateSpan,
  type PrintOptions,
} from '@shared/printing/options';
import { EXPORT_EXTENSIONS } from '../app/exporting';
import { accessing } from '../app/files';

export interface OutputFlags
  extends
    Selection,
    Partial<
      Pick<
        PrintOptions,
        'paper' | 'orientation' | 'daysRun' | 'heading' | 'validFrom' | 'term' | 'timeZone'
      >
    > {
  out?: string[];
  overwrite?: true;
  /** The school's data, and not its timetable. */
  data?: true;
  each?: true;
  perPage?: string;
  ink?: 'colour' | 'black';
  names?: 'full' | 'short';
  show?: string[];
  logo?: string;
  holiday?: DateSpan[];
}

const { shape } = printOptionsSchema;

function date(text: string): string {
  if (shape.validFrom.safeParse(text).success) return text;
  throw new InvalidArgumentError('Write a date like 2027-01-04.');
}

/** `FROM..TO`, or a single day. */
function dateSpan(text: string): DateSpan {
  const [from, to = from, more] = text.split('..').map(date);
  if (to < from || more)
    throw new InvalidArgumentError('Give the first day, "..", and a later day.');
  return [from, to];
}

function details(text: string): string[] {
  const named = text === 'none' ? [] : text.split(',');
  if (named.every((name) => DETAILS.some((detail) => detail === name))) return named;
  throw new InvalidArgumentError(`Give some of ${DETAILS.join(',')}, or none.`);
}

function repeatable<Item>(
  read: (text: string) => Item,
): (text: string, earlier?: Item[]) => Item[] {
  return (text, earlier = []) => [...earlier, read(text)];
}

export function addOutputOptions(command: Command): Command {
  const choice = (flags: string, purpose: string, values: readonly string[]): Option =>
    new Option(flags, purpose).choices(values);
  const out = new Option(
    '--out <file>',
    `write here; may be repeated (${EXPORT_EXTENSIONS.join(' ')})`,
  );
  return command
    .addOption(out.argParser(repeatable(String)).makeOptionMandatory(command.name() === 'export'))
    .option('--overwrite', 'let --out replace an existing project, or the files of --each')
    .optionsGroup('Pages, workbooks and calendars:')
    .addOption(choice('--by <view>', 'whose timetables (default: group)', VIEW_KINDS))
    .option('--only <name>', 'just this one of them; may be repeated', repeatable(String))
    .option('--each', 'a file for each, in a folder named after --out')
    .addOption(
      choice('--report <what>', 'what to print (default: timetables)', Object.keys(REPORTS)),
    )
    .addOption(choice('--paper <size>', 'the paper', shape.paper.unwrap().options))
    .addOption(choice('--orientation <way>', 'how it lies', shape.orientation.unwrap().options))
    .addOption(choice('--per-page <n>', 'timetables to a page', ['1', '2', '4']))
    .addOption(choice('--days-run <way>', 'how the days run', shape.daysRun.unwrap().options))
    .addOption(choice('--ink <ink>', 'colour, or black and white', ['colour', 'black']))
    .addOption(choice('--names <form>', 'how names are written', ['full', 'short']))
    .option('--show <details>', `what shows beside the subject: ${DETAILS.join(',')}`, details)
    .option('--heading <text>', "in place of the school's name")
    .option('--logo <file>', 'a PNG or JPEG picture')
    .option('--valid-from <date>', 'as YYYY-MM-DD', date)
    .option('--term <from..to>', "a calendar's first and last day", dateSpan)
    .option('--holiday <from..to>', 'days with no lessons; may be repeated', repeatable(dateSpan))
    .option('--time-zone <name>', "such as Europe/London (default: this computer's)")
    .optionsGroup('Options:');
}

function readLogo(path: string): string {
  const bytes = accessing(path, 'read', () =>
    statSync(path).size > LARGEST_LOGO_BYTES ? Buffer.alloc(0) : readFileSync(path),
  );
  const type = { '8950': 'png', ffd8: 'jpeg' }[bytes.toString('hex', 0, 2)];
  if (!type) throw new InputError(`${path} is not a PNG or JPEG picture of at most 1 MB.`);
  return `data:image/${type};base64,${bytes.toString('base64')}`;
}

/** The flags go before what the project remembers. */
export function printOptionsFrom(flags: OutputFlags, remembered?: PrintOptions): PrintOptions {
  const {
    paper,
    orientation,
    daysRun,
    heading,
    validFrom,
    term,
    timeZone,
    ink,
    names,
    show,
    logo,
    perPage,
  } = flags;
  const given = Object.entries({
    ...{ paper, orientation, daysRun, validFrom, term, timeZone },
    heading: heading?.slice(0, 200),
    holidays: flags.holiday,
    perPage: perPage && Number(perPage),
    colour: ink && ink === 'colour',
    shortNames: names && names === 'short',
    hidden: show && DETAILS.filter((detail) => !show.includes(detail)),
    logo: logo && readLogo(logo),
  }).filter(([, value]) => value !== undefined);
  return printOptionsSchema.parse({ ...remembered, ...Object.fromEntries(given) });
}
