import { deflateSync, gunzipSync, gzipSync, inflateSync } from 'node:zlib';
import * as fc from 'fast-check';
import { codecNames, codecs } from 'sextet';
import { describe, expect, test } from 'vitest';
import { encodeLike, inspect, WriteError, whyNotWritable } from '../src/index.ts';

const base64 = (data, encoding = 'utf8') => Buffer.from(data, encoding).toString('base64');
const url = (data) => Buffer.from(data).toString('base64url');
const hex = (text) => Buffer.from(text).toString('hex');
const wrap = (text, width, separator) => text.match(new RegExp(`.{1,${width}}`, 'g')).join(separator);

const OLD = 'Is the orchard open? >>> Yes, from May until the first frost, every day but Monday???';
const NEW =
  'Is the orchard open? >>> No, it is closed while the pears ripen, and opens again on the first of October, at nine???';

/** Each style is a function from a payload to its text, made with Node's own codecs. */
const STYLES = {
  'padded Base64': base64,
  'Base64 without padding': (text) => base64(text).replace(/=+$/, ''),
  base64url: url,
  'padded base64url': (text) => base64(text).replaceAll('+', '-').replaceAll('/', '_'),
  'lines of 76 with CRLF': (text) => wrap(base64(text), 76, '\r\n'),
  'indented lines': (text) => wrap(base64(text), 40, '\n    '),
  'percent-escaped Base64': (text) => encodeURIComponent(base64(text)),
  'Base64 with escaped slashes': (text) => base64(text).replaceAll('/', '\\/'),
  'Base64 that is percent-escaped twice': (text) => encodeURIComponent(encodeURIComponent(base64(text))),
  'a list of bytes': (text) => `[${[...Buffer.from(text)].join(', ')}]`,
  "PostgreSQL's hex": (text) => `\\x${hex(text)}`,
  'upper-case hex': (text) => hex(text).toUpperCase(),
  'hex with colons': (text) => wrap(hex(text), 2, ':'),
  'hex in rows': (text) => wrap(hex(text), 32, '\n').replace(/(\w\w)(?=\w)/g, '$1 '),
  'a C array': (text) => `{0x${wrap(hex(text), 2, ', 0x')}}`,
  'a data URL': (text) => `data:text/plain;charset=utf-8;base64,${base64(text)}`,
  'a data URL without Base64': (text) => `data:text/plain,${encodeURIComponent(text)}`,
  PEM: (text) => `-----BEGIN NOTE-----\n${wrap(base64(text), 64, '\n')}\n-----END NOTE-----`,
  'PEM with headers and CRLF': (text) =>
    `-----BEGIN NOTE-----\r\nComment: pears\r\n\r\n${wrap(base64(text), 64, '\r\n')}\r\n-----END NOTE-----`,
  'Basic credentials': (text) => `Basic ${base64(text)}`,
  'a form field': (text) => new URLSearchParams({ a: text }).toString().slice(2),
  'Base64 of Base64': (text) => base64(`${base64(text)}\n`),
  'Base64 of UTF-16': (text) => base64(text, 'utf16le'),
  'Base64 of UTF-16 with a BOM': (text) => base64(`\ufeff${text}`, 'utf16le'),
  'Base64 of UTF-16 of Base64': (text) => base64(`\ufeff${base64(text)}`, 'utf16le'),
};

describe.each(Object.entries(STYLES))('%s', (name, write) => {
  const [before, after] = name === 'Basic credentials' ? [`pat:${OLD}`, `sam:${NEW}`] : [OLD, NEW];

  test('a new payload is written in the same way', async () => {
    const report = structuredClone(await inspect(write(before)));
    expect(whyNotWritable(report)).toBeUndefined();
    expect(await encodeLike(report, after)).toBe(write(after));
  });

  test('its own payload gives the same text', async () => {
    const report = await inspect(write(before));
    expect([await encodeLike(report, before), await encodeLike(report, report.bytes)]).toEqual([
      write(before),
      write(before),
    ]);
  });
});

