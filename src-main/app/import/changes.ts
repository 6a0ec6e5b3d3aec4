import type { TableChanges } from '@shared/importing/preview';
import type { Id } from '@shared/model/basics';
import { courseName } from '@shared/model/names';
import type { School } from '@shared/model/school';
import { SchoolIndex } from '@shared/model/school-index';
import { slotName } from '@shared/model/week';
import { describeRule } from '@shared/rules/catalogue';
import { gridCells, type Cells } from '@shared/tables/cells';
import { COLUMNS, TABLE_NAMES, type Column, type TableName } from '@shared/tables/columns';
import { currentTimetable, type Project } from '../../store/project';
import { listKey, pairRows } from './pair-rows';

function nameOf(table: TableName, cells: Cells, id: Id): string {
  const text = (column: Column): string => cells.text(id, column) ?? '';
  if (table === 'Week') return `Period ${text('Period')}`;
  const who = table === 'Courses' ? [text('Groups'), text('Teachers')].filter(Boolean) : [];
  return text(COLUMNS[table][0]) + (who.length > 0 ? ` (${who.join('; ')})` : '');
}

function tableChanges(table: TableName, before: School, after: School): TableChanges {
  const [old, now] = [gridCells(before, table), gridCells(after, table)];
  const paired = pairRows(
    table,
    now.ids.map((id) => (column) => now.text(id, column) ?? ''),
    old,
  );
  const changes: TableChanges = {
    table: table === 'Enrolments' ? 'Students' : table,
    added: [],
    changed: [],
    gone: [],
  };
  for (const [at, id] of now.ids.entries()) {
    const oldId = paired[at];
    if (oldId === undefined) {
      changes.added.push(nameOf(table, now, id));
      continue;
    }
    const differences = COLUMNS[table].flatMap((column) => {
      const [was = '', is = ''] = [old.text(oldId, column), now.text(id, column)];
      return was === is || listKey(was) === listKey(is)
        ? []
        : [`${column} ${was || 'empty'} → ${is || 'empty'}`];
    });
    if (differences.length > 0)
      changes.changed.push(`${nameOf(table, old, oldId)}: ${differences.join('; ')}`);
  }
  const kept = new Set(paired);
  changes.gone = old.ids.filter((id) => !kept.has(id)).map((id) => nameOf(table, old, id));
  if (table === 'Week' && before.week.days.join() !== after.week.days.join())
    changes.changed.unshift(`Days ${before.week.days.join(', ')} → ${after.week.days.join(', ')}`);
  return changes;
}

/** What is new, changed and gone in each table. Rows are paired by their names, since ids may differ. */
export function schoolChanges(before: School, after: School): TableChanges[] {
  return TABLE_NAMES.map((table) => tableChanges(table, before, after)).filter(
    ({ added, changed, gone }) => added.length + changed.length + gone.length > 0,
  );
}

export function movedLessons(before: Project, after: Project): string[] {
  const index = new SchoolIndex(after.school);
  const when = (project: Project, id: Id): string => {
    const at = currentTimetable(project).placements[id];
    return at ? slotName(project.school.week, at.day, at.period) : 'unplaced';
  };
  return [...index.lessons.values()]
    .filter(({ id }) => when(before, id) !== when(after, id))
    .map(
      ({ id, course }) => `${courseName(course, index)}: ${when(before, id)} → ${when(after, id)}`,
    );
}

/** The sentences of the rules that `after` lacks. With `byId`, one that was only reworded is not among them. */
export function lostRules(before: School, after: School, byId: boolean): string[] {
  const sentences = (school: School): string[] => {
    const index = new SchoolIndex(school);
    return school.rules.map(
      (rule) =>
        `${describeRule(rule, index)} (${rule.must ? 'must' : `wish of ${rule.weight}`}${rule.active ? '' : ', off'})`,
    );
  };
  if (!byId) return [...new Set(sentences(before)).difference(new Set(sentences(after)))];
  const kept = new Set(after.rules.map(({ id, kind }) => `${id} ${kind}`));
  const rules = before.rules.filter(({ id, kind }) => !kept.has(`${id} ${kind}`));
  return rules.length > 0 ? sentences({ ...before, rules }) : [];
}
