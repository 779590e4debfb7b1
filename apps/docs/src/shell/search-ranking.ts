/** Words that people put in a question, and that say nothing about its topic. */
const FILLER = new Set(
  `a after an and are can convert converter do does for from get how i in into is it its make me much my of on online or should
  the there to tool use using what when why with`.split(/\s+/),
);

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\d#]+/gu) ?? [];

/** Enough for "decoder", "decoding" and "decode" to match. */
const stemOf = (word: string) => word.replace(/(?<=...)(ing|ers?|ed|es|e|s)$/, '');

const topicOf = (text: string) => wordsOf(text).filter((word) => !FILLER.has(word));

const keywordsOf = (query: string) =>
  query.split(/\s+/).filter((word) => word && !FILLER.has(word.toLowerCase()));

/** The forms in which a query is put to the index, the most exact first. The index wants every word to match. */
export function queryVariants(query: string): string[] {
  const keywords = keywordsOf(query).join(' ');
  // A pasted error message has offsets and byte values of its own.
  const withoutNumbers = keywords.replace(/\b\d\w*/g, ' ');
  const phrase = wordsOf(query).length > 2 ? `"${query.replaceAll('"', '')}"` : '';
  return [...new Set([phrase, query, keywords, withoutNumbers].map((text) => text.trim()))].filter(Boolean);
}

/** For a short query that found nothing, since one of its words may be on no page. */
export function withOneWordLess(query: string): string[] {
  const keywords = keywordsOf(query);
  if (keywords.length < 3 || keywords.length > 8) return [];
  return keywords.map((_, index) => keywords.toSpliced(index, 1).join(' '));
}

/**
 * Between 1 and 3 if a title and its other terms have every word of the query's topic, and else 0. The score is higher
 * for words in the title, and for words in the same order, which tells "image to Base64" from "Base64 to image".
 */
export function titleScore(query: string, title: string, terms = ''): number {
  const asked = topicOf(query).map(stemOf);
  const inTitle = topicOf(title).map(stemOf);
  const known = [...inTitle, ...topicOf(terms).map(stemOf)];
  if (asked.length === 0 || !asked.every((word) => known.includes(word))) return 0;
  const phrase = (text: string) => ` ${wordsOf(text).map(stemOf).join(' ')} `;
  const hasPhrase = [title, ...terms.split(',')].some((text) => phrase(text).includes(phrase(query)));
  const shareOfTitle = inTitle.filter((word) => asked.includes(word)).length / Math.max(1, inTitle.length);
  return 1 + Number(hasPhrase) + shareOfTitle;
}
