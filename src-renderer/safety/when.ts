const DAY = new Intl.DateTimeFormat('en-GB', { dateStyle: 'full' });
const TIME = new Intl.DateTimeFormat('en-GB', { timeStyle: 'short' });

/** "today at 14:05", "Monday, 7 September 2026 at 09:30". */
export function formatWhen(time: number): string {
  const yesterday = new Date();
  yesterday.setDate(yesterday.getDate() - 1);
  const near = new Map([
    [DAY.format(Date.now()), 'today'],
    [DAY.format(yesterday), 'yesterday'],
  ]);
  const day = DAY.format(time);
  return `${near.get(day) ?? day} at ${TIME.format(time)}`;
}
