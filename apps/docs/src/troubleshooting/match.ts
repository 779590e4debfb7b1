const SHOWN = 3;

const termsOf = (text: string) => [...new Set(text.toLowerCase().match(/[a-z0-9]+/g))];
const isWord = (term: string) => /^[a-z]/.test(term);

/**
 * The candidates that are most like a query, best first. The query may be a few words of a message or a whole
 * stack trace, so most words of the shorter text must be in the longer. Numbers only help to rank.
 */
export function bestMatches<Candidate extends { text: string }>(
  query: string,
  candidates: Candidate[],
): Candidate[] {
  const asked = termsOf(query);
  const scored = candidates.flatMap((candidate) => {
    const terms = termsOf(candidate.text);
    const shared = terms.filter((term) => asked.includes(term));
    const fewest = Math.min(asked.filter(isWord).length, terms.filter(isWord).length);
    if (!shared.length || shared.filter(isWord).length < 0.7 * fewest) return [];
    return [{ candidate, score: shared.length ** 2 / terms.length, whole: shared.length === terms.length }];
  });
  const ranked = scored.sort((a, b) => b.score - a.score);
  return ranked.slice(0, ranked[0]?.whole ? 1 : SHOWN).map(({ candidate }) => candidate);
}
