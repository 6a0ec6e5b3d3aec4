import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  ENCODINGS,
  SETTLERS,
  type Corrections,
  type ImportChoices,
  type Merge,
  type Settler,
  type SheetChoice,
} from '@shared/importing/choices';
import { MEANINGS } from '@shared/importing/layouts';
import type { Question } from '@shared/importing/preview';

// The options that say how spreadsheets are to be read. Each may be repeated.

type SheetOption = Settler | 'headerRow' | 'column';

export type ReadingFlags = Partial<Record<SheetOption, SheetChoice[]>> & {
  merge?: Merge[];
  encoding?: string;
};

const PURPOSES: Record<Settler, string> = {
  layout: 'what a sheet is',
  marks: 'what the marks of an availability grid mean',
  blanks: 'whether an empty cell repeats the one above',
  dates: 'how names that became dates were typed',
  sheetNames: "what a sheet's name gives",
};

function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** `SHEET=value`, or just the value, for every sheet. */
function cutAtEquals(text: string): [string, string] {
  const at = text.lastIndexOf('=');
  return [text.slice(0, Math.max(0, at)), text.slice(at + 1)];
}

function oneOf<Value extends string>(text: string, values: readonly Value[]): Value {
  const value = values.find((each) => each.toLowerCase() === text.trim().toLowerCase());
  if (value === undefined) throw new InvalidArgumentError(`Give one of: ${values.join(', ')}.`);
  return value;
}

function repeatable<Item>(
  flags: string,
  purpose: string,
  read: (before: string, after: string) => Item,
): Option {
  return new Option(flags, purpose).argParser((text, earlier: Item[] = []) => [
    ...earlier,
    read(...cutAtEquals(text)),
  ]);
}

export function addReadingOptions(command: Command): Command {
  command.optionsGroup('Reading spreadsheets:');
  for (const [name, { options }] of Object.entries(SETTLERS)) {
    const purpose = `${PURPOSES[name as Settler]}: ${options.join(', ')}`;
    command.addOption(
      repeatable(`${flagOf(name)} <[sheet=]choice>`, purpose, (sheet, text) => ({
        sheet,
        [name]: oneOf(text, options),
      })),
    );
  }
  return command
    .addOption(
      repeatable(
        '--header-row <[sheet=]n>',
        'the row of the header, or 0 for none',
        (sheet, text): SheetChoice => {
          if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a row number.');
          return { sheet, headerRow: Number(text) };
        },
      ),
    )
    .addOption(
      repeatable(
        '--column <[sheet!]header=meaning>',
        'what a column is, by its header or letter; "none" leaves it unread',
        (target, text): SheetChoice => {
          const at = target.indexOf('!');
          if (target === '') throw new InvalidArgumentError('Write it like "Hours=Periods".');
          const meaning = oneOf(text, [...MEANINGS, 'none']);
          return {
            sheet: target.slice(0, Math.max(0, at)),
            columns: [[target.slice(at + 1), meaning === 'none' ? null : meaning]],
          };
        },
      ),
    )
    .addOption(
      repeatable('--merge <name=name>', 'read the first name as the second', (from, to): Merge => {
        if (from === '' || to === '')
          throw new InvalidArgumentError('Write it like "Dr. Abc=Dr Abc".');
        return { from, to };
      }),
    )
    .option('--encoding <name>', 'the code page of text that is not Unicode', (text) =>
      oneOf(text, Object.keys(ENCODINGS)),
    )
    .optionsGroup('Options:');
}

export function choicesOf(flags: ReadingFlags): ImportChoices {
  const names = [...Object.keys(SETTLERS), 'headerRow', 'column'] as SheetOption[];
  return {
    sheets: names.flatMap((name) => flags[name] ?? []),
    merges: flags.merge ?? [],
    encoding: flags.encoding,
  };
}

/** A question, with the option that gives each answer. */
export function questionLines({ text, sheetName, answers }: Question): string[] {
  const optionsFor = ({ columns = [], ...others }: Corrections): string[] => [
    ...Object.entries(others).map(
      ([name, value]) => `${flagOf(name)} ${JSON.stringify(`${sheetName}=${value}`)}`,
    ),
    ...columns.map(
      ([key, meaning]) => `--column ${JSON.stringify(`${sheetName}!${key}=${meaning ?? 'none'}`)}`,
    ),
  ];
  return [
    `${text} Settle it with one of:`,
    ...answers.map(
      ({ label, corrections }) => `  ${optionsFor(corrections).join(' ')}  (${label})`,
    ),
  ];
}
