import { sitePath } from './site-path.ts';

/** The part of Pagefind's browser API that we use. Its script exists only in the built site. */
interface Pagefind {
  search(query: string): Promise<{ results: { data(): Promise<Page> }[] }>;
}

interface Page {
  meta: { title: string };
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

/** The best sections of the best pages. */
export async function search(query: string): Promise<Hit[]> {
  const pagefind: Pagefind = await import(/* @vite-ignore */ sitePath('/pagefind/pagefind.js'));
  let { results } = await pagefind.search(query);
  // A pasted error message has offsets and byte values of its own.
  if (!results.length) ({ results } = await pagefind.search(query.replace(/\b\d\w*/g, ' ')));
  const pages = await Promise.all(results.slice(0, PAGES).map((result) => result.data()));
  return pages.flatMap(({ meta, sub_results }) =>
    sub_results
      .toSorted((a, b) => b.locations.length - a.locations.length)
      .slice(0, SECTIONS_PER_PAGE)
      .map(({ title, url, excerpt }) => ({
        title: title === meta.title ? title : `${meta.title} › ${title}`,
        url,
        excerpt,
      })),
  );
}
