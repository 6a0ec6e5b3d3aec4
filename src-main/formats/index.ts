import { extname, parse } from 'node:path';
import { InputError } from '@shared/model/input-error';
import type { SchoolIndex } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import type { Imported, ImportOptions, InputFile } from './imported';
import type { Report } from './spreadsheet/sheet';

// Each format is imported when first used, so that no run loads a library that it does not need.

export interface Written {
  content: string | Uint8Array;
  /** What the format could not hold, for the user to read. */
  notes: string[];
}

type Reader = (file: InputFile) => Promise<Imported>;
type Writer = (index: SchoolIndex, placements: Placements) => Promise<Written>;

/** Formats in which one file is a whole school. Any other file is taken for a spreadsheet. */
const WHOLE_SCHOOL_READERS: Record<string, Reader | undefined> = {
  '.ctt': async (file) => (await import('./ctt/read')).readCtt(file),
  '.fet': async (file) => (await import('./fet/read')).readFet(file),
};

export const WRITERS: Record<string, Writer> = {
  '.csv': async (index, placements) => {
    const { timetableCsv } = await import('./spreadsheet/timetable-csv');
    return { content: timetableCsv(index, placements), notes: [] };
  },
  '.fet': async (index, placements) => {
    const { text, notes } = (await import('./fet/write')).writeFet(index, placements);
    return { content: text, notes };
  },
  '.sol': async (index, placements) => {
    const { cttSolution } = await import('./ctt/solution');
    return { content: cttSolution(index, placements), notes: [] };
  },
};

export function extensionOf(name: string): string {
  return extname(name).toLowerCase();
}

export function holdsWholeSchool({ name }: InputFile): boolean {
  return extensionOf(name) in WHOLE_SCHOOL_READERS;
}

export async function readFiles(
  files: InputFile[],
  options: ImportOptions,
  report?: Report,
): Promise<Imported> {
  for (const file of files) {
    const read = WHOLE_SCHOOL_READERS[extensionOf(file.name)];
    if (!read) continue;
    if (files.length > 1) {
      throw new InputError(
        `${file.name} holds a whole school, so it cannot be read together with other files.`,
      );
    }
    const imported = await read(file);
    imported.school.name ||= parse(file.name).name;
    if (options.days !== null || options.periods !== null) {
      imported.notes.push(`${file.name} has its own week, which is the one used.`);
    }
    return imported;
  }
  return (await import('./spreadsheet/read')).readSpreadsheets(files, options, report);
}
