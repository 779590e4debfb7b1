import * as fc from 'fast-check';
import { locate } from 'sextet';
import { expect, it } from 'vitest';
import { LineTracker } from '../src/text/line-tracker.ts';

it('counts lines as the library does, wherever the chunks are cut', async () => {
  const chunks = fc.array(fc.string({ unit: fc.constantFrom('a', 'é', '\r', '\n'), maxLength: 4 }));
  // Long enough that the chunks before it are counted and let go.
  const filler = 'b'.repeat(2 ** 21);
  await fc.assert(
    fc.property(chunks, (texts) => {
      const tracker = new LineTracker();
      for (const text of [...texts, filler, '!']) tracker.add(Buffer.from(text));
      const { line, column } = locate(`${texts.join('')}b`, texts.join('').length);
      expect(tracker.excerpt(tracker.length - 1, 1)).toMatchObject({
        line,
        column: column + filler.length,
        marked: '!',
      });
    }),
  );
});
