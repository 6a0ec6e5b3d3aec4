import type { ViewKind } from '@shared/api';
import type { Id } from '@shared/model/basics';
import type { GridName } from '@shared/tables/grids';
import { defineStore } from 'pinia';
import { ref } from 'vue';

export const useNavigation = defineStore('navigation', () => {
  /** The id of an entry in shell/screens.ts. */
  const screen = ref('generate');
  /** Whose weeks the timetable shows. */
  const by = ref<ViewKind>('group');
  /** The table that the School screen shows. */
  const table = ref<GridName>('Courses');
  /** The row that the table is to open on. */
  const rowId = ref<Id | null>(null);
  return { screen, table, rowId, by };
});
