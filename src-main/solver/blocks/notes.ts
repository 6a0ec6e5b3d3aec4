import type { Block } from '@shared/model/blocks';
import { counted, listed } from '@shared/model/names';
import type { SchoolIndex } from '@shared/model/school-index';
import { periodsIn } from './free-time';

/** What the user should know of the blocks. None of it shows that a school has no timetable. */
export function notesOnBlocks(index: SchoolIndex, blocks: Block[]): string[] {
  const notes: string[] = [];
  for (const [given, parts] of Map.groupBy(blocks, ({ courses }) => courses[0].block)) {
    if (given === '' || parts.length === 1) continue;
    const names = listed(parts.map(({ name }) => name));
    notes.push(
      `Some courses of block ${given} share a teacher or students, so it was split into ${names}.`,
    );
  }

  // The thesis's conditions 2 and 3.
  const slots = index.days * index.periods - index.breaks.size;
  const longestCourse = ({ courses }: Block): number =>
    courses.reduce((most, { id }) => Math.max(most, periodsIn(index.lessonsOf(id))), 0);
  const needed = blocks.reduce((sum, block) => sum + longestCourse(block), 0);
  const outcome = `the week has ${counted(slots, 'slot')}, so some blocks run side by side. That is usual.`;
  if (blocks.length > slots) notes.push(`There are ${blocks.length} blocks and ${outcome}`);
  else if (needed > slots)
    notes.push(`Giving each block times of its own would take ${needed} slots and ${outcome}`);
  return notes;
}
