import { createHash } from 'node:crypto';
import { inspect } from '@sextet/inspect';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { convert } from '../../../src/workbench/convert/convert.ts';
import { plainReport } from '../../../src/workbench/convert/report.ts';

const base64 = (text: string) => Buffer.from(text).toString('base64');
const random = (seed: string, length: number) =>
  createHash('shake256', { outputLength: length }).update(seed).digest();

test('generated passwords are encoded', async () => {
  const alphabet = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';
  for (let length = 12; length <= 40; length++) {
    for (const characters of [alphabet, `${alphabet}!#$%&*@^-_`]) {
      const password = Array.from(
        random(`${length}`, length),
        (byte) => characters[byte % characters.length],
      ).join('');
      expect(await convert({ input: password }), password).toMatchObject({ text: base64(password) });
    }
  }
});

test('a password that is also Base64 gets both answers, and no green status', async () => {
  const input = 'Xk9mP2vL8qR4tN7wZb3Y';
  const bytes = Buffer.from(input, 'base64');
  const result = await convert({ input });
  expect(result).toMatchObject({
    tone: 'neutral',
    text: base64(input),
    doubt: { otherText: bytes.toString('hex') },
  });
  const decoded = await convert({ input, choice: { direction: 'decode' } });
  expect(Buffer.from(decoded.bytes)).toEqual(bytes);
});

test('a padded random key is decoded, with the other answer beside it', async () => {
  const input = random('key', 32).toString('base64');
  expect(await convert({ input })).toMatchObject({
    direction: 'decode',
    doubt: { otherText: base64(input) },
  });
});

test.each([
  ['postgres://app:p%40ss@db:5432/orders', 'encode'],
  ['mongodb+srv://app:p%40ss%2Fw@cluster.example/db?retryWrites=true', 'encode'],
  ['jdbc:mysql://db/x?password=p%40ss', 'encode'],
  ['https://deploy:p%40ss@git.example/repo.git', 'encode'],
  ['DATABASE_URL=postgres://app:p%40ss@db/x\nDEBUG=1\n', 'encode'],
  [`sk-proj-${random('key', 60).toString('base64url').slice(0, 73)}`, 'encode'],
  ['ghp_16C7e42F292c6912E7710c838347Ae178B4a', 'encode'],
  ['https://shop.example/search?q=caf%C3%A9%20au%20lait', 'decode'],
  ['caf%C3%A9%20au%20lait', 'decode'],
])('%s is one to %s', async (input, direction) => {
  expect((await convert({ input })).direction).toBe(direction);
});

test.each([
  ['48 65 6c e2 82', 'ends inside a character', 'Hel'],
  ['48656c6c6', 'odd digit', 'Hell'],
  ['48 65 6c 6c 6', 'odd digit', undefined],
])('%s is hex that ends early', async (input, message, expected) => {
  const { format, direction, text, findings, tone } = await convert({ input });
  expect([format, direction, text]).toEqual(['hex', 'decode', expected]);
  expect(findings[0]?.message).toContain(message);
  expect(tone).not.toBe('success');
});

test.each([
  ['hello', 'Text', 'Base64', 'Decode instead'],
  ['aGVsbG8gd29ybGQ=', 'Base64', 'Text', 'Encode instead'],
])(
  'for %s the panes are named, and the other way is offered',
  async (input, inputLabel, outputLabel, label) => {
    expect(await convert({ input })).toMatchObject({ inputLabel, outputLabel, opposite: { label } });
  },
);

test('the answer that does not wait for the inspector is the one it would give', async () => {
  const word = fc.stringMatching(/^[A-Za-z]([b-z]?[aeiou][a-z]?){1,4}$/);
  const words = fc
    .tuple(
      fc.array(word, { minLength: 1, maxLength: 4 }),
      fc.constantFrom(' ', ', ', ':', '@', '.'),
      fc.constantFrom('', '', '7', '2026', '!'),
    )
    .map(([all, between, end]) => all.join(between) + end);
  const json = fc.dictionary(word, fc.oneof(fc.string(), fc.nat())).map((value) => JSON.stringify(value));
  let answered = 0;
  await fc.assert(
    fc.property(
      fc.oneof(
        words,
        words.map(base64),
        json.map((text) => `${base64(text)}\n`),
      ),
      async (input) => {
        const plain = plainReport(input);
        if (!plain) return;
        answered++;
        const { layers, text, findings, mediaType, written } = await inspect(input);
        expect(plain).toMatchObject({ layers, text, findings, mediaType });
        if (layers.length > 0) expect(plain.written).toBe(written);
      },
    ),
    { numRuns: 2000 },
  );
  expect(answered).toBeGreaterThan(500);
});
