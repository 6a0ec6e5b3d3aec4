import type { Cause, Explanation } from '@shared/advice';
import { headedList } from './terminal';

const MOST_MUSTS_LISTED = 10;

/** Each message, with its musts beneath it. */
export function causeLines(causes: Pick<Cause, 'message' | 'musts'>[]): string[] {
  return causes.flatMap(({ message, musts }) => {
    const texts = musts.map(({ text }) => text);
    const more = texts.splice(MOST_MUSTS_LISTED).length;
    return [
      message,
      ...[...texts, ...(more > 0 ? [`and ${more} more`] : [])].map((it) => `  - ${it}`),
    ];
  });
}

/** Printed by `check --json`. Scripts rely on these keys: add to them, and never rename one. */
export function causeJson({ message, proved, musts, about }: Cause): object {
  return {
    message,
    proved,
    musts: musts.map(({ text, place }) => ({
      text,
      [place.at === 'rule' ? 'ruleId' : 'lessonId']: place.id,
    })),
    about: about.map(({ text }) => text),
  };
}

const VERDICTS: Record<Explanation['verdict'], string> = {
  possible: 'A valid timetable exists: the search found one.',
  impossible: 'Proved: no valid timetable exists.',
  unproved: 'Not proved: no valid timetable was found, but one may exist.',
};

export function explanationLines({ verdict, relaxations, stopped }: Explanation): string[] {
  const ways = relaxations.flatMap(({ steps }, at) =>
    steps.map((step, nth) => (nth === 0 ? `${at + 1}. ${step}` : `   + ${step}`)),
  );
  const none = verdict === 'possible' ? [] : ['No small change was found that gives one.'];
  return [
    VERDICTS[verdict],
    ...(ways.length > 0
      ? headedList('Each of these changes gave a valid timetable', ways, Infinity)
      : none),
    ...(stopped && verdict !== 'possible'
      ? ['The search was stopped early. A full one may find more.']
      : []),
  ];
}
