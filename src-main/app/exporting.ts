import { join } from 'node:path';
import type { Selection } from '@shared/calls/output';
import type { Baseline } from '@shared/compare/changes';
import { InputError } from '@shared/model/input-error';
import type { SchoolIndex } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import type { Handout } from '@shared/printing/handout';
import { printOptionsSchema, type PrintOptions } from '@shared/printing/options';
import { extensionOf, WRITERS, type Written } from '../formats';
import type { PdfMaker } from '../print/pdf';
import { newProject } from '../store/project';
import { accessing, PROJECT_EXTENSION, uniqueStems, writeFolder, writeWhole } from './files';

export const PRINT_SETTING = 'printOptions';

export interface ExportJob {
  index: SchoolIndex;
  placements: Placements;
  selection: Selection;
  options: PrintOptions;
  /** A timetable to mark the changes from. Only the owners whom they touch get pages. */
  earlier?: Baseline;
  /** A file for each owner. */
  each?: boolean;
  /** The host's own, if it has one. */
  makePdfs?: PdfMaker;
}

/** Those that a project remembers, if any. */
export async function printOptionsOf(path: string): Promise<PrintOptions | undefined> {
  const { readProjectSetting } = await import('../store/project-file');
  return accessing(path, 'read', () => readProjectSetting(path, PRINT_SETTING, printOptionsSchema));
}

async function handoutFor(job: ExportJob): Promise<Handout> {
  const { handoutOf } = await import('@shared/printing/handout');
  return handoutOf(job.index, job.placements, job.selection, job.options, job.earlier);
}

export async function printablePages(job: ExportJob): Promise<string> {
  return (await import('../print/pages')).printedPages(await handoutFor(job));
}

/** Formats that hold the whole timetable. */
const WHOLE: Partial<typeof WRITERS> = {
  ...WRITERS,
  [PROJECT_EXTENSION]: async ({ school }, placements) => {
    const { projectBytes } = await import('../store/project-file');
    return { content: projectBytes(newProject(school, placements)), notes: [] };
  },
};

const isTimetables = ({ report = 'timetables' }: Selection): boolean => report === 'timetables';
const plainly = (content: Written['content']): Written => ({ content, notes: [] });

/** Formats that hold the weeks of some owners. Each makes a file of each handout. */
const HANDOUTS: Record<
  string,
  ((handouts: Handout[], job: ExportJob) => Promise<Written[]>) | undefined
> = {
  '.pdf': async (handouts, { makePdfs }) => {
    const [{ printedPages }, { pdfsByChromium }] = await Promise.all([
      import('../print/pages'),
      import('../print/pdf'),
    ]);
    return (await (makePdfs ?? pdfsByChromium)(() => handouts.map(printedPages))).map(plainly);
  },
  '.html': async (handouts, { selection, earlier }) => {
    const write =
      isTimetables(selection) && !earlier
        ? (await import('../print/web-page')).webPage
        : (await import('../print/pages')).printedPages;
    return handouts.map(write).map(plainly);
  },
  '.xlsx': async (handouts) => {
    const { timetableWorkbook } = await import('../formats/spreadsheet/timetable-workbook');
    const files: Written[] = [];
    for (const handout of handouts) files.push(plainly(await timetableWorkbook(handout)));
    return files;
  },
  '.ics': async (handouts) => {
    const { writeCalendar } = await import('../formats/calendar/write');
    return handouts.map((handout) => writeCalendar(handout));
  },
};

export const EXPORT_EXTENSIONS = Object.keys({ ...WHOLE, ...HANDOUTS }).sort();

/** Throws for what cannot be written in the path's format. */
export function checkFormat(path: string, selection: Selection, each = false): void {
  const extension = extensionOf(path);
  const refuse = (cause: string): never => {
    throw new InputError(`Cannot write ${path}: ${cause}.`);
  };
  if (!EXPORT_EXTENSIONS.includes(extension))
    refuse(
      `${extension ? `Chalkline does not write ${extension} files` : 'it has no extension'}. The formats are ${EXPORT_EXTENSIONS.join(', ')}`,
    );
  if (each && (WHOLE[extension] || !isTimetables(selection)))
    refuse('only timetables as .pdf, .html, .xlsx or .ics come as a file for each');
  if (!isTimetables(selection) && ['.xlsx', '.ics'].includes(extension))
    refuse('that report comes only as .pdf or .html');
}

/** Where the files for each owner go. */
export function folderFor(path: string): string {
  return path.slice(0, -extensionOf(path).length);
}

/** Nothing is written until all is made. Answers with what was, and with notes on what the format could not hold. */
export async function exportTimetable(
  path: string,
  job: ExportJob,
): Promise<{ path: string; notes: string[] }> {
  checkFormat(path, job.selection, job.each);
  const extension = extensionOf(path);
  const whole = await WHOLE[extension]?.(job.index, job.placements);
  if (whole) {
    writeWhole(path, whole.content);
    return { path, notes: whole.notes };
  }
  const all = await handoutFor(job);
  const saysSoItself = extension === '.html' || (extension === '.pdf' && job.earlier);
  const isEmpty = all.owners.length === 0 && !saysSoItself && isTimetables(job.selection);
  if (isEmpty || (job.each && all.owners.length === 0))
    throw new InputError(
      `Cannot write ${path}: ${(await import('@shared/printing/handout')).whyEmpty(all)}.`,
    );
  const handouts = job.each
    ? all.owners.map((owner): Handout => ({
        ...all,
        owners: [owner],
        selection: { by: all.by, only: [owner.key] },
        options: { ...all.options, perPage: 1 },
      }))
    : [all];
  const files = (await HANDOUTS[extension]?.(handouts, job)) ?? [];
  const notes = [...new Set(files.flatMap((file) => file.notes))];
  if (!job.each) {
    writeWhole(path, files[0].content);
    return { path, notes };
  }
  const folder = folderFor(path);
  const stems = uniqueStems(all.owners.map(({ name }) => name));
  writeFolder(
    folder,
    files.map(({ content }, at) => [join(folder, stems[at] + extension), content]),
  );
  return { path: folder, notes };
}
