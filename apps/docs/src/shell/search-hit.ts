/** One result of the site's search. */
export interface Hit {
  title: string;
  url: string;
  /** Plain text, or the index's escaped HTML, in which the matches are `<mark>` elements. */
  excerpt: string | { html: string };
}
