import { characterIn } from './characters.ts';
import { quotedLengthIn } from './quotation.ts';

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
 * The candidates that are most like a query, best first. The query may be a few words of a message, or its words
 * in another order, so most words of the shorter text must be in the longer. Numbers only help to rank.
 */
function bestMatches(query: string, candidates: KnownMessage[]): KnownMessage[] {
  const asked = new Set(termsOf(query));
  const askedWords = [...asked].filter(isWord).length;
  const scored = candidates.flatMap((candidate) => {
    const terms = termsOf(candidate.text);
    const shared = terms.filter((term) => asked.has(term));
    const fewest = Math.min(askedWords, terms.filter(isWord).length);
    if (!shared.length || shared.filter(isWord).length < 0.7 * fewest) return [];
    return [{ candidate, score: shared.length ** 2 / terms.length, whole: shared.length === terms.length }];
  });
  const ranked = scored.sort((a, b) => b.score - a.score);
  return ranked.slice(0, ranked[0]?.whole ? 1 : SHOWN).map(({ candidate }) => candidate);
}

/** The candidates of which the query quotes the most. Numbers choose between those that have the same words. */
function quotedMatches(query: string, candidates: KnownMessage[]): KnownMessage[] {
  const quotedLength = quotedLengthIn(query);
  const lengths = candidates.map(({ text }) => quotedLength(text));
  const longest = Math.max(1, ...lengths);
  const quoted = candidates.filter((_, index) => lengths[index] === longest);
  const ranked = bestMatches(query, quoted);
  return ranked.length > 0 ? ranked : quoted.slice(0, SHOWN);
}

/**
 * The known messages that a query has as they are printed, alone or in a stack trace. A few words about a topic find
 * none. Where a message gives a character as a number, the character is named.
 */
export function printedMessages(query: string, candidates: KnownMessage[]): KnownMessage[] {
  const character = characterIn(query);
  if (!character) return quotedMatches(query, candidates);
  const { topics, ...message } = character;
  const entries = candidates.flatMap((candidate) => candidate.entries);
  return [
    { ...message, entries: topics.flatMap((topic) => entries.find(({ code }) => code === topic) ?? []) },
  ];
}

/** The known messages that a query has, or else those that are most like it. */
export function lookUp(query: string, candidates: KnownMessage[]): KnownMessage[] {
  const printed = printedMessages(query, candidates);
  return printed.length > 0 ? printed : bestMatches(query, candidates);
}
