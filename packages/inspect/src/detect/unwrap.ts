import { unwrap } from '../repair/pipeline.ts';
import { ALPHABETS } from '../text/alphabets.ts';
import { Draft } from '../text/draft.ts';

/** Takes wrappers off a text until it starts as `opening` says and `isBare` likes it. Undefined if it never starts so. */
export function unwrapTo(
  text: string,
  opening: RegExp,
  isBare: (text: string) => boolean,
): Draft | undefined {
  const draft = new Draft(text);
  const opens = () => opening.test(draft.edges.head);
  unwrap(
    { draft, codec: 'base64', alphabet: ALPHABETS.base64, settings: { block: 'first', isolated: true } },
    (now) => opens() && isBare(now),
  );
  return opens() ? draft : undefined;
}
