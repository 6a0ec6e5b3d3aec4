import type { GridName } from '@shared/tables/grids';
import { effectScope, inject, onBeforeUnmount, provide, type InjectionKey } from 'vue';
import { useNotices } from '../stores/notices';
import { createSheet, type Sheet } from './sheet';

const SHEET: InjectionKey<Sheet> = Symbol('sheet');

/**
 * Makes the sheet that the calling component and those inside it work on. It outlives them until
 * the last typed cell is saved or its refusal is shown.
 */
export function provideSheet(grid: GridName): Sheet {
  const notices = useNotices();
  const scope = effectScope(true);
  const sheet = scope.run(() => createSheet(grid)) as Sheet;
  provide(SHEET, sheet);
  onBeforeUnmount(() => {
    if (sheet.typing !== null) sheet.commit();
    const seen = sheet.problems;
    sheet.afterEdits(() => {
      if (sheet.problems !== seen && sheet.problems.length > 0)
        notices.fail('A cell was not changed', sheet.problems);
      scope.stop();
    });
  });
  return sheet;
}

export function useSheet(): Sheet {
  const sheet = inject(SHEET);
  if (!sheet) throw new Error('A grid must be inside a table panel.');
  return sheet;
}
