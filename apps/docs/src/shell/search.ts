import type { Hit } from './search-hit.ts';
import { searchIndex } from './search-index.ts';
import { searchMessages } from './search-messages.ts';

/** What explains an error message comes before what the index finds. Undefined if a failure left nothing to show. */
export async function search(query: string): Promise<Hit[] | undefined> {
  if (!query.trim()) return [];
  const answers = await Promise.allSettled([searchMessages(query), searchIndex(query)]);
  const hits = answers.flatMap((answer) => (answer.status === 'fulfilled' ? answer.value : []));
  if (hits.length === 0 && answers.some(({ status }) => status === 'rejected')) return undefined;
  return hits.filter(({ url }, index) => hits.findIndex((other) => other.url === url) === index);
}
