import { characterIn } from './characters.ts';

/** A message that the search knows, with the entries that explain it. */
export interface KnownMessage {
  from: string;
  text: string;
  entries: { code: string; title: string }[];
  explanation?: string;
}

const SHOWN = 3;

const termsOf = (text: string) => [...new Set(text.toLowerCase().match(/[a-z0-9]+/g))];
const isWord = (term: string) => /^[a-z]/.test(term);

/**
 * The candidates that are most like a query, best first. The query may be a few words of a message or a whole
 * stack trace, so most words of the shorter text must be in the longer. Numbers only help to rank.
 */
function bestMatches(query: string, candidates: KnownMessage[]): KnownMessage[] {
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

/** The known messages that fit a query. Where a message gives a character as a number, the character is named. */
export function lookUp(query: string, candidates: KnownMessage[]): KnownMessage[] {
  const character = characterIn(query);
  if (!character) return bestMatches(query, candidates);
  const { topics, ...message } = character;
  const entries = candidates.flatMap((candidate) => candidate.entries);
  return [
    { ...message, entries: topics.flatMap((topic) => entries.find(({ code }) => code === topic) ?? []) },
  ];
}
