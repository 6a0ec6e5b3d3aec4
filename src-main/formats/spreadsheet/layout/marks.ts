import type { Corrections } from '@shared/importing/choices';
import { isWord, mentions } from '@shared/tables/vocabulary';
import { filled, type Header } from './header';
import { markOf, type Mark } from './likeness';

type Sense = Corrections['marks'];

function senseOf(text: string): Sense {
  return (['unavailable', 'available'] as const).find((term) => mentions(text, term));
}

/** What a legend such as `x = busy; blank = free` says that a mark means. */
function senseInLegend(titles: string[]): Sense {
  const pairs = titles.flatMap((text) => [
    ...text.slice(0, 200).matchAll(/([^\s=(;,]+) ?= ?([^;,=]+)/g),
  ]);
  const senses = pairs.map(([, sign, words]): Sense => {
    const [mark, sense] = [isWord(sign, 'blank') ? 'empty' : markOf(sign), senseOf(words)];
    if (!mark || !sense) return undefined;
    return mark === 'plain' || mark === 'yes'
      ? sense
      : sense === 'available'
        ? 'unavailable'
        : 'available';
  });
  const [sense, other] = new Set(senses.filter(Boolean));
  return other ? undefined : sense;
}

/** The marks of an availability grid that say "cannot", or null if the sheet does not tell. */
export function absenceMarks(
  { sheet, at: headerAt }: Header,
  used: Set<Mark | null>,
  chosen: Sense,
): Mark[] | null {
  if (!used.has('yes') && !used.has('plain'))
    return used.has('available') && !used.has('unavailable') && !used.has('no')
      ? ['empty']
      : ['no', 'unavailable'];
  // Beside ticks, an x is a cross.
  if (!chosen && used.has('yes') && used.has('plain')) return ['plain', 'no', 'unavailable'];
  const titles = [
    sheet.name,
    sheet.file,
    ...sheet.rows.flatMap((row, at) =>
      at <= headerAt || filled(row).length === 1 ? filled(row) : [],
    ),
  ];
  const hasLegend = titles.some((text) => text.includes('=') || mentions(text, 'blank'));
  const said = new Set(titles.map(senseOf).filter(Boolean));
  const isTicked = used.has('yes') && titles.some((text) => mentions(text, 'availability'));
  const byTitle =
    said.size === 1 ? [...said][0] : said.size === 0 && isTicked ? 'available' : undefined;
  const sense = chosen ?? (hasLegend ? senseInLegend(titles) : byTitle);
  if (sense === 'unavailable') return ['plain', 'yes', 'unavailable'];
  return sense ? [used.has('no') ? 'no' : 'empty', 'unavailable'] : null;
}
