import { type KnownMessage, printedMessages } from '../message-lookup/match.ts';
import type { Hit } from './search-hit.ts';
import { sitePath } from './site-path.ts';

const CAUSES = 3;

let known: Promise<KnownMessage[]> | undefined;

function knownMessages(): Promise<KnownMessage[]> {
  known ??= fetch(sitePath('/known-messages.json'))
    .then((response) => response.json())
    .catch((error: unknown) => {
      known = undefined;
      throw error;
    });
  return known;
}

/** The entries of the troubleshooting guide for an error message in the query, the likeliest cause first. */
export async function searchMessages(query: string): Promise<Hit[]> {
  const [message] = printedMessages(query, await knownMessages());
  if (!message) return [];
  const { from, text, explanation, entries } = message;
  return entries.slice(0, CAUSES).map(({ code, title }, index) => ({
    title: `Troubleshooting › ${title}`,
    url: sitePath(`/guides/troubleshooting/#${code}`),
    excerpt: index > 0 ? 'Another cause of the same error.' : (explanation ?? `${from}: ${text}`),
  }));
}
