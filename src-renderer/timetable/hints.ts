import type { Drop, Drops } from '@shared/editing/drops';
import type { Id } from '@shared/model/basics';
import { remember } from '@shared/model/remember';
import type { SchoolIndex } from '@shared/model/school-index';
import type { Placement } from '@shared/model/timetable';
import { ref } from 'vue';

/** Most weeks are done within the first slice, and appear at once. */
const SLICE_MS = { first: 80, later: 20 };

/** The drops of a held lesson by slot number. They are worked out in slices, so the drag stays live. */
export class Hints {
  private readonly weeks = new Map<Id | undefined, Drop[]>();
  private readonly slice = ref(0);
  private deadline: number | null = null;
  private waiting = false;

  constructor(
    private readonly drops: Drops,
    private readonly index: SchoolIndex,
    private readonly placement: Placement | undefined,
  ) {}

  /** `roomId` is for a slot in a room's week: a drop there puts the lesson in that room. */
  at(slot: number, roomId: Id | undefined): Drop {
    return (remember(this.weeks, roomId, (): Drop[] => [])[slot] ??= this.workOut(slot, roomId));
  }

  /** As many as there is time for. Whatever reads this runs again until it has them all. */
  week(roomId: Id | undefined): Drop[] {
    const slots = this.index.days * this.index.periods;
    const known = remember(this.weeks, roomId, (): Drop[] => []);
    const found: Drop[] = [];
    while (found.length < slots && (known[found.length] || this.hasTime()))
      found.push(this.at(found.length, roomId));
    if (found.length < slots) void this.slice.value;
    return found;
  }

  private hasTime(): boolean {
    if (!this.waiting) {
      this.waiting = true;
      const allowed = this.deadline === null ? SLICE_MS.first : SLICE_MS.later;
      this.deadline = performance.now() + allowed;
      setTimeout(() => {
        this.waiting = false;
        this.slice.value++;
      });
    }
    return performance.now() < (this.deadline ?? 0);
  }

  private workOut(slot: number, roomId: Id | undefined): Drop {
    const start = { day: Math.floor(slot / this.index.periods), period: slot % this.index.periods };
    // The week of a real room also shows the lessons that take it as part of a combined one.
    if (roomId === undefined || this.placement?.partIds.includes(roomId))
      return this.drops.at(start);
    const there = this.drops.at({ ...start, roomId });
    // In its own room's week, a lesson would sooner change rooms than clash.
    const mayLeave = there.verdict === 'clash' && roomId === this.placement?.roomId;
    return mayLeave ? this.drops.at(start) : there;
  }
}
