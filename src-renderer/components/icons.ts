/** Outlines on a 16 × 16 grid. */
export const ICONS = {
  alert: 'M8 2 1.5 13.5h13zM8 6.5v3.2M8 11.6v.1',
  check: 'm3 8.5 3.2 3.2L13 4.5',
  close: 'm4 4 8 8M12 4l-8 8',
  compare: 'M2 2.5h4.5v11H2zM9.5 2.5H14v11H9.5zM2 6.5h4.5M9.5 9.5H14',
  down: 'm4 6 4 4 4-4',
  file: 'M3.5 1.5h6l3 3v10h-9zM9.5 1.5v3h3',
  folder: 'M1.5 3h4.5l1.5 2h7v8.5h-13z',
  grid: 'M2 2.5h12v11H2zM2 6h12M2 9.7h12M6 2.5v11',
  info: 'M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13M8 7.5V11M8 5v.1',
  keys: 'M1.5 4h13v8h-13zM4 6.7h.1M6.7 6.7h.1M9.3 6.7h.1M12 6.7h.1M5 9.5h6',
  list: 'M6 4h8M6 8h8M6 12h8M2.5 4h.5M2.5 8h.5M2.5 12h.5',
  lock: 'M3.5 7h9v7h-9zM5.5 7V4.5a2.5 2.5 0 0 1 5 0V7',
  play: 'M4.5 2.5v11l9-5.5z',
  plus: 'M8 3v10M3 8h10',
  print: 'M4.5 5.5V2h7v3.5M4.5 11.5H2v-6h12v6h-2.5M4.5 9h7v5h-7z',
  redo: 'm10.5 3 3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3',
  save: 'M8 2v8M4.8 7 8 10.2 11.2 7M2.5 11v2.5h11V11',
  stop: 'M3.5 3.5h9v9h-9z',
  swap: 'M2.5 5h10M10 2.5 12.5 5 10 7.5M13.5 11h-10M6 8.5 3.5 11 6 13.5',
  undo: 'm5.5 3-3 3 3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7',
  unlock: 'M3.5 7h9v7h-9zM5.5 7V4.5a2.5 2.5 0 0 1 4.8-1',
  up: 'M8 13V3M4 7l4-4 4 4',
  upload: 'M8 10.5v-8M4.8 5.5 8 2.3l3.2 3.2M2.5 11v2.5h11V11',
};

export type IconName = keyof typeof ICONS;
