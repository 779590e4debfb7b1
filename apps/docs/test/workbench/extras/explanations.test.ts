import { describe, expect, test } from 'vitest';
import { convert } from '../../../src/workbench/convert/convert.ts';
import { allFormats, writeFormat } from '../../../src/workbench/extras/all-formats.ts';
import { bitsAt } from '../../../src/workbench/extras/bits.ts';
import { buildBasicHeader, buildDataUrl } from '../../../src/workbench/extras/builders.ts';
import { compareWithOthers } from '../../../src/workbench/extras/decoder-comparison.ts';
import { roundTrip } from '../../../src/workbench/extras/round-trip.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../../src/workbench/settings/settings.ts';

describe('the bits', () => {
  async function groupAt(text: string, caret: number, chosen: Partial<Settings>) {
    const settings = { ...DEFAULT_SETTINGS, codec: 'base64', ...chosen } as const;
    const bits = await bitsAt({ ...(await convert({ input: text, settings })), text, settings, caret });
    return bits?.group.symbols
      .map(({ symbol, offset }) => (offset === bits.errorOffset ? `[${symbol}]` : symbol))
      .join('');
  }

  test.each<[string, number, Partial<Settings>, string | undefined]>([
    ['foobar', 0, { direction: 'encode' }, 'Zm9v'],
    ['foobar', 4, { direction: 'encode' }, 'YmFy'],
    ['ééfoo', 2, { direction: 'encode' }, 'qWZv'],
    ['66 6f 6f 62', 10, { direction: 'encode', inputAs: 'hex' }, 'Yg'],
    ['Zm9v\r\nYmFy', 7, { direction: 'decode' }, 'YmFy'],
    [`${'Zm\n9v'.repeat(101)}YmFyZm9v`, 507, { direction: 'decode' }, 'YmFy'],
    ['"Zm9vYmFy"', 7, { direction: 'decode' }, 'YmFy'],
    ['SGVsbG9=', 0, { direction: 'decode', rules: 'strict' }, 'bG[9]'],
    ['Zm9v', 1, { direction: 'decode', codec: 'base58' }, undefined],
  ])('of %j at %i', async (text, caret, settings, expected) => {
    expect(await groupAt(text, caret, settings)).toBe(expected);
  });
});

describe('the round trip', () => {
  test.each<[string | File, 'encode' | 'decode', Partial<Settings>, string]>([
    ['a\r\n🦊', 'encode', { wrap: 4, padding: 'off' }, 'the same text'],
    ['a\nb', 'encode', { lineByLine: true }, 'the same text'],
    [new File([Uint8Array.of(255, 0)], 'a'), 'encode', {}, 'the same 2 bytes'],
    ['5€', 'encode', { charset: 'latin1', errors: 'replace' }, 'differs from the input at line 1, column 2'],
    ['Zm9v\nYmFy', 'decode', {}, 'only white space differs'],
    ['SGVsbG9=', 'decode', { rules: 'forgiving' }, 'differently, from line 1, column 7'],
  ])('of %j says what it found', async (input, direction, settings, expected) => {
    const { hint } = await roundTrip(input, direction, 'base64', { ...DEFAULT_SETTINGS, ...settings });
    expect(hint).toContain(expected);
  });
});

test('every format has its size, or the reason why it cannot hold these bytes', () => {
  const bytes = Uint8Array.of(0xfb, 0xff);
  const variants = allFormats(bytes);
  expect(variants).toContainEqual({ name: 'base64url', start: '-_8', length: 3 });
  expect(variants).toContainEqual({ name: 'Z85', refusal: expect.any(String) });
  expect(writeFormat('HTML', bytes)).toBe('<img src="data:application/octet-stream;base64,+/8=" alt="">');
});

test('the forms build a header and a data URL, or say what is wrong', () => {
  expect(buildBasicHeader('Aladdin', 'open sesame')).toEqual({
    text: 'Authorization: Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==',
  });
  expect(buildBasicHeader('a:b', '')).toEqual({ problem: expect.stringContaining('Colon') });
  expect(buildDataUrl(Uint8Array.of(97), { mediaType: 'text/css' })).toEqual({
    text: 'data:text/css;base64,YQ==',
  });
  expect(buildDataUrl(Uint8Array.of(97), { mediaType: 'css' })).toHaveProperty('problem');
  expect(buildDataUrl(new Uint8Array(20_000), {})).toHaveProperty('advice');
});

describe('other decoders', () => {
  const outcomeOf = async (text: string, name: string) =>
    (await compareWithOthers(text)).find(({ decoders }) => decoders.some((one) => one.name.startsWith(name)));

  test('one that stops at the first padding is said to drop data', async () => {
    const joined = 'bGVmdA==IHJpZ2h0';
    expect(await outcomeOf(joined, 'Node Buffer')).toMatchObject({
      verdict: 'partial',
      description: 'Returns only 4 of 10 bytes',
      sample: Buffer.from(joined, 'base64').toString(),
    });
    expect(await outcomeOf(joined, 'GNU')).toMatchObject({ verdict: 'whole', sample: 'left right' });
  });

  test('the strict ones refuse unused bits that are set', async () => {
    expect((await outcomeOf('SGVsbG9=', 'Rust'))?.decoders.map(({ name }) => name)).toEqual([
      'Go strict 1.19',
      'Rust base64 0.23',
    ]);
  });
});
