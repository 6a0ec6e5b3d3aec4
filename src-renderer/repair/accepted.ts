import type { Accepted } from '@shared/calls/advice';
import { counted, listed } from '@shared/model/names';
import { useNotices } from '../stores/notices';

export function tellAccepted(title: string, { moved, keptAs, staffed }: Accepted): void {
  const lines = [
    `${counted(moved, 'lesson')} moved. The old timetable is kept as “${keptAs}”, so Compare can show the changes and Print can mark them.`,
  ];
  const teachers = staffed.length > 0 ? [`A teacher was chosen for ${listed(staffed)}.`] : [];
  useNotices().tell(title, [...(keptAs === null ? [] : lines), ...teachers]);
}
