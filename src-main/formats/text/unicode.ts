type UnicodeEncoding = 'utf-8' | 'utf-16le' | 'utf-16be';

const SAMPLE_BYTES = 4096;

/** UTF-16 shows in its mark or, lacking one, in the zero half of each ASCII character. */
function likelyEncoding(bytes: Uint8Array): UnicodeEncoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)));
  if (Math.abs(zeros[0] - zeros[1]) <= sample.length / 16) return 'utf-8';
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** The text of a UTF-8 or UTF-16 file, without its mark; null for any other bytes. */
export function decodeUnicode(bytes: Uint8Array): string | null {
  try {
    return new TextDecoder(likelyEncoding(bytes), { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

/** Line ends become `\n`. Stray marks and the end-of-file character of DOS go. */
export function tidyText(text: string): string {
  return text
    .replace(/\r*\n|\r/g, '\n')
    .replaceAll('\ufeff', '')
    .replaceAll('\x1a', '');
}
