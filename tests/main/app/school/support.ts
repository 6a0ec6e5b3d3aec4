import type { School } from '@shared/model/school';
import type { Placements } from '@shared/model/timetable';
import { gridCells } from '@shared/tables/cells';
import { GRID_COLUMNS, type GridColumn, type GridName } from '@shared/tables/grids';
import { storedSchool, storeSchool } from '../../../support/stored-school';
import { appWithProject } from '../running-app';

export type Texts = Partial<Record<GridColumn, string>>;

/** Every row of a grid, as it is shown. */
export function shownRows(school: School, grid: GridName) {
  const cells = gridCells(school, grid);
  return cells.ids.map((id) => ({
    id,
    cells: Object.fromEntries(
      GRID_COLUMNS[grid].map((column) => [column, cells.text(id, column)!]),
    ),
  }));
}

export async function schoolApp(start = storedSchool(), placements: Placements = {}) {
  const app = await appWithProject(storeSchool(start, placements));
  const school = async () => (await app.state()).school;
  const paste = (grid: GridName, ...rows: [number | null, Texts][]) =>
    app.call('school/edit', {
      grid,
      rows: rows.map(([id, cells], at) => ({ id, cells, number: at + 1 })),
    });
  return {
    ...app,
    school,
    paste,
    edit: (grid: GridName, id: number | null, cells: Texts) => paste(grid, [id, cells]),
    column: async (grid: GridName, column: GridColumn) =>
      shownRows(await school(), grid).map(({ cells }) => cells[column]),
    rulesOf: async (kind: string) => (await school()).rules.filter((rule) => rule.kind === kind),
  };
}
