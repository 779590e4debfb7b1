/** Words that people put in a question, and that say nothing about its topic. */
const FILLER = new Set(
  `a an and are can convert converter do does for from get how i in into is it its make me my of on online or should
  the there to tool use using what when why with`.split(/\s+/),
);

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\d#]+/gu) ?? [];

/** Enough for "decoder", "decoding" and "decode" to match. */
const stemOf = (word: string) => word.replace(/(?<=...)(ing|ers?|ed|es|e|s)$/, '');

const topicOf = (text: string) => wordsOf(text).filter((word) => !FILLER.has(word));

/** The index finds only pages that have every word, so a query is also tried with fewer words. */
export function queryVariants(query: string): string[] {
  const words = query.split(/\s+/).filter((word) => word && !FILLER.has(word.toLowerCase()));
  // A pasted error message has offsets and byte values of its own.
  const withoutNumbers = words.join(' ').replace(/\b\d\w*/g, ' ');
  return [...new Set([query, words.join(' '), withoutNumbers].map((text) => text.trim()))].filter(Boolean);
}

/**
 * Above 0 if a page's title and search terms have every word of the query's topic. The score is higher for words
 * in the title, and for words in the same order, which tells "image to Base64" from "Base64 to image".
 */
export function titleScore(query: string, { title, terms = '' }: { title: string; terms?: string }): number {
  const asked = topicOf(query).map(stemOf);
  const inTitle = topicOf(title).map(stemOf);
  const known = [...inTitle, ...topicOf(terms).map(stemOf)];
  if (asked.length === 0 || !asked.every((word) => known.includes(word))) return 0;
  const phrase = (text: string) => ` ${wordsOf(text).map(stemOf).join(' ')} `;
  const hasPhrase = [title, ...terms.split(',')].some((text) => phrase(text).includes(phrase(query)));
  const shareOfTitle = inTitle.filter((word) => asked.includes(word)).length / Math.max(1, inTitle.length);
  return 1 + Number(hasPhrase) + shareOfTitle;
}
