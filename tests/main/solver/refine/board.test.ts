import { Board, createBoardMemory } from '@main/solver/refine/board';
import { expect, it } from 'vitest';

const post = (broken: number, cost: number, slot: number) => ({
  broken,
  cost,
  start: Int32Array.of(slot, 1),
  venue: Int32Array.of(0, 2),
});

it('hands out the post with the fewest broken musts, then the lowest cost', () => {
  const board = new Board(createBoardMemory(3, 2));
  expect(board.bestPost()).toBeNull();
  board.post(0, post(1, 0, 10));
  board.post(1, post(0, 9, 11));
  board.post(2, post(0, 7, 12));
  expect(board.bestPost()).toEqual(post(0, 7, 12));
  expect(board.bestPost({ broken: 0, cost: 7 })).toBeNull();
});

it('passes over an island that died while posting', () => {
  const memory = createBoardMemory(2, 2);
  const board = new Board(memory);
  board.post(0, post(0, 1, 10));
  board.post(1, post(0, 5, 11));
  memory.versions[0]++;
  expect(board.bestPost()).toEqual(post(0, 5, 11));
});
