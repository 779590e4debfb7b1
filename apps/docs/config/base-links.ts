import { defineHastPlugin } from 'satteri';

/** Lets Markdown link from the site's root, as in `/guides/padding/`, wherever the site is served. */
export const baseLinks = (base: string) =>
  defineHastPlugin({
    name: 'base-links',
    element: {
      filter: ['a'],
      visit(link, context) {
        const { href } = link.properties;
        if (typeof href !== 'string' || !/^\/(?!\/)/.test(href)) return;
        context.setProperty(link, 'href', base + href.slice(1));
      },
    },
  });
