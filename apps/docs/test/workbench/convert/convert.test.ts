import { gzipSync } from 'node:zlib';
import { showcase } from '@sextet/examples';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { convert } from '../../../src/workbench/convert/convert.ts';
import type { Choice } from '../../../src/workbench/results/conversion.ts';
import { CODEC_LABELS, DEFAULT_SETTINGS, type Settings } from '../../../src/workbench/settings/settings.ts';

const run = (input: string | File, settings: Partial<Settings> = {}, choice?: Choice) =>
  convert({ input, settings, choice });
const example = (name: string) => showcase.find((entry) => entry.name === name)?.input ?? '';
const base64 = (data: string | Uint8Array) => Buffer.from(data).toString('base64');
const file = (content: string | Uint8Array) => new File([Buffer.from(content)], 'input');

describe('encoding', () => {
  test.each<[string, Partial<Settings>, string]>([
    ['a\r\nb\n', {}, 'YQ0KYgo='],
    ['\ufeffa ', {}, '77u/YSA='],
    ['\ufeffa', { bom: 'strip' }, 'YQ=='],
    ['a', { bom: 'add', charset: 'utf-16le', codec: 'hex' }, 'fffe6100'],
    ['5€', { charset: 'windows-1252', codec: 'hex', upperCase: true }, '3580'],
    ['\ud800', { errors: 'replace' }, '77+9'],
    ['0xFB, 0xFF', { inputAs: 'hex', codec: 'base64url' }, '-_8'],
    ['foobar!', { wrap: 4, separator: '\r\n', finalNewline: true, padding: 'off' }, 'Zm9v\r\nYmFy\r\nIQ\r\n'],
    ['a b', { codec: 'percent', flavor: 'form', wrap: 2, separator: ' ' }, 'a+b'],
    ['f\r\n\nfo\n', { lineByLine: true, wrap: 2 }, 'Zg==\n\nZm8=\n'],
  ])('%j with %j', async (input, settings, expected) => {
    expect(await run(input, { direction: 'encode', ...settings })).toMatchObject({
      ok: true,
      text: expected,
    });
  });

  test.each<[string, Partial<Settings>, string, number]>([
    ['ab\ud800', {}, 'lone-surrogate', 2],
    ['ab\ud800', { bom: 'add' }, 'lone-surrogate', 2],
    ['a\n日', { charset: 'latin1', lineByLine: true }, 'unmappable', 2],
  ])('%j with %j stops at its place', async (input, settings, code, start) => {
    const result = await run(input, { direction: 'encode', ...settings });
    expect(result).toMatchObject({ ok: false, findings: [{ code, places: [{ start }] }] });
  });

  test('counts tell length, lines, padding and growth', async () => {
    const { counts } = await run('foob', { direction: 'encode', wrap: 4 });
    expect(counts).toEqual(['9 characters', '2 lines', '2 padding', '+125%']);
  });
});

