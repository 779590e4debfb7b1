import { fileURLToPath } from 'node:url';
import { vectors } from '@sextet/examples';
import { defineMdastPlugin, type PluginFactoryContext } from 'satteri';
import { checkedVector } from '../src/live/example.ts';
import { base64Literals, wordsOf } from './base64-literals.ts';

const backers = new Map(
  vectors.flatMap(({ name, input, result }) =>
    [input, result]
      .flatMap((value) => (typeof value === 'string' ? wordsOf(value) : []))
      .map((word) => [word, name]),
  ),
);

/**
 * Fails the build on Base64 in a page's prose, unless it is the input or result of a vector that
 * still holds. Code blocks and the generated API reference are run by the sample tests instead.
 */
export function backedLiterals({ fileURL }: PluginFactoryContext) {
  if (fileURL?.pathname.includes('/library/api/')) return undefined;
  const check = ({ value }: { value: string }) => {
    for (const literal of base64Literals(value)) {
      const backer = backers.get(literal);
      if (backer) checkedVector(backer);
      else {
        throw new Error(
          `No vector backs the Base64 literal "${literal}" in ${fileURL ? fileURLToPath(fileURL) : 'a page'}. ` +
            'Compute it with <Value encode="…" />, or add a vector to packages/examples.',
        );
      }
    }
  };
  return defineMdastPlugin({ name: 'backed-literals', text: check, inlineCode: check });
}
