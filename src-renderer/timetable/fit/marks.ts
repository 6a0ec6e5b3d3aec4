import type { IconName } from '../../components/icons';
import type { Fit } from './fits';

export const FIT_MARKS: Record<Fit['verdict'], { tone: string; icon: IconName; word: string }> = {
  free: { tone: 'good', icon: 'check', word: 'Free' },
  worse: { tone: 'warn', icon: 'down', word: 'Worse' },
  clash: { tone: 'bad', icon: 'close', word: 'Clash' },
};
