import { z } from 'zod';

export const adviceCalls = {
  /** Makes the search for a cause or a repair answer now, with what it has. */
  'advice/stop': z.object({}),
};

export interface AdviceResults {
  'advice/stop': null;
}

/** What a search for a cause or a repair is doing. */
export interface AdviceEvent {
  name: 'advice/progress';
  message: string;
}
