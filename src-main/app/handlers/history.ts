import type { HandlersOf } from './handler';

export const historyHandlers: HandlersOf<'history'> = {
  'history/undo': (workspace) => workspace.travel('undo'),
  'history/redo': (workspace) => workspace.travel('redo'),
};
