import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileAllocation } from '@main/solver/allocation/problem';
import { compileBlocks } from '@main/solver/blocks/block-problem';
import { findBlocks } from '@shared/model/blocks';
import { SchoolIndex } from '@shared/model/school-index';
import { ALL_LESSONS } from '@shared/model/selection';
import { sketchSchool, type CourseSketch } from './sketch-school';

/** The least capacities that the thesis's Figure A.8 implies; 30 for the rooms that it leaves empty. */
const SEATS = [85, 50, 30, 30, 30, 30, 50, 50, 50, 50, 40, 50, 40, 50, 180, 120, 100, 180, 100];

export const hasThesis = Boolean(process.env.CHALKLINE_SHARED);

function read(name: string) {
  return readFileSync(join(process.env.CHALKLINE_SHARED!, 'data', 'thesis', name), 'utf8');
}

export function thesisTable(name: string) {
  const lines = read(name).trim().split('\n');
  return lines.filter((line) => /^\d/.test(line)).map((line) => line.split(',').map(Number));
}

/** For each block, the smallest room that Figure A.7 (the 80th percentile) gives it. */
function smallestRoomsOfFigureA7() {
  const before = read('thesis.txt').split('\nFigure A.7:')[0];
  const rows = before.trim().split('\n').slice(-16);
  return rows.map((row) => {
    const cells = row.slice(1).trim().split('\t');
    return Math.min(...SEATS.filter((_, room) => !cells[room].startsWith('0')));
  });
}

/**
 * A reconstruction of the thesis's 46 courses. Its table gives each block's courses, periods and
 * largest course, but not the other sizes. These are either as large as Figure A.7 lets them be, or
 * spread evenly up to the largest. No rule mentions seats, so the search starts blind to them.
 */
export function thesisIndex(sizes: 'figure A.7' | 'even spread' = 'figure A.7') {
  const smallestRooms = smallestRoomsOfFigureA7();
  const courses = thesisTable('small-blocks.csv').flatMap(
    ([block, count, longest, total, largest], row) =>
      Array.from({ length: count }, (_, at): CourseSketch => {
        const periods = at === 0 ? longest : Math.floor((total - longest + at - 1) / (count - 1));
        const smaller =
          sizes === 'figure A.7'
            ? smallestRooms[row]
            : Math.round((largest * (count - at)) / count);
        const students = at === 0 ? largest : Math.min(largest, smaller);
        return { block: `${block}`, students, lengths: Array(periods).fill(1) };
      }),
  );
  const roomIds = SEATS.map((_, at) => at + 1);
  return new SchoolIndex(
    sketchSchool({
      days: 5,
      periods: 9,
      rooms: SEATS.map((capacity) => ({ capacity })),
      courses,
      musts: [{ kind: 'ordinaryRooms', lessons: ALL_LESSONS, roomIds }],
    }),
  );
}

export function allocationProblem(index: SchoolIndex, alphaPercentile: number) {
  const blocks = compileBlocks(index, findBlocks(index), () => false);
  return compileAllocation(index, blocks, alphaPercentile);
}
