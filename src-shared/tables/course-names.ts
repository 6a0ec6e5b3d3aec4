import { remember } from '../model/remember';
import type { Course } from '../model/school';
import { nameKey } from './names';

export interface CourseOwners {
  groups: string[];
  teachers: string[];
}

/** Finds courses by what people call them: a code, a subject, or `Subject (group or teacher)`. */
export class CourseNames<Entry extends { course: Course }> {
  private readonly byCode: Map<string, Entry[]>;
  private named: Map<string, Set<Entry>> | undefined;

  constructor(
    private readonly entries: Entry[],
    private readonly ownersOf: (course: Course) => CourseOwners,
  ) {
    const coded = entries.filter(({ course }) => course.code);
    this.byCode = Map.groupBy(coded, ({ course }) => nameKey(course.code));
  }

  /** Made when first needed, which in a school that goes by codes is never. */
  private get byName(): Map<string, Set<Entry>> {
    if (this.named) return this.named;
    this.named = new Map();
    for (const entry of this.entries) {
      const { subject } = entry.course;
      const qualified = this.owners(entry.course).flatMap((owner) => [
        `${subject} (${owner})`,
        `${subject} ${owner}`,
        `${owner} ${subject}`,
      ]);
      for (const name of [subject, numbered(entry.course), ...qualified])
        remember(this.named, nameKey(name), () => new Set()).add(entry);
    }
    return this.named;
  }

  find(name: string): Entry[] {
    const key = nameKey(name);
    return this.byCode.get(key) ?? [...(this.byName.get(key) ?? [])];
  }

  /** Its code, or its subject with a group or teacher, if that fits no other course. */
  ownName(course: Course): string | undefined {
    const qualified = this.owners(course).map((owner) => `${course.subject} (${owner})`);
    return [course.code, ...qualified].find((name) => this.fitsOnly(name, course));
  }

  /** The shortest name that finds this course alone. */
  label(course: Course): string {
    if (!course.code && this.fitsOnly(course.subject, course)) return course.subject;
    return this.ownName(course) ?? numbered(course);
  }

  private fitsOnly(name: string, course: Course): boolean {
    const key = nameKey(name);
    const [first, second] = this.byCode.get(key) ?? this.byName.get(key) ?? [];
    return first?.course === course && !second;
  }

  private owners(course: Course): string[] {
    const { groups, teachers } = this.ownersOf(course);
    return [...groups, ...(groups.length > 1 ? [groups.join('+')] : []), ...teachers];
  }
}

/** The last resort, for courses that are alike in every name. */
function numbered({ subject, id }: Course): string {
  return `${subject} #${id}`;
}
