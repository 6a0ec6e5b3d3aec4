import type { Random } from '../random';
import { isBetter, type Scored } from './best';

const SIZE = 5;

function isSame(a: Scored, b: Scored): boolean {
  return a.start.every(
    (slot, lesson) => slot === b.start[lesson] && a.venue[lesson] === b.venue[lesson],
  );
}

/** A few different timetables, the best first. A newcomer goes before its equals, so that the elite drifts. */
export class Population {
  private readonly members: Scored[];

  constructor(first: Scored) {
    this.members = [first];
  }

  get elite(): Scored {
    return this.members[0];
  }

  admit(newcomer: Scored): void {
    const { members } = this;
    if (members.some((member) => isSame(member, newcomer))) return;
    members.splice(members.filter((member) => isBetter(member, newcomer)).length, 0, newcomer);
    members.splice(SIZE);
  }

  /** Two members, the better first; null while there is only one. */
  parents(random: Random): [Scored, Scored] | null {
    const [a, b] = random.shuffle([...this.members.keys()]);
    return b === undefined ? null : [this.members[Math.min(a, b)], this.members[Math.max(a, b)]];
  }
}
