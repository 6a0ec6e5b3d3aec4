import type { HandlersOf } from './handler';

export const adviceHandlers: HandlersOf<'advice'> = {
  'advice/stop': (workspace) => workspace.enquiries.stop(),
};
