import { analyse } from 'chardet';
import iconv from 'iconv-lite';

const SAMPLE_BYTES = 65_536;

/** Latin code pages, likeliest first, with the letters beyond ASCII of the languages they serve. */
const WESTERN = ['äöüßé', 'àâçéèêëîïôœùûü', 'áéíñóúü', 'áàâãçéêíóôõú', 'àèéìòù', 'æøåäöé'];
const LATIN_PAGES: Record<string, string[]> = {
  'windows-1252': [...WESTERN, 'áæðéíóöúýþ'],
  'windows-1250': ['ąćęłńóśźż', 'áäčďéěíľňóôřšťúůýž', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž'],
  'windows-1254': ['âçğıİöşü'],
  macintosh: WESTERN,
  cp850: WESTERN,
};
const PUNCTUATION = '\u00a0–—‘’“”«»…°ºª€£§·';

export interface Decoded {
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
function latinPage(sample: Buffer): string {
  const pages = Object.entries(LATIN_PAGES).map(([name, alphabets]) => ({
    name,
    score: likeness(iconv.decode(sample, name), alphabets),
  }));
  const [western] = pages;
  const best = pages.reduce((a, b) => (b.score > a.score ? b : a));
  return best.score >= 0.9 || best.score > western.score + 0.4 ? best.name : western.name;
}

/** Other scripts show as whole words beyond ASCII; Latin has an accent here and there. */
function otherScript(sample: Buffer): string | undefined {
  const words = sample.toString('latin1').match(/[^\s,;"]*[\x80-\xff][^\s,;"]*/g) ?? [];
  const letters = words.join('');
  if (letters.replace(/\P{ASCII}/gu, '').length > letters.length * 0.4) return undefined;
  // English headers would outweigh a few names, so only these words are judged.
  const guesses = analyse(Buffer.from(`${words.join(' ')} `.repeat(8), 'latin1'));
  return guesses
    .map(({ name }): string =>
      name.replace('ISO-8859-7', 'windows-1253').replace('ISO-8859-8', 'windows-1255'),
    )
    .filter((name) => /^(windows-125[1356]|KOI8|Shift_JIS|GB|EUC|Big5)/.test(name))
    .find((name) => !iconv.decode(sample, name).slice(0, -1).includes('\ufffd'));
}

/** Decodes text that is not Unicode. The code page is a guess, which the caller must own up to. */
export function decodeCodePage(bytes: Uint8Array): Decoded {
  const buffer = Buffer.from(bytes);
  const start = Math.max(0, buffer.findIndex((byte) => byte > 0x7f) - 16);
  const sample = buffer.subarray(start, start + SAMPLE_BYTES);
  const encoding = otherScript(sample) ?? latinPage(sample);
  return { text: iconv.decode(buffer, encoding), encoding };
}
