import type { ViewKind } from '@shared/api';
import { InputError } from '@shared/model/input-error';
import type { SchoolIndex } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import { extensionOf, WRITERS, type Written } from '../formats';
import { newProject } from '../store/project';
import { PROJECT_EXTENSION, writeWhole } from './files';

type Exporter = (index: SchoolIndex, placements: Placements, by: ViewKind) => Promise<Written>;

export async function printablePages(
  index: SchoolIndex,
  placements: Placements,
  by: ViewKind,
): Promise<string> {
  return (await import('../print/pages')).timetablePages(index, placements, by);
}

const EXPORTERS: Record<string, Exporter | undefined> = {
  ...WRITERS,
  '.html': async (index, placements, by) => ({
    content: await printablePages(index, placements, by),
    notes: [],
  }),
  [PROJECT_EXTENSION]: async ({ school }, placements) => {
    const { projectBytes } = await import('../store/project-file');
    return { content: projectBytes(newProject(school, placements)), notes: [] };
  },
};

export const EXPORT_EXTENSIONS = Object.keys(EXPORTERS).sort();

/** Throws for a format that cannot be written. */
export function exporterFor(path: string): Exporter {
  const extension = extensionOf(path);
  const exporter = EXPORTERS[extension];
  if (exporter) return exporter;
  const cause = extension ? `Chalkline does not write ${extension} files` : 'it has no extension';
  throw new InputError(
    `Cannot write ${path}: ${cause}. The formats are ${EXPORT_EXTENSIONS.join(', ')}.`,
  );
}

/** Answers with the notes on what the format could not hold. */
export async function exportTimetable(
  path: string,
  index: SchoolIndex,
  placements: Placements,
  by: ViewKind,
): Promise<string[]> {
  const { content, notes } = await exporterFor(path)(index, placements, by);
  writeWhole(path, content);
  return notes;
}