describe('decoding', () => {
  test.each<[string, Partial<Settings>, string]>([
    ['63 61 66 C3 A9', { codec: 'hex' }, 'café'],
    ['"SGk%3D"', { codec: 'base64' }, 'Hi'],
    ['SG\nk', { codec: 'base64', rules: 'forgiving' }, 'Hi'],
    ['Zg==Zg==', { rules: 'lenient' }, 'ff'],
    ['77u/YQ==', { codec: 'base64' }, '\ufeffa'],
    ['77u/YQ==', { codec: 'base64', bom: 'strip' }, 'a'],
    ['93fa967b', { codec: 'hex', charset: 'shift_jis' }, '日本'],
    ['61ff62', { codec: 'hex', charset: 'utf-8', errors: 'replace' }, 'a\ufffdb'],
    ['a+b', { codec: 'percent', flavor: 'form' }, 'a b'],
    ['a+b=c\n"x"+%41', { codec: 'percent', flavor: 'form', lineByLine: true }, 'a b=c\n"x" A'],
    ['Zg==\r\n\r\n"Zm8"', { codec: 'base64', lineByLine: true }, 'f\n\nfo'],
  ])('%j with %j', async (input, settings, expected) => {
    expect(await run(input, { direction: 'decode', ...settings })).toMatchObject({
      ok: true,
      text: expected,
    });
  });

  test('a strict error has its place, and its ways out', async () => {
    const result = await run('SGVsbG9=', { direction: 'decode', codec: 'base64', rules: 'strict' });
    expect(result).toMatchObject({ ok: false, text: 'Hel', summary: 'Stopped at column 7' });
    expect(result.findings).toMatchObject([
      { places: [{ start: 6, end: 7 }], actions: [{ label: 'Change to 8' }, { label: 'Decode anyway' }] },
    ]);
  });

  test('bytes that are not text in the chosen charset are underlined in the input', async () => {
    const result = await run('61 62 ff', { direction: 'decode', codec: 'hex', charset: 'utf-8' });
    expect(result).toMatchObject({ ok: false, text: 'ab' });
    expect(result.findings[0]).toMatchObject({ code: 'invalid-byte', places: [{ start: 6, end: 8 }] });
  });

  test.each([
    ['latin1', '\x80', 'ISO-8859-1'],
    ['windows-1252', '€', 'windows-1252'],
  ])('%s says which table it is', async (charset, expected, label) => {
    const { text, counts } = await run('80', { direction: 'decode', codec: 'hex', charset });
    expect([text, counts[1]]).toEqual([expected, label]);
  });

  test('text that stops at an error has no warnings about its end', async () => {
    const { findings } = await run('63 61 20 f0 9f a6', {
      direction: 'decode',
      codec: 'hex',
      charset: 'utf-8',
      rules: 'forgiving',
    });
    expect(findings.map(({ code }) => code)).toEqual(['truncated-sequence']);
  });

  test('a chosen charset does not refuse a picture', async () => {
    expect(await run(example('image'), { charset: 'utf-8' })).toMatchObject({ ok: true, extension: 'png' });
  });

  test("a warning's fix changes the output only on request", async () => {
    const input = base64('correct-horse-battery\n');
    expect((await run(input)).text).toBe('correct-horse-battery\n');
    expect((await run(input, {}, { fix: 'trailing-newline' })).text).toBe('correct-horse-battery');
  });
});

describe('layers and readings', () => {
  const json = '{"release":"harbour","version":3}';
  const packed = gzipSync(json);
  const input = `"${base64(packed)}"`;

  test('Auto shows the innermost layer', async () => {
    const result = await run(input);
    expect(result).toMatchObject({ text: json, depth: 2, repairedInput: base64(packed) });
    expect(result.steps.map(({ label }) => label)).toEqual(['Base64', 'gzip', 'JSON']);
  });

  test('Decode shows one layer until asked for more', async () => {
    const result = await run(input, { direction: 'decode' });
    expect([Buffer.from(result.bytes), result.extension]).toEqual([packed, 'gz']);
    expect((await run(input, { direction: 'decode' }, { depth: 2 })).text).toBe(json);
    expect((await run(input, {}, { depth: 0 })).text).toBe(base64(packed));
  });

  test('an error in a deeper layer does not block the first', async () => {
    const result = await run(base64(packed.subarray(0, -12)), { direction: 'decode' });
    expect(result).toMatchObject({ ok: true, depth: 1 });
  });

  test('Auto encodes a word, and offers the other readings of a digest', async () => {
    expect(await run('password')).toMatchObject({ direction: 'encode', text: 'cGFzc3dvcmQ=' });
    const digest = 'd41d8cd98f00b204e9800998ecf8427e';
    const result = await run(digest);
    expect(result.format).toBe('hex');
    expect(result.readings.map(({ label }) => label)).toEqual(expect.arrayContaining(['Decode as Base64']));
    const other = await run(digest, {}, { reading: 'base64' });
    expect(Buffer.from(other.bytes)).toEqual(Buffer.from(digest, 'base64'));
  });
});

describe('previews', () => {
  const rowsOf = async (input: string) => Object.fromEntries((await run(input)).cards[0]?.rows ?? []);

  test('a token has its parts, readable dates, and no green status', async () => {
    const part = (json: object) => Buffer.from(JSON.stringify(json)).toString('base64url');
    const exp = Math.floor(Date.now() / 1000) - 800 * 86_400;
    const parts = [part({ alg: 'HS256' }), part({ iat: 1_000_000_000, exp }), 'c2lnbmF0dXJl'];
    const input = `Bearer ${parts.join('.')}`;
    const { token, summary, tone, readOnly } = await run(input);
    expect([summary, tone]).toEqual(['Token expired 2 years ago', 'warning']);
    expect(token?.places.map(({ start, end }) => input.slice(start, end))).toEqual(parts);
    expect(token?.dates.iat).toContain('2001-09-09 01:46:40 UTC');
    expect(readOnly).toMatch(/sign/);
    expect((await run(example('token'))).tone).not.toBe('success');
  });

  test('credentials and a certificate', async () => {
    expect(await rowsOf(example('basic-auth'))).toEqual({ User: 'demo', Password: 'open:sesame' });
    expect(await rowsOf(example('certificate'))).toMatchObject({
      Subject: expect.stringContaining('CN=sextet.example'),
      'Valid until': expect.stringContaining('2046-12-16 12:18:04 UTC'),
    });
  });
});

