import { byId } from '@shared/model/basics';
import { remember } from '@shared/model/remember';
import type { Course, School } from '@shared/model/school';
import { renameWords } from '@shared/tables/words';

const WORDS = [
  ['subject', (course: Course): string[] => [course.subject]],
  ['tag', (course: Course): string[] => course.tags],
] as const;

/** A subject or tag that gave way to one new word in every course was renamed: rules follow it. */
export function followRenames(before: School, after: School): School {
  const now = byId(after.courses);
  return WORDS.reduce((school, [kind, wordsIn]) => {
    const [oldWords, newWords] = [before, after].map(
      ({ courses }) => new Set(courses.flatMap(wordsIn)),
    );
    const successors = new Map<string, Set<string | null>>();
    for (const course of before.courses) {
      const gone = wordsIn(course).filter((word) => !newWords.has(word));
      const come = wordsIn(now.get(course.id) ?? course).filter((word) => !oldWords.has(word));
      for (const word of gone)
        remember(successors, word, () => new Set()).add(
          gone.length === 1 && come.length === 1 ? come[0] : null,
        );
    }
    const names = [...successors].flatMap(([word, [next, ...others]]): [string, string][] =>
      next !== null && others.length === 0 ? [[word, next]] : [],
    );
    return renameWords(school, kind, new Map(names));
  }, after);
}
