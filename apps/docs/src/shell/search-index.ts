import type { Hit } from './search-hit.ts';
import { queryVariants, titleScore, withOneWordLess } from './search-ranking.ts';
import { sitePath } from './site-path.ts';

/** The part of Pagefind's browser API that we use. Its script exists only in the built site. */
interface Pagefind {
  search(query: string): Promise<{ results: { id: string; data(): Promise<Page> }[] }>;
}

interface Page {
  url: string;
  excerpt: string;
  meta: { title: string; terms?: string };
  sub_results: { title: string; url: string; excerpt: string; locations: number[] }[];
}

const PAGES = 6;
const SECTIONS_PER_PAGE = 2;
/** How many of the index's results are fetched, for each form of the query, to be ranked by their titles. */
const CANDIDATES = 16;
/** The index wants every word to match, so it would work long on a stack trace and find nothing. */
const LONGEST_QUERY = 300;

async function candidates(query: string): Promise<Page[]> {
  const pagefind: Pagefind = await import(/* @vite-ignore */ sitePath('/pagefind/pagefind.js'));
  const find = async (variants: string[]) => {
    const found = await Promise.all(variants.map((variant) => pagefind.search(variant)));
    return found.flatMap(({ results }) => results.slice(0, CANDIDATES));
  };
  let found = await find(queryVariants(query));
  if (found.length === 0) found = await find(withOneWordLess(query));
  // Of the results for one page, the first keeps its place and its excerpt.
  const results = found.filter(({ id }, index) => found.findIndex((other) => other.id === id) === index);
  return Promise.all(results.map((result) => result.data()));
}

/** A page's score, and its best places: the page itself if it is about the query, and else its best sections. */
function rate({ url, excerpt, meta, sub_results }: Page, query: string): { score: number; hits: Hit[] } {
  const sections = sub_results
    .map((section) => ({ ...section, score: titleScore(query, section.title, meta.title) }))
    .sort((a, b) => b.score - a.score || b.locations.length - a.locations.length);
  const sectionScore = sections[0]?.score ?? 0;
  const pageScore = titleScore(query, meta.title, meta.terms);
  // A page that is about the query beats any section of another page.
  const match = pageScore > 0 ? 3 + pageScore : sectionScore;
  // The reference has the shortest titles, but someone who types "base64" more likely wants a guide.
  const score = url.includes('/library/api/') ? match * 0.6 : match;
  if (pageScore > 0 && pageScore >= sectionScore)
    return { score, hits: [{ title: meta.title, url, excerpt: { html: excerpt } }] };
  const hits = sections.slice(0, score > 0 ? 1 : SECTIONS_PER_PAGE).map(({ title, url, excerpt }) => ({
    title: title === meta.title ? title : `${meta.title} › ${title}`,
    url,
    excerpt: { html: excerpt },
  }));
  return { score, hits };
}

/** Pages and sections whose titles match the query come first. The rest keep the order of the index. */
export async function searchIndex(query: string): Promise<Hit[]> {
  if (query.length > LONGEST_QUERY) return [];
  return (await candidates(query))
    .map((page) => rate(page, query))
    .sort((a, b) => b.score - a.score)
    .slice(0, PAGES)
    .flatMap(({ hits }) => hits);
}
