import type { ViewKind } from '@shared/api';
import { defineStore } from 'pinia';
import { ref } from 'vue';

export const useNavigation = defineStore('navigation', () => {
  /** The id of an entry in shell/screens.ts. */
  const screen = ref('generate');
  /** Whose weeks the timetable shows. */
  const by = ref<ViewKind>('group');
  return { screen, by };
});
