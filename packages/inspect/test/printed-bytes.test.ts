import { inspect as print } from 'node:util';
import { expect, test } from 'vitest';
import { inspect, repair } from '../src/index.ts';

const hexOf = ({ bytes }) => Buffer.from(bytes).toString('hex');
const worst = ({ findings }) =>
  findings.filter(({ severity }) => severity === 'error' || severity === 'warning').map(({ code }) => code);
const readers = [inspect, (text) => repair(text, { codec: 'hex' })];

const TEXT = Buffer.from('Grüße, pears');
const KEY = Buffer.from('9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822c', 'hex');

test.each([
  ['bytea', (bytes) => `\\x${bytes.toString('hex')}`],
  ['bytea in SQL', (bytes) => `'\\x${bytes.toString('hex')}'::bytea;`],
  ['bytea in JSON', (bytes) => JSON.stringify(`\\x${bytes.toString('hex')}`)],
  ['a Buffer', print],
  ['a Buffer as JSON', JSON.stringify],
  ['a Buffer as indented JSON', (bytes) => JSON.stringify(bytes, null, 2)],
  ['a Buffer as a printed object', (bytes) => print(bytes.toJSON())],
  ['a Uint8Array', (bytes) => print(new Uint8Array(bytes))],
  ['an Int8Array', (bytes) => print(new Int8Array(bytes))],
  ["Java's signed bytes", (bytes) => `[${new Int8Array(bytes).join(', ')}]`],
  ["Go's slice", (bytes) => `[${bytes.join(' ')}]`],
  ['decimal with commas', (bytes) => bytes.join()],
  [
    'octal escapes',
    (bytes) => `"${[...bytes].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('')}"`,
  ],
])('%s is read', async (_, write) => {
  for (const bytes of [TEXT, KEY]) {
    for (const read of readers) {
      const result = await read(`${write(bytes)}\n`);
      expect([hexOf(result), worst(result)]).toEqual([bytes.toString('hex'), []]);
    }
  }
});

test.each([
  ['"\\010\\226\\001"', '089601'],
  ['\\n\\003foo\\020\\001', '0a03666f6f1001'],
  ['0000h: 48 69 0A  Hi.', '48690a'],
])('%j is %s', async (text, hex) => {
  for (const read of readers) expect(hexOf(await read(text))).toBe(hex);
});

test.each([
  ['Buffer', Buffer.alloc(60, 'a'), 50],
  ['Uint8Array', new Uint8Array(120).fill(97), 100],
])('a %s of which Node printed only the start is an error', async (_, bytes, shown) => {
  for (const read of readers) {
    const result = await read(print(bytes));
    expect([hexOf(result), worst(result)]).toEqual(['61'.repeat(shown), ['truncated']]);
  }
});

test('numbers that could be decimal or hex are refused, with both readings', async () => {
  const text = '[79 82 68 69 82 32 52 50]';
  for (const read of readers) {
    expect((await read(text)).findings).toMatchObject([
      { code: 'ambiguous', hint: expect.stringMatching(/4f 52 44 .*"ORDER 42".*79 82 68/) },
    ]);
  }
  expect(hexOf(await repair(`bytes(${text})`, { codec: 'hex' }))).toBe('4f52444552203432');
});

test.each([
  '[1, 2, 3, 4, 200]',
  '[12, 34, 56]',
  '192 168 100 1',
  `[${Array.from({ length: 25 }, (_, at) => at * 10)}]`,
  '[-1, 0, 1, 0, -1]',
])('%s is only numbers', async (text) => {
  expect((await inspect(text)).layers).toEqual([]);
});

test('a last byte with one digit gets a warning at its place', async () => {
  for (const read of readers) {
    const result = await read('48 65 6c 6c 6');
    expect(hexOf(result)).toBe('48656c6c06');
    expect(result.findings.at(-1)).toMatchObject({ severity: 'warning', offset: 12, length: 1 });
  }
});

test.each([
  ['0xdeadbeef', 'deadbeef'],
  ['[1, 2, 200]', '0102c8'],
])('the bytes of %s are offered as another reading', async (text, hex) => {
  const { layers, alternatives } = await inspect(text);
  expect([layers, alternatives.map(hexOf)]).toEqual([[], [hex]]);
});
