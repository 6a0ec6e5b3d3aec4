/** Drops case and accents. */
export function folded(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** Tests whether a folded text holds every word of the query, in any order. */
export function searchFor(query: string): (foldedText: string) => boolean {
  const words = folded(query).split(/\s+/);
  return (text) => words.every((word) => text.includes(word));
}
