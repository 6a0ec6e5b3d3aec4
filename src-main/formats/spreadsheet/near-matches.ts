import type { Merge, NameKind } from '@shared/importing/choices';
import { remember } from '@shared/model/remember';
import type { School } from '@shared/model/school';
import { nameKey } from '@shared/tables/names';
import { wordsIn } from '@shared/tables/vocabulary';

const MOST_OFFERED = 50;
/** Shorter words that differ in a letter are mostly different names: `Mr` and `Ms`, `7A` and `7B`. */
const SHORTEST_MISSPELT = 5;
const LONGEST_MISSPELT = 30;

/** Two names are near if they share one of these. */
function likenesses(name: string, kind: NameKind): string[] {
  const words = wordsIn(name);
  const joined = (some: string[]): string => nameKey(some.join(' '));
  if (kind === 'group' || kind === 'room') return [joined(words)];
  const slips = words.flatMap((word, at) =>
    word.length < SHORTEST_MISSPELT || word.length > LONGEST_MISSPELT || /\d/.test(word)
      ? []
      : [...word].map((_, letter) =>
          joined(words.with(at, word.slice(0, letter) + word.slice(letter + 1))),
        ),
  );
  return [joined(words), joined(words.toSorted()), ...slips];
}

/** Each with how many courses name it. */
function namesIn({
  teachers,
  groups,
  rooms,
  courses,
}: School): Record<NameKind, [string, number][]> {
  function used(items: { id: number; name: string }[], ids: number[]): [string, number][] {
    const uses = Map.groupBy(ids, (id) => id);
    return items.map(({ id, name }) => [name, uses.get(id)?.length ?? 0]);
  }
  return {
    teacher: used(
      teachers,
      courses.flatMap(({ teacherIds }) => teacherIds),
    ),
    group: used(
      groups,
      courses.flatMap(({ groupIds }) => groupIds),
    ),
    room: used(rooms, []),
    subject: [...Map.groupBy(courses, ({ subject }) => subject)].map(([name, own]) => [
      name,
      own.length,
    ]),
  };
}

/**
 * Names that differ by punctuation, accents, the order of their words or one letter. Each is offered
 * the commoner spelling, or the one that the school had `before`.
 */
export function nearMatches(school: School, before?: School): Required<Merge>[] {
  const old = before && namesIn(before);
  const found = (Object.entries(namesIn(school)) as [NameKind, [string, number][]][]).flatMap(
    ([kind, uses]) => {
      const known = new Set(old?.[kind].map(([name]) => name));
      const names = new Set([...known, ...uses.sort((a, b) => b[1] - a[1]).map(([name]) => name)]);
      const first = new Map<string, string>();
      return [...names].flatMap((from) => {
        const to = likenesses(from, kind)
          .filter(Boolean)
          .map((key) => remember(first, key, () => from))
          .find((name) => name !== from);
        return to === undefined || known.has(from) ? [] : [{ kind, from, to }];
      });
    },
  );
  return found.slice(0, MOST_OFFERED);
}
