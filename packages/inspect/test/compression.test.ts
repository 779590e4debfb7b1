import zlib from 'node:zlib';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { compress } from '../src/compression/compress.ts';
import { inspect } from '../src/index.ts';

const TEXT = 'The quick brown fox jumps over the lazy dog, and then it does so again.\n';
const codesOf = ({ findings }) => findings.map(({ code, severity }) => `${severity} ${code}`);
const EMPTY_FLUSHED_MEMBER = Buffer.from('1f8b0800000000000003000000ffff03000000000000000000', 'hex');

test('every member of a gzip file is read, empty and flushed ones too', async () => {
  const member = fc.oneof(
    fc.constant(EMPTY_FLUSHED_MEMBER),
    fc.tuple(fc.nat(3), fc.nat(9)).map(([count, level]) => zlib.gzipSync(TEXT.repeat(count), { level })),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(member, { minLength: 1 }), async (members) => {
      const file = Buffer.concat(members);
      expect(await inspect(file)).toMatchObject({ text: zlib.gunzipSync(file).toString(), findings: [] });
    }),
  );
});

test.each([
  ['gzip', zlib.gzipSync(TEXT), 8],
  ['zlib', zlib.deflateSync(TEXT.repeat(3)), 4],
])('a wrong %s checksum is an error, even if the right one follows', async (_, whole, trailer) => {
  const data = Buffer.concat([whole, whole.subarray(-trailer)]);
  data[whole.length - trailer] ^= 1;
  expect(codesOf(await inspect(data))).toContain('error malformed');
});

test('a gzip file cut anywhere in a later member is called cut off', async () => {
  const member = zlib.gzipSync(TEXT);
  for (let length = 1; length < member.length; length++) {
    const report = await inspect(Buffer.concat([member, member.subarray(0, length)]));
    expect(codesOf(report)).toEqual(['warning cut-off-file']);
  }
});

test('a member whose signature is damaged is not left out in silence', async () => {
  const member = zlib.gzipSync(TEXT);
  expect(codesOf(await inspect(Buffer.concat([member, member.subarray(1)])))).toEqual([
    'warning trailing-data',
  ]);
});

test('zlib data with a preset dictionary names it by its checksum', async () => {
  const data = zlib.deflateSync(`Wikipedia. ${TEXT}`, { dictionary: Buffer.from('Wikipedia') });
  expect(await inspect(data.toString('base64'))).toMatchObject({
    ok: false,
    layers: [{ format: 'base64' }, { format: 'zlib' }],
    findings: [{ code: 'preset-dictionary', layer: 1, hint: expect.stringContaining('11e60398') }],
  });
});

test.each(['80 pears and 12 apples', 'x = 1 + 2 + 3 + 4'])('%j only starts like such data', async (text) => {
  expect(await inspect(btoa(text))).toMatchObject({ text, findings: [] });
});

test.each([
  ['gzip', zlib.gunzipSync],
  ['zlib', zlib.inflateSync],
  ['deflate', zlib.inflateRawSync],
])('Node inflates what is compressed as %s', async (format, inflate) => {
  for (const text of ['', TEXT.repeat(5000)]) {
    expect(inflate(await compress(format, Buffer.from(text))).toString()).toBe(text);
  }
});

test('compressing again keeps the level, and the name and time of a gzip file', async () => {
  const header = Buffer.from('\x1f\x8b\x08\x08\x01\x02\x03\x04\x02\x03a.txt\0', 'latin1');
  const again = await compress(
    'gzip',
    Buffer.from(TEXT),
    Buffer.concat([header, zlib.gzipSync('old').subarray(10)]),
  );
  expect(Buffer.from(again.subarray(0, header.length))).toEqual(header);
  expect(zlib.gunzipSync(again).toString()).toBe(TEXT);
  for (const level of [1, 4, 6, 9]) {
    const like = zlib.deflateSync('old', { level });
    expect((await compress('zlib', Buffer.from(TEXT), like))[1]).toBe(like[1]);
  }
});
