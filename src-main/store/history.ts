import type { Database } from 'better-sqlite3';
import { z } from 'zod';
import type { History } from '@shared/api';
import { TABLES, type Row, type RowChange } from './rows';

/** The oldest steps go when either is passed. The newest step always stays, however large. */
export const HISTORY_LIMITS = { steps: 200, rows: 100_000 };

export type StepId = number;
export type Direction = 'undo' | 'redo';

const tableSchema = z.enum(TABLES);

function nextStep(
  database: Database,
  direction: Direction,
): { id: StepId; label: string } | undefined {
  const which = direction === 'undo' ? 'NOT undone ORDER BY id DESC' : 'undone ORDER BY id';
  return database
    .prepare<[], { id: StepId; label: string }>(
      `SELECT id, label FROM history_steps WHERE ${which} LIMIT 1`,
    )
    .get();
}

export function historyLabels(database: Database): History {
  return {
    undo: nextStep(database, 'undo')?.label ?? null,
    redo: nextStep(database, 'redo')?.label ?? null,
  };
}

function forgetOldSteps(database: Database, newest: StepId): void {
  database
    .prepare(
      `DELETE FROM history_steps WHERE id < :newest AND id IN (
         SELECT step_id FROM (
           SELECT step_id, row_number() OVER back AS steps, sum(count(*)) OVER back AS size
           FROM history_rows GROUP BY step_id WINDOW back AS (ORDER BY step_id DESC))
         WHERE steps > :steps OR size > :rows)`,
    )
    .run({ newest, ...HISTORY_LIMITS });
}

/** Adds a step, or adds to `continued` while that is still the step that Undo would take back. */
export function recordStep(
  database: Database,
  label: string,
  changes: RowChange[],
  continued: StepId | null,
): StepId {
  database.exec('DELETE FROM history_steps WHERE undone');
  const stepId =
    nextStep(database, 'undo')?.id === continued
      ? continued
      : Number(
          database.prepare('INSERT INTO history_steps (label, undone) VALUES (?, 0)').run(label)
            .lastInsertRowid,
        );
  // A row that changes twice in one step keeps its first old value.
  const record = database.prepare(
    `INSERT INTO history_rows VALUES (?, ?, ?, ?, ?)
     ON CONFLICT DO UPDATE SET new_row = excluded.new_row`,
  );
  const text = (row: Row | null): string | null => row && JSON.stringify(row);
  for (const { table, key, before, after } of changes) {
    record.run(stepId, table, text(key), text(before), text(after));
  }
  forgetOldSteps(database, stepId);
  return stepId;
}

/** Marks the next step as undone or redone, and gives the rows to write. Empty if there is none. */
export function takeStep(database: Database, direction: Direction): RowChange[] {
  const step = nextStep(database, direction);
  if (!step) return [];
  database.prepare('UPDATE history_steps SET undone = NOT undone WHERE id = ?').run(step.id);
  const sides = direction === 'undo' ? 'new_row, old_row' : 'old_row, new_row';
  const row = (text: string | null): Row | null =>
    text === null ? null : (JSON.parse(text) as Row);
  return database
    .prepare<[StepId], [string, string, string | null, string | null]>(
      `SELECT table_name, row_key, ${sides} FROM history_rows WHERE step_id = ?`,
    )
    .raw()
    .all(step.id)
    .map(([table, key, before, after]) => ({
      table: tableSchema.parse(table),
      key: JSON.parse(key) as Row,
      before: row(before),
      after: row(after),
    }));
}
