import type { RowEdit } from '@shared/calls/school';
import { InputError } from '@shared/model/input-error';
import { counted } from '@shared/model/names';
import { ROW_NOUNS, type GridName } from '@shared/tables/grids';
import { renameWords, wordsOf } from '@shared/tables/words';
import { cleanCell } from '../../formats/spreadsheet/sheet';
import { quoted } from '../../formats/text/problems';
import { dependents } from '../school/consequences';
import { deleteRows } from '../school/delete-rows';
import { editRows } from '../school/edit-rows';
import { reshapeWeek, sameShape } from '../school/reshape-week';
import { settle } from '../school/settle';
import type { HandlersOf } from './handler';

function someRows(grid: GridName, count: number): string {
  return count === 1 ? `a ${ROW_NOUNS[grid]}` : counted(count, ROW_NOUNS[grid]);
}

function editLabel(grid: GridName, rows: RowEdit[]): string {
  const verb = rows.every(({ id }) => id === null) ? 'Add' : 'Change';
  return `${verb} ${someRows(grid, rows.length)}`;
}

export const schoolHandlers: HandlersOf<'school'> = {
  'school/edit': (workspace, { grid, rows }) => {
    const before = workspace.file.project;
    const { project, notes } = editRows(before, grid, rows);
    workspace.edit(editLabel(grid, rows), () => project);
    return { changed: project !== before, notes };
  },

  'school/insert': (workspace, { grid, at }) =>
    workspace.edit(`Insert ${someRows(grid, 1)}`, (project) => {
      const shape = sameShape(project.school.week);
      shape[grid === 'Week' ? 'periods' : 'days'].splice(at, 0, null);
      return settle(project, reshapeWeek(project.school, shape), shape);
    }),

  'school/dependents': ({ file: { project }, index }, { grid, ids }) =>
    dependents(project, deleteRows(project, grid, ids), grid, ids, index),

  'school/delete': (workspace, { grid, ids }) =>
    workspace.edit(`Delete ${someRows(grid, ids.length)}`, (project) =>
      deleteRows(project, grid, ids),
    ),

  'school/renameWord': (workspace, { kind, from, to }) =>
    workspace.edit(`Rename a ${kind}`, (project) => {
      const name = cleanCell(to);
      if (name === '') throw new InputError('The new name is empty.');
      if (!wordsOf(project.school, kind).includes(from))
        throw new InputError(`The school has no ${kind} ${quoted(from)}.`);
      return settle(project, renameWords(project.school, kind, new Map([[from, name]])));
    }),

  'school/rename': (workspace, { name }) =>
    workspace.edit('Rename the school', (project) => settle(project, { ...project.school, name })),
};