test.each([
  ['mzxw 6ytb oi2d enbv', 'base32', 'hello world', 'nbsw y3dp eb3w 64tm mq'],
  ['MZXW6===', 'base32', 'f', 'MY======'],
  ['<~BOu!rDZ~>', 'ascii85', 'Man ', '<~9jqo^~>'],
  ['caf=C3=A9\n', 'quoted-printable', 'thé\nnoir\n', 'th=C3=A9\nnoir\n'],
  ['a%20b%2fc', 'percent', 'é/', '%c3%a9%2f'],
  [
    'https://a.test/?q=x%26y&page=1',
    'percent',
    'https://a.test/?q=x&y&page=2',
    'https://a.test/?q=x%26y&page=2',
  ],
  ['caf\\303\\251 cr\\303\\250me', undefined, 'thé', 'th\\303\\251'],
  ['=?UTF-8?Q?caf=C3=A9?=', undefined, 'thé', '=?UTF-8?Q?th=C3=A9?='],
  ['aG VsbG8gd29ybGQ=', 'base64', 'hello there', 'aGVsbG8gdGhlcmU='],
  ['aGVsbG8gd2\u200b9ybGQ=', 'base64', 'hello there', 'aGVsbG8gdGhlcmU='],
  ['00112233-4455-6677-8899-aabbccddeeff', 'hex', '0123456789abcdef', '30313233-3435-3637-3839-616263646566'],
  ['', 'base64', 'hi', 'aGk='],
  ['aGk=', 'base64', '', ''],
])('%j as %s takes %j', async (input, codec, payload, expected) => {
  expect(await encodeLike(await inspect(input, { codec, maxLayers: 1 }), payload)).toBe(expected);
});

test('a broken value is written afresh in its codec', async () => {
  expect(await encodeLike(await inspect('hunter2!', { codec: 'base64' }), 'hunter2!')).toBe('aHVudGVyMiE=');
});

test('only the chosen PEM block changes', async () => {
  const block = (text) => `-----BEGIN NOTE-----\n${wrap(base64(text), 64, '\n')}\n-----END NOTE-----`;
  const report = await inspect(`${block('first note')}\n${block('second note')}`, { block: 2 });
  expect(await encodeLike(report, NEW)).toBe(`${block('first note')}\n${block(NEW)}`);
});

test('a whole PEM text is not wrapped a second time', async () => {
  const [before, after] = [OLD, NEW].map((text) => `${STYLES.PEM(text)}\n`);
  expect(await encodeLike(await inspect(base64(before)), after)).toBe(base64(after));
});

test.each([
  ['gzip', gzipSync, gunzipSync],
  ['zlib', deflateSync, inflateSync],
])('%s is compressed again, and left alone for its own payload', async (_, pack, unpack) => {
  const text = base64(pack(OLD, { level: 0 }));
  const report = await inspect(text);
  expect(await encodeLike(report, OLD)).toBe(text);
  expect(String(unpack(Buffer.from(await encodeLike(report, NEW), 'base64')))).toBe(NEW);
});

test('text is written in the charset of the old payload, or refused', async () => {
  const report = await inspect(`data:text/plain;charset=iso-8859-1;base64,${base64('café', 'latin1')}`);
  expect(await encodeLike(report, 'thé')).toMatch(new RegExp(`,${base64('thé', 'latin1')}$`));
  await expect(encodeLike(report, '茶')).rejects.toMatchObject({
    code: 'unencodable',
    message: expect.stringContaining('U+8336'),
  });
});

describe('a signed token', () => {
  const token = (sub) => `${url('{"alg":"HS256"}')}.${url(JSON.stringify({ sub }))}.${url('s'.repeat(32))}`;

  test('cannot be given new claims', async () => {
    const report = await inspect(token('pat'));
    expect(whyNotWritable(report)).toMatch(/signed/);
    await expect(encodeLike(report, '{"sub":"root"}')).rejects.toThrow(WriteError);
  });

  test('can be exchanged for another', async () => {
    expect(await encodeLike(await inspect(base64(token('pat'))), token('sam'))).toBe(base64(token('sam')));
  });
});

test.each(codecNames)('whatever is written in %s decodes to the payload', async (codec) => {
  const bytes = fc
    .uint8Array({ maxLength: 80, size: 'max' })
    .map((data) => (codec === 'z85' ? data.slice(0, data.length & ~3) : data));
  const layout = fc.record({
    wrap: fc.constantFrom(0, 4, 7, 20),
    separator: fc.constantFrom('\n', '\r\n'),
    finalNewline: fc.boolean(),
  });
  const holds = async (before, after, options) => {
    const report = await inspect(codecs[codec].encode(before, { ...options, binary: true }), {
      codec,
      maxLayers: 1,
    });
    const written = await encodeLike(report, after);
    expect(
      codecs[codec].decode(codec === 'percent' ? written.trimEnd() : written, { mode: 'forgiving' }),
    ).toEqual(after);
  };
  await fc.assert(fc.asyncProperty(bytes, bytes, layout, holds), { numRuns: 150 });
});
