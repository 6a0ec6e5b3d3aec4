import { packLists } from './lists';
import type { Term, Terms } from './problem';

/** Merges each track's like terms, and puts its musts first. */
export function packTerms(byTrack: Term[][]): Terms {
  const merged = byTrack.map((terms) => {
    const alike = Map.groupBy(terms, (term) =>
      [term.measure, term.limit, term.extra, term.allowance, term.must].join(),
    );
    return [...alike.values()]
      .map((same) => ({ ...same[0], weight: same.reduce((sum, { weight }) => sum + weight, 0) }))
      .filter(({ weight }) => weight > 0)
      .sort((a, b) => Number(b.must) - Number(a.must));
  });
  const all = merged.flat();
  return {
    offsets: packLists(merged.map((terms) => terms.map(() => 0))).offsets,
    measure: Uint8Array.from(all, (term) => term.measure),
    limit: Int32Array.from(all, (term) => term.limit),
    extra: Int32Array.from(all, (term) => term.extra),
    allowance: Int32Array.from(all, (term) => term.allowance),
    must: Uint8Array.from(all, (term) => Number(term.must)),
    weight: Float64Array.from(all, (term) => term.weight),
  };
}

export function keepTerms(terms: Terms, keeps: (term: number) => boolean): Terms {
  const keptBefore = new Int32Array(terms.must.length + 1);
  terms.must.forEach((_, term) => (keptBefore[term + 1] = keptBefore[term] + Number(keeps(term))));
  const isKept = (_: number, term: number): boolean => keeps(term);
  return {
    offsets: terms.offsets.map((first) => keptBefore[first]),
    measure: terms.measure.filter(isKept),
    limit: terms.limit.filter(isKept),
    extra: terms.extra.filter(isKept),
    allowance: terms.allowance.filter(isKept),
    must: terms.must.filter(isKept),
    weight: terms.weight.filter(isKept),
  };
}
