import { analyse } from 'chardet';
import iconv from 'iconv-lite';

const SAMPLE_BYTES = 65_536;

/** Latin code pages, likeliest first, with the letters beyond ASCII of the languages they serve. */
const WESTERN = ['äöüßé', 'àâçéèêëîïôœùûü', 'áéíñóúü', 'áàâãçéêíóôõú', 'àèéìòù', 'æøåäöé'];
const LATIN_PAGES: Record<string, string[]> = {
  'windows-1252': WESTERN,
  'windows-1250': ['ąćęłńóśźż', 'áäčďéěíľňóôřšťúůýž', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž'],
  'windows-1254': ['âçğıİöşü'],
  macintosh: WESTERN,
  cp850: WESTERN,
};
const PUNCTUATION = '\u00a0–—‘’“”«»…°ºª€£§·';

/** What a run of characters beyond ASCII looks like when another script is decoded rightly. */
const CYRILLIC = /^([А-ЯЁІЇЄҐ]*|[А-ЯЁІЇЄҐ]?[а-яёіїєґ]+)$/;
const OTHER_PAGES: Record<string, RegExp> = {
  'windows-1251': CYRILLIC,
  'windows-1253': /^([Ά-Ϋ]*|[Ά-Ϋ]?[ά-ώΐ]+)$/,
  'windows-1255': /^[א-ת]+$/,
  'windows-1256': /^[،-ْ]+$/,
  'KOI8-R': CYRILLIC,
  GB18030: /^[\p{Script=Han}\p{P}]+$/u,
  Shift_JIS: /^[\p{Script=Han}\u3000-\u30ff（）]+$/u,
  'EUC-KR': /^[가-힣]+$/,
  Big5: /^[\p{Script=Han}\p{P}]+$/u,
};

/** Almost any bytes make Han characters, but each standard keeps its everyday ones in one range. */
const EVERYDAY_HAN: Record<string, [number, number] | undefined> = {
  GB18030: [0xb0a1, 0xd7f9],
  Shift_JIS: [0x8158, 0x9872],
  Big5: [0xa440, 0xc67e],
};

interface Guess {
  name: string;
  score: number;
}

interface Decoded {
  text: string;
  encoding: string;
}

/** How far the text's characters beyond ASCII are those of one language, from 0 to 1. */
function likeness(text: string, alphabets: string[]): number {
  const foreign = text.match(/\P{ASCII}/gu) ?? [];
  const misplaced = text.match(/\p{Ll}(?=\P{ASCII})\p{Lu}|\p{L}[“”«»…°£§·]\p{L}/gu) ?? [];
  const fits = alphabets.map((letters) => {
    const known = letters + letters.toUpperCase() + PUNCTUATION;
    return foreign.filter((character) => known.includes(character)).length;
  });
  return (Math.max(...fits) - misplaced.length) / Math.max(1, foreign.length);
}

/** Names from many countries fit no one language, so Western stands unless another fits fully. */
function latinPage(sample: Buffer): Guess {
  const pages = Object.entries(LATIN_PAGES).map(([name, alphabets]) => ({
    name,
    score: likeness(iconv.decode(sample, name), alphabets),
  }));
  const [western] = pages;
  const best = pages.reduce((a, b) => (b.score > a.score ? b : a));
  return best.score >= 0.9 || best.score > western.score + 0.4 ? best : western;
}

function everydayShare(runs: string[], page: string): number {
  const [first, last] = EVERYDAY_HAN[page] ?? [0, 0];
  const han =
    runs
      .join('')
      .match(/\p{Script=Han}/gu)
      ?.slice(0, 200) ?? [];
  const codes = han.map((character) => iconv.encode(character, page).readUInt16BE());
  return han.length === 0
    ? 1
    : codes.filter((code) => code >= first && code <= last).length / han.length;
}

/** The code page in which most runs are whole words of its script. Letter statistics settle ties. */
function otherPage(sample: Buffer): Guess {
  // English headers would outweigh a few names, so only words beyond ASCII are judged.
  const words = sample
    .toString('latin1')
    .split(/[\t\n\r ,;"]/)
    .filter((word) => /\P{ASCII}/u.test(word));
  const ranked = analyse(Buffer.from(`${words.join(' ')} `.repeat(8), 'latin1')).map(({ name }) =>
    name.replace('ISO-8859-7', 'windows-1253').replace('ISO-8859-8', 'windows-1255'),
  );
  const names = new Set([
    ...ranked.filter((name) => name in OTHER_PAGES),
    ...Object.keys(OTHER_PAGES),
  ]);
  const guesses = [...names].map((name) => {
    const runs = iconv.decode(sample, name).match(/[a-z]?\P{ASCII}+[a-z]?/gu) ?? [];
    const sound = runs.filter((run) => OTHER_PAGES[name].test(run));
    const share = sound.join('').length / Math.max(1, runs.join('').length);
    return { name, score: share * everydayShare(sound, name) };
  });
  return guesses.reduce((a, b) => (b.score > a.score + 0.05 ? b : a));
}

/** Decodes text that is not Unicode. Unless it is chosen, the code page is a guess, which the caller must own up to. */
export function decodeCodePage(bytes: Uint8Array, chosen?: string): Decoded {
  const buffer = Buffer.from(bytes);
  if (chosen && iconv.encodingExists(chosen))
    return { text: iconv.decode(buffer, chosen), encoding: chosen };
  const start = Math.max(0, buffer.findIndex((byte) => byte > 0x7f) - 16);
  const sample = buffer.subarray(start, start + SAMPLE_BYTES);
  const [latin, other] = [latinPage(sample), otherPage(sample)];
  const encoding = other.score > Math.max(latin.score, 0.5) ? other.name : latin.name;
  return { text: iconv.decode(buffer, encoding), encoding };
}
