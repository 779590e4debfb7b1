import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { inspect } from '../src/index.ts';
import { examine } from '../src/payload/examine.ts';

test("16 bytes of no known kind are shown as Python's uuid reads them, in both byte orders", async () => {
  const bytes = Buffer.from('00112233445566778899aabbccddeeff', 'hex');
  expect((await inspect(bytes.toString('base64'))).views).toMatchObject([
    { kind: 'uuid', value: '00112233-4455-6677-8899-aabbccddeeff' },
    { kind: 'guid', value: '33221100-5544-7766-8899-aabbccddeeff' },
  ]);
});

test('16 bytes of text have no views', async () => {
  expect(await inspect(btoa('sixteen letters!'))).not.toHaveProperty('views');
});

test('a digest is shown in hex', async () => {
  const bytes = createHash('sha384').update('a').digest();
  expect((await examine(bytes, { layers: [], partial: false, digest: 'sha384' })).views).toEqual([
    { kind: 'digest', label: 'SHA-384 digest', value: bytes.toString('hex') },
  ]);
});

test.each([
  ['48656ce282', 'Hel', 'cut-off-file', 3],
  ['4772c3bcc39f65c3', 'Grüße', 'cut-off-file', 7],
  [`${'c3a9'.repeat(6)}ff41`, 'éééééé\ufffdA', 'replacement-characters', 12],
])('the flawed UTF-8 %s is shown with a warning at its place', async (hex, text, code, offset) => {
  expect(await inspect(hex, { codec: 'hex' })).toMatchObject({
    text,
    findings: [{ code, layer: 1, offset }],
  });
});

test.each([
  ['48656c6c6f21deadbeef', undefined],
  ['4772f6df65', 'Größe'],
])('the short payload %s has the text %j', async (hex, text) => {
  expect((await inspect(hex, { codec: 'hex' })).text).toBe(text);
});
