import { listed } from '@shared/model/names';
import { CourseNames } from '@shared/tables/course-names';
import { quoted } from '../../text/problems';
import type { CourseRow } from './draft';

export class CourseFinder extends CourseNames<CourseRow> {
  /** Says that a name fits several courses, and how to pick one. */
  ambiguity(name: string, found: CourseRow[]): string {
    const names = found.slice(0, 20).flatMap(({ course }) => this.ownName(course) ?? []);
    const fix = names.length > 0 ? `Write ${listed(names.map(quoted), 'or')}, or give` : 'Give';
    return `${quoted(name)} fits ${found.length} courses. ${fix} the course a Code of its own and write that.`;
  }
}
