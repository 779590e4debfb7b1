import { unwrap } from '../repair/pipeline.ts';
import { ALPHABETS } from '../text/alphabets.ts';
import { Draft } from '../text/draft.ts';

/** Takes wrappers off a text until `opening` likes its start and `isBare` likes it. Undefined if it never starts so. */
export function unwrapTo(
  text: string,
  opening: (head: string) => boolean,
  isBare: (text: string) => boolean,
): Draft | undefined {
  const draft = new Draft(text);
  const opens = () => opening(draft.edges.head);
  unwrap(
    { draft, codec: 'base64', alphabet: ALPHABETS.base64, settings: { block: 'first' } },
    (now) => opens() && isBare(now),
  );
  return opens() ? draft : undefined;
}
