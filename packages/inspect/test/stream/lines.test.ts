import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { readLines, splitLines } from '../../src/stream.ts';
import { inChunks } from './support.ts';

async function linesOf(text, size, options?) {
  const all = [];
  for await (const lines of readLines(inChunks(text, size), options))
    for (const line of lines) all.push({ ...line, content: Buffer.from(line.content).toString() });
  return all;
}

it('ends a line at LF, CRLF and CR, and keeps blank lines', () => {
  expect([...splitLines('a\r\n\nbc\rd')]).toEqual([
    { content: 'a', number: 1, offset: 0 },
    { content: '', number: 2, offset: 3 },
    { content: 'bc', number: 3, offset: 4 },
    { content: 'd', number: 4, offset: 7 },
  ]);
});

it('finds the same lines in chunks of any size', async () => {
  const texts = fc.string({ unit: fc.constantFrom('a', 'b', '\r', '\n'), maxLength: 20 });
  await fc.assert(
    fc.asyncProperty(texts, fc.integer({ min: 1, max: 8 }), async (text, size) => {
      expect(await linesOf(text, size)).toEqual([...splitLines(text)]);
    }),
  );
});

it('can keep a lone CR as data', async () => {
  const lines = await linesOf('a\rb\r\nc', 2, { crEndsLine: false });
  expect(lines.map(({ content }) => content)).toEqual(['a\rb', 'c']);
});

it('can keep the endings', async () => {
  const lines = await linesOf('a\r\n\nb\rc', 2, { keepEndings: true });
  expect(lines.map(({ content }) => content)).toEqual(['a\r\n', '\n', 'b\rc']);
});

it.each([1, 100])('refuses a line past the limit, in chunks of %i', async (size) => {
  expect(await linesOf('abc\r\nabc', size, { limit: 3, crEndsLine: false })).toHaveLength(2);
  await expect(linesOf('abc\nabcd\n', size, { limit: 3 })).rejects.toThrow('Line 2 is longer than 3 bytes');
});
