import { listed } from '@shared/model/names';
import { quoted } from '../../text/problems';
import { nameKey } from '../names';
import type { CourseDraft, Draft } from './draft';

/** Finds courses by what people call them: a code, a subject, or `Subject (group or teacher)`. */
export class CourseFinder {
  private readonly byCode: Map<string, CourseDraft[]>;
  private readonly byName = new Map<string, Set<CourseDraft>>();

  constructor(private readonly draft: Draft) {
    const coded = draft.courses.filter(({ course }) => course.code);
    this.byCode = Map.groupBy(coded, ({ course }) => nameKey(course.code));
    for (const entry of draft.courses) {
      const { subject } = entry.course;
      const qualified = this.owners(entry).flatMap((owner) => [
        `${subject} (${owner})`,
        `${subject} ${owner}`,
        `${owner} ${subject}`,
      ]);
      for (const key of [subject, ...qualified].map(nameKey)) {
        this.byName.set(key, (this.byName.get(key) ?? new Set<CourseDraft>()).add(entry));
      }
    }
  }

  find(name: string): CourseDraft[] {
    const key = nameKey(name);
    return this.byCode.get(key) ?? [...(this.byName.get(key) ?? [])];
  }

  /** Says that a name fits several courses, and how to pick one. */
  ambiguity(name: string, found: CourseDraft[]): string {
    const names = found.slice(0, 20).flatMap((entry) => {
      const choices = [
        entry.course.code,
        ...this.owners(entry).map((owner) => `${entry.course.subject} (${owner})`),
      ];
      return choices.filter((choice) => this.find(choice).length === 1).slice(0, 1);
    });
    const fix = names.length > 0 ? `Write ${listed(names.map(quoted), 'or')}, or give` : 'Give';
    return `${quoted(name)} fits ${found.length} courses. ${fix} the course a Code of its own and write that.`;
  }

  private owners({ course }: CourseDraft): string[] {
    const groups = course.groupIds.map((id) => this.draft.groups.items[id - 1].name);
    const teachers = course.teacherIds.map((id) => this.draft.teachers.items[id - 1].name);
    return [...groups, ...(groups.length > 1 ? [groups.join('+')] : []), ...teachers];
  }
}
