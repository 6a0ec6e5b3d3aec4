import { only } from '@shared/model/selection';
import { storeSchool } from './stored-school';
import { TinySchool } from './tiny-school';

/**
 * A project whose timetable was valid until AB was given these times off. With Monday off, the one
 * smallest repair swaps Maths and Drama. With Tuesday off too, there is none.
 */
export function projectWithTimeOff(...times: string[]) {
  const tiny = new TinySchool(2, 2)
    .course('Maths/7A/AB', ['Mon 1'])
    .course('Art/7A/CD', ['Mon 2'])
    .course('Music/7A/EF', ['Tue 1'])
    .course('Drama/7A/GH', ['Tue 2'])
    .course('Art/7B/CD', ['Tue 1']);
  for (const [teacher, off] of Object.entries({ EF: ['Mon 1'], AB: times })) {
    const [who, slots] = [only('teachers', tiny.teacher(teacher)), off.map((it) => tiny.slot(it))];
    if (slots.length > 0) tiny.rules.must({ kind: 'unavailable', who, slots });
  }
  return storeSchool(tiny.school, tiny.placements);
}

export const MONDAY = ['Mon 1', 'Mon 2'];
export const ALL_WEEK = [...MONDAY, 'Tue 1', 'Tue 2'];
