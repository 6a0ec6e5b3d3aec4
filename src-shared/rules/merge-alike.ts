import { counted } from '../model/names';
import { remember } from '../model/remember';
import { sum, type Breach } from './rule-kind';

/** The same for breaches that say one thing, about the same lessons, of different students. */
function likeness(found: Breach): string | Breach {
  const { person, lessonIds, message } = found;
  // With no lesson to point at, only the name tells the reader where to look.
  if (!person || person.teacherId !== null || lessonIds.length === 0) return found;
  return lessonIds.join() + ':' + message.slice(person.name.length);
}

function merged(alike: Breach[]): Breach {
  const [first, ...others] = alike;
  if (others.length === 0) return first;
  const more = others.every(({ person }) => person?.studentId !== null)
    ? counted(others.length, 'more student')
    : counted(others.length, 'more set of students', 'more sets of students');
  const amount = sum(alike.map((found) => found.amount));
  return { ...first, amount, message: `${first.message} (the same for ${more})` };
}

/** A class crossed with options is many units. What one rule finds in several is told once. */
export function mergeAlike(breaches: Iterable<Breach>): Breach[] {
  const alike = new Map<string | Breach, Breach[]>();
  for (const found of breaches) remember(alike, likeness(found), () => []).push(found);
  return [...alike.values()].map(merged);
}
