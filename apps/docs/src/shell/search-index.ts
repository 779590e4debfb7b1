import { queryVariants, titleScore } from './search-ranking.ts';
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

export interface Hit {
  title: string;
  url: string;
  /** Escaped HTML in which the matches are `<mark>` elements. */
  excerpt: string;
}

const PAGES = 6;
const SECTIONS_PER_PAGE = 2;
/** How many of the index's results are fetched, for each form of the query, to be ranked by their titles. */
const CANDIDATES = 16;

async function candidates(query: string): Promise<Page[]> {
  const pagefind: Pagefind = await import(/* @vite-ignore */ sitePath('/pagefind/pagefind.js'));
  const found = await Promise.all(queryVariants(query).map((variant) => pagefind.search(variant)));
  const results = new Map(
    found.flatMap(({ results }) => results.slice(0, CANDIDATES)).map((result) => [result.id, result]),
  );
  return Promise.all(Array.from(results.values(), (result) => result.data()));
}

function hitsIn({ url, excerpt, meta, sub_results }: Page, isAboutQuery: boolean): Hit[] {
  if (isAboutQuery) return [{ title: meta.title, url, excerpt }];
  return sub_results
    .toSorted((a, b) => b.locations.length - a.locations.length)
    .slice(0, SECTIONS_PER_PAGE)
    .map(({ title, url, excerpt }) => ({
      title: title === meta.title ? title : `${meta.title} › ${title}`,
      url,
      excerpt,
    }));
}

/** The pages whose titles match the query, and then the best sections of the other pages. */
export async function search(query: string): Promise<Hit[]> {
  return (await candidates(query))
    .map((page) => ({ page, score: titleScore(query, page.meta) }))
    .sort((a, b) => b.score - a.score)
    .slice(0, PAGES)
    .flatMap(({ page, score }) => hitsIn(page, score > 0));
}
