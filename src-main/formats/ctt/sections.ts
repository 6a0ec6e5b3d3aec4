import { quoted, type Problems } from '../text/problems';

export const SECTIONS = ['COURSES', 'ROOMS', 'CURRICULA', 'UNAVAILABILITY_CONSTRAINTS'] as const;
export type SectionName = (typeof SECTIONS)[number];

const HEADER_KEYS = [
  'Name',
  'Courses',
  'Rooms',
  'Days',
  'Periods_per_day',
  'Curricula',
  'Constraints',
] as const;
export type HeaderKey = (typeof HEADER_KEYS)[number];

export interface Line {
  /** "comp01.ctt, line 12". */
  place: string;
  words: string[];
}

export interface CttFile {
  /** The words after each key. */
  header: Record<HeaderKey, Line>;
  sections: Record<SectionName, Line[]>;
}

/** Sorts a file's lines into header and sections. Throws unless the header is whole. */
export function splitSections(fileName: string, text: string, problems: Problems): CttFile {
  const header: Partial<CttFile['header']> = {};
  const sections: CttFile['sections'] = {
    COURSES: [],
    ROOMS: [],
    CURRICULA: [],
    UNAVAILABILITY_CONSTRAINTS: [],
  };
  let current: Line[] | undefined;
  let ended = false;
  for (const [at, raw] of text.split('\n').entries()) {
    const content = raw.trim();
    if (content === '') continue;
    const place = `${fileName}, line ${at + 1}`;
    const section = SECTIONS.find((name) => content === `${name}:`);
    if (ended) {
      problems.add(place, `${quoted(content)} comes after "END.".`);
      break;
    } else if (content === 'END.') ended = true;
    else if (section) current = sections[section];
    else if (current) current.push({ place, words: content.split(/\s+/) });
    else {
      const key = HEADER_KEYS.find((name) => content.startsWith(`${name}:`));
      if (!key) {
        const expected = `a header line of ITC-2007 track 3 (${HEADER_KEYS.join(', ')})`;
        problems.add(place, `${quoted(content)} is not ${expected}.`);
        break;
      }
      if (header[key]) problems.add(place, `"${key}:" is given twice.`);
      header[key] = {
        place,
        words: content
          .slice(key.length + 1)
          .trim()
          .split(/\s+/),
      };
    }
  }
  problems.throwIfAny();
  const missing = HEADER_KEYS.filter((key) => !header[key]);
  if (missing.length > 0) problems.add(fileName, `the header lacks ${missing.join(', ')}.`);
  problems.throwIfAny();
  return { header: header as CttFile['header'], sections };
}
