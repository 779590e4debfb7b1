import type { StarlightUserConfig } from '@astrojs/starlight/types';
import { JOB_PAGES } from './jobs.ts';

/** Within a folder, pages are ordered by `sidebar.order` in their front matter. */
export const sidebar: NonNullable<StarlightUserConfig['sidebar']> = [
  {
    label: 'Tools',
    items: [
      { label: 'Workbench', link: '/' },
      { label: 'Workbench manual', slug: 'workbench' },
      { label: 'Converters', collapsed: true, items: JOB_PAGES },
      { label: 'Size calculator', slug: 'size-calculator' },
      { label: 'Recipes', slug: 'recipes' },
      { label: 'Reference vectors', slug: 'vectors' },
      { label: 'Command line', slug: 'command-line' },
    ],
  },
  { label: 'Guides', items: [{ autogenerate: { directory: 'guides' } }] },
  { label: 'Library', items: [{ autogenerate: { directory: 'library', collapsed: true } }] },
  {
    label: 'API reference',
    items: [
      { label: 'sextet', link: '/library/api/sextet/' },
      { label: '@sextet/formats', link: '/library/api/formats/' },
      { label: '@sextet/inspect', link: '/library/api/inspect/' },
      { label: '@sextet/examples', link: '/library/api/examples/' },
    ],
  },
];
