import { backedLiterals } from './backed-literals.ts';
import { base } from './base.ts';
import { baseLinks } from './base-links.ts';
import { stackedTables } from './stacked-tables.ts';

/** What all of the site's prose passes through. */
export const markdownPlugins = {
  mdastPlugins: [backedLiterals],
  hastPlugins: [baseLinks(base), stackedTables],
};
