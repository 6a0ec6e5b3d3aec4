import { z } from 'zod';
import { MOST_FREEDOM, type Cause, type Explanation, type Repair } from '../advice';

const nothing = z.object({});

export const adviceCalls = {
  /** The quick checks. Each cause is a proof. */
  'advice/check': nothing,
  /** Finds the cause, and tries relaxations. It changes nothing. */
  'advice/explain': nothing,
  /** Applies one of the last explanation's relaxations, or with null none, and makes the timetable valid. */
  'advice/relax': z.object({ choice: z.number().int().min(0).nullable() }),
  /** Proposes a valid timetable that is close to the current one. It changes nothing. */
  'advice/repair': z.object({ freedom: z.number().int().min(0).max(MOST_FREEDOM) }),
  /** Saves the last proposal. */
  'advice/accept': nothing,
  /** Makes the search for a cause or a repair answer now, with what it has. */
  'advice/stop': nothing,
};

export interface Accepted {
  moved: number;
  /** The name under which the old timetable was kept; null if no lesson left its place. */
  keptAs: string | null;
  /** The courses whose `?` got another teacher. */
  staffed: string[];
}

export interface AdviceResults {
  'advice/check': Cause[];
  'advice/explain': Explanation;
  'advice/relax': Accepted;
  'advice/repair': Repair;
  'advice/accept': Accepted;
}

/** What a search for a cause or a repair is doing. */
export interface AdviceEvent {
  name: 'advice/progress';
  message: string;
}
