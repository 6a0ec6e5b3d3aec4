import type { Accepted } from '@shared/calls/advice';
import { counted } from '@shared/model/names';
import { useNotices } from '../stores/notices';

export function tellAccepted(title: string, { moved, keptAs }: Accepted): void {
  const lines = [
    `${counted(moved, 'lesson')} moved. The old timetable is kept as “${keptAs}”, so Compare can show the changes and Print can mark them.`,
  ];
  useNotices().tell(title, keptAs === null ? [] : lines);
}
