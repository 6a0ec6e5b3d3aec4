import type { Move } from '@shared/calls/lessons';
import { defineStore } from 'pinia';
import { shallowRef } from 'vue';

/** Moves that are proposed and not yet made. The grids draw them, numbered in this order. */
export const usePreview = defineStore('preview', () => {
  const moves = shallowRef<Move[] | null>(null);
  return { moves };
});
