import type { Database } from 'better-sqlite3';
import type { z } from 'zod';

/** Each setting's JSON, by name. */
export type Settings = Map<string, string>;

export function readSettings(database: Database): Settings {
  return new Map(
    database
      .prepare<[], [string, string]>('SELECT name, data FROM settings WHERE json_valid(data)')
      .raw()
      .all(),
  );
}

export function writeSetting(database: Database, name: string, data: string): void {
  database.prepare('REPLACE INTO settings VALUES (?, ?)').run(name, data);
}

export function settingOf<Value>(
  settings: Settings,
  name: string,
  schema: z.ZodType<Value>,
): Value | undefined {
  const data = settings.get(name);
  return data === undefined ? undefined : schema.safeParse(JSON.parse(data)).data;
}
