/**
 * When `chalkline open` sets this variable, the Electron host prints this line once its window is
 * up. It tells an Electron that cannot run here from one that ran and then failed.
 */
export const WINDOW_SHOWN = {
  variable: 'CHALKLINE_REPORT_WINDOW',
  line: 'Chalkline window shown',
};
