import { getCollection } from 'astro:content';
import { JOB_PAGES } from '../../config/jobs.ts';
import { sitePath } from './site-path.ts';

export type PageList = 'guides' | 'jobs';

/** The guides or the job pages in their order, described by their front matter. */
export async function listedPages(list: PageList) {
  const docs = await getCollection('docs');
  const pages =
    list === 'jobs'
      ? [...JOB_PAGES, 'size-calculator'].flatMap((job) => docs.filter(({ id }) => id === job))
      : docs
          .filter(({ id }) => id.startsWith('guides/'))
          .sort((a, b) => (a.data.sidebar.order ?? 0) - (b.data.sidebar.order ?? 0));
  return pages.map(({ id, data }) => ({
    href: sitePath(`/${id}/`),
    label: data.sidebar.label ?? data.title,
    summary: data.hero?.tagline ?? data.description,
  }));
}
