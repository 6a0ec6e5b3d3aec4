import { readdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { HISTORY_LIMITS } from '@main/store/history';
import { currentTimetable, newProject, withPlacements, type Project } from '@main/store/project';
import { ProjectFile, projectBytes, readProjectFile } from '@main/store/project-file';
import { nextId } from '@shared/model/basics';
import type { School } from '@shared/model/school';
import { placeAt } from '@shared/model/timetable';
import { storedSchool, storeSchool } from '../../support/stored-school';

function open(path = storeSchool()) {
  const file = ProjectFile.open(path);
  onTestFinished(() => file.close());
  return file;
}

function count(path: string, table: string) {
  const database = new Database(path);
  const rows = database.prepare(`SELECT count(*) FROM ${table}`).pluck().get();
  database.close();
  return rows;
}

const withSchool = (project: Project, parts: Partial<School>) => ({
  ...project,
  school: { ...project.school, ...parts },
});

const placing = (project: Project, lessonId: number, period: number) =>
  withPlacements(project, {
    ...currentTimetable(project).placements,
    [lessonId]: placeAt(0, period),
  });

test("keeps the order of lists and users' text exactly", () => {
  const school = storedSchool();
  school.courses.reverse();
  school.teachers[0].name = `'); DROP TABLE teachers; --\n"مدرسة" 学校 \0 \ud83d`;
  const placements = { 5: { ...placeAt(1, 3, 3), partIds: [2, 1], locked: true } };
  expect(readProjectFile(storeSchool(school, placements))).toEqual(newProject(school, placements));
});

test('a change is in the file when the call returns, and the project is one file', () => {
  const file = open();
  file.change('Move', placing(file.project, 1, 2));
  expect(readProjectFile(file.path)).toEqual(file.project);
  expect(readdirSync(dirname(file.path))).toEqual(['school.chalk']);
});

test('a move writes one row, and so does deleting the first rule', () => {
  const file = open(storeSchool(storedSchool(), { 1: placeAt(0, 0), 2: placeAt(1, 0) }));
  file.change('Move', placing(file.project, 1, 2));
  expect(count(file.path, 'history_rows')).toBe(1);
  file.change('Delete', withSchool(file.project, { rules: file.project.school.rules.slice(1) }));
  expect(count(file.path, 'history_rows')).toBe(2);
});

test('a change that changes nothing makes no step and keeps Redo', () => {
  const file = open();
  file.change('Move', placing(file.project, 1, 2));
  file.travel('undo');
  file.change('Nothing', structuredClone(file.project));
  expect(file.history).toEqual({ undo: null, redo: 'Move' });
  file.change('Other', placing(file.project, 2, 2));
  expect(file.history).toEqual({ undo: 'Other', redo: null });
});

test('a continued step is undone and redone whole', () => {
  const file = open();
  const start = file.project;
  const step = file.change('Generate', placing(start, 1, 0));
  const last = placing(placing(start, 1, 3), 2, 1);
  file.change('Generate', last, step);
  file.travel('undo');
  expect([file.project, file.history.undo]).toEqual([start, null]);
  file.travel('redo');
  expect(file.project).toEqual(last);
});

test('forgets the oldest steps', () => {
  const file = open();
  for (let step = 0; step < HISTORY_LIMITS.steps + 3; step++) {
    file.change(`Move ${step}`, placing(file.project, 1, step % 2));
  }
  expect(count(file.path, 'history_steps')).toBe(HISTORY_LIMITS.steps);
  expect(count(file.path, 'history_rows')).toBe(HISTORY_LIMITS.steps);
});

test('keeps the newest step even when it alone passes the limit on rows', () => {
  const file = open();
  file.change('Small', placing(file.project, 1, 0));
  const huge = Array.from({ length: HISTORY_LIMITS.rows + 1 }, (_, id) => [id + 10, placeAt(0, 0)]);
  file.change('Huge', withPlacements(file.project, Object.fromEntries(huge)));
  file.travel('undo');
  expect(file.history).toEqual({ undo: null, redo: 'Huge' });
  expect(currentTimetable(file.project).placements).toEqual({ 1: placeAt(0, 0) });
});

test('refuses an edit that could not be read back, whole', () => {
  const file = open();
  const start = file.project;
  const teachers = [{ ...start.school.teachers[0], name: '' }];
  expect(() => file.change('Bad', withSchool(placing(start, 1, 0), { teachers }))).toThrow();
  expect([file.project, readProjectFile(file.path)]).toEqual([start, start]);
});

test("does not write over another window's change", () => {
  const first = open();
  const second = open(first.path);
  first.change('Move', placing(first.project, 1, 0));
  expect(() => second.change('Move', placing(second.project, 1, 3))).toThrow(/another window/);
  expect(readProjectFile(first.path)).toEqual(first.project);
});

test('a change that the disk has no room for is refused whole', () => {
  const file = open();
  const start = file.project;
  // The limit cannot go below the file's size, so the file cannot grow.
  file['database'].pragma('max_page_count = 1');
  const long = withSchool(placing(start, 1, 0), { name: 'x'.repeat(100_000) });
  expect(() => file.change('Rename', long)).toThrow(/could not be saved: the disk is full/);
  expect([file.project, readProjectFile(file.path), file.history.undo]).toEqual([
    start,
    start,
    null,
  ]);
});

test('settings survive a reopen, lie outside undo, and fall back when unreadable', () => {
  const file = open();
  file.saveSetting('paper', 'A3');
  file.close();
  const again = open(file.path);
  expect(again.setting('paper', z.string(), 'A4')).toBe('A3');
  expect(again.setting('paper', z.number(), 4)).toBe(4);
  expect(again.history.undo).toBeNull();
});

const EDITS: ((project: Project, n: number) => Project)[] = [
  (project, n) => placing(project, 1 + (n % 5), n % 4),
  (project) => withPlacements(project, {}),
  (project, n) => withSchool(project, { name: `School ${n}` }),
  (project) => withSchool(project, { courses: project.school.courses.toReversed() }),
  (project, n) => withSchool(project, { teachers: project.school.teachers.toSpliced(n % 3, 1) }),
  (project, n) => {
    const { teachers } = project.school;
    const added = { id: nextId(teachers), name: `T${n}`, canTeach: [], department: '' };
    return withSchool(project, { teachers: teachers.toSpliced(n % 3, 0, added) });
  },
  (project, n) => {
    const copy = {
      ...currentTimetable(project),
      id: nextId(project.timetables),
      name: `Draft ${n}`,
    };
    return { ...project, timetables: [copy, ...project.timetables], currentTimetableId: copy.id };
  },
  (project) => ({ ...project, timetables: [currentTimetable(project)] }),
];

test('any edits undo to each earlier state and redo to the last, across a reopen', () => {
  const path = storeSchool();
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.constantFrom(...EDITS), fc.nat(20)), { maxLength: 12 }),
      (edits) => {
        writeFileSync(path, projectBytes(newProject(storedSchool(), {})));
        let file = ProjectFile.open(path);
        const reopen = () => {
          file.close();
          file = ProjectFile.open(path);
        };
        const states = [file.project];
        for (const [edit, n] of edits) {
          if (file.change('Edit', edit(file.project, n)) !== null) states.push(file.project);
        }
        reopen();
        for (const state of states.toReversed()) {
          expect(file.project).toEqual(state);
          file.travel('undo');
        }
        reopen();
        for (const state of states) {
          expect(file.project).toEqual(state);
          file.travel('redo');
        }
        file.close();
      },
    ),
    { seed: 1, numRuns: 20 },
  );
});
