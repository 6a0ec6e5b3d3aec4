import type { HandlersOf } from './handler';

export const generationHandlers: HandlersOf<'generation'> = {
  'generation/start': (workspace, options) => workspace.generate(options),
  'generation/stop': (workspace) => workspace.stopGenerating(),
};
