import type { Drop } from '@shared/editing/drops';
import type { IconName } from '../components/icons';

export interface Mark {
  tone: string;
  icon: IconName;
  word: string;
}

const MARKS: Record<Drop['verdict'], Mark> = {
  free: { tone: 'good', icon: 'check', word: 'Free' },
  worse: { tone: 'warn', icon: 'down', word: 'Worse' },
  clash: { tone: 'bad', icon: 'close', word: 'Clash' },
};

export function markOf({ verdict, swapped }: Drop): Mark {
  const mark = MARKS[verdict];
  if (swapped.length === 0) return mark;
  return { ...mark, icon: 'swap', word: verdict === 'free' ? 'Swap' : 'Worse swap' };
}