describe('files', () => {
  const text = 'A sentence that is long enough to be recognised.';
  const saved = `${base64(text)}\r\n`;

  test.each([
    ['UTF-8 with a BOM', Buffer.from(`\ufeff${saved}`)],
    ['UTF-16LE with a BOM', Buffer.from(`\ufeff${saved}`, 'utf16le')],
    ['UTF-16BE without one', Buffer.from(saved, 'utf16le').swap16()],
  ])('Base64 saved as %s decodes, under any rules', async (_, bytes) => {
    expect((await run(file(bytes))).text).toBe(text);
    expect((await run(file(bytes), { direction: 'decode', rules: 'forgiving' })).text).toBe(text);
  });

  test('an error in a UTF-16 file is placed by character', async () => {
    const result = await run(file(Buffer.from('\ufeffZm9v\r\nYm!y', 'utf16le')), {
      direction: 'decode',
      codec: 'base64',
    });
    expect(result.summary).toBe('Stopped at line 2, column 3');
  });

  test('a file is encoded as its bytes, unless a text setting converts it, which is said', async () => {
    const bytes = Buffer.from('\ufeffhi there\r\n', 'utf16le');
    expect(await run(file(bytes))).toMatchObject({ text: base64(bytes), findings: [] });
    expect((await run(file(gzipSync(text)), { charset: 'utf-16le' })).text).toBe(base64(gzipSync(text)));
    expect(await run(file(bytes), { charset: 'utf-8', bom: 'strip' })).toMatchObject({
      text: base64('hi there\r\n'),
      findings: [{ code: 'file-converted' }],
    });
  });

  test('in Decode, a stray NUL is damage to repair, not a sign of binary data', async () => {
    expect((await run(file('aGVs\0bG8gd29ybGQ='), { direction: 'decode', codec: 'base64' })).text).toBe(
      'hello world',
    );
  });

  test('a binary file cannot be decoded, and an empty one encodes to nothing', async () => {
    expect(await run(file(gzipSync(text)), { direction: 'decode' })).toMatchObject({
      findings: [{ code: 'not-text' }],
    });
    expect(await run(file(''))).toMatchObject({ ok: true, text: '' });
  });
});

test('any input under any settings gives a result, which is whole exactly when it has no error', async () => {
  const settings = fc.record({
    direction: fc.constantFrom('auto', 'encode', 'decode'),
    codec: fc.constantFrom('auto', ...(Object.keys(CODEC_LABELS) as Settings['codec'][])),
    rules: fc.constantFrom('repair', 'lenient', 'forgiving', 'strict'),
    charset: fc.constantFrom('auto', 'auto', 'utf-8', 'utf-16le', 'latin1', 'koi8-r'),
    inputAs: fc.constantFrom('text', 'text', 'hex'),
    bom: fc.constantFrom('keep', 'strip', 'add'),
    errors: fc.constantFrom('throw', 'replace'),
    padding: fc.constantFrom('default', 'on', 'off'),
    separator: fc.constantFrom('\n', '\r\n', ' '),
    wrap: fc.nat(5),
    finalNewline: fc.boolean(),
    delimiters: fc.boolean(),
    lineByLine: fc.boolean(),
  });
  const inputs = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.base64String(),
    fc.tuple(fc.constantFrom(...showcase), fc.nat(300)).map(([{ input }, length]) => input.slice(0, length)),
    fc.uint8Array().map(file),
  );
  await fc.assert(
    fc.property(inputs, settings, async (input, chosen) => {
      const { ok, findings } = await run(input, { ...DEFAULT_SETTINGS, ...chosen });
      expect(ok).toBe(findings.every(({ severity }) => severity !== 'error'));
    }),
    { numRuns: 1000 },
  );
});
