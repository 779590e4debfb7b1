import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodedWord } from '../src/index.ts';
import { bytesOf } from './support.ts';

test.each([
  ['=?ISO-8859-1?Q?a?= b', 'a b'],
  ['=?ISO-8859-1?Q?a?=  \r\n\t=?ISO-8859-2?q?_=b1?=', 'a ą'],
  ['plain\r\n folded =? text?=', 'plain folded =? text?='],
  ['=?utf-8*en?b?aGk?=', 'hi'],
  ['=?utf-8?Q??=', ''],
  ['=?utf-8?Q?=F0=9F?= =?UTF8?B?mA==?= =?utf-8?Q?=80?=', '😀'],
  ['=?shift_jis?B?kw==?= =?shift_jis?B?+g==?=', '日'],
  ['=?ISO-2022-JP?B?GyRCJCIbKEI=?= =?ISO-2022-JP?B?GyRCJCQbKEI=?=', 'あい'],
  ['=?ISO-2022-JP?B?GyRCJCI=?= =?ISO-2022-JP?B?JCQbKEI=?=', 'あい'],
  ['=?utf-16?B?/v8AYQ==?= =?utf-16?B?//5iAA==?=', 'ab'],
  ['=?utf-8?Q?=3D=3Futf-8=3FQ=3Fa=3F=3D?=', '=?utf-8?Q?a?='],
])('%j is %j', async (header, text) => {
  expect(await encodedWord.decode(header)).toBe(text);
});

test.each([
  ['Re: =?utf-8?B?aG!=?=', 'invalid-character', 16],
  ['Re: =?utf-8?Q?=4?=', 'invalid-escape', 14],
  ['Re: =?utf-8?Q?é?=', 'invalid-character', 14],
  ['Re: =?utf-8?B?aGk', 'malformed', 4],
  ['=?utf-8?Q?a?= =?utf-8?Q?=C3?= and', 'truncated-sequence', 14],
])('%j is refused as %s at %i', async (header, code, offset) => {
  await expect(encodedWord.decode(header)).rejects.toMatchObject({ code, offset });
});

test('invalid bytes are replaced on request, and can always be had as they are', async () => {
  expect(await encodedWord.decode('=?utf-8?Q?a=FF?=', { errors: 'replace' })).toBe('a\ufffd');
  expect(encodedWord.parse('x =?utf-8?Q?a=FF?=')).toEqual([
    { charset: 'utf-8', encoding: 'Q', bytes: bytesOf('61ff', 'hex'), offset: 2, length: 16 },
  ]);
});

test('written words have at most 75 characters, are each whole text, and read back', async () => {
  const texts = fc
    .array(fc.constantFrom(...'a _?=é東😀\n\ufeff'), { size: 'medium' })
    .map((all) => all.join(''));
  await fc.assert(
    fc.asyncProperty(texts, fc.constantFrom('B', 'Q'), async (text, encoding) => {
      const header = encodedWord.encode(text, { encoding });
      expect(header).not.toMatch(/\S{76}/);
      const strict = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
      expect(
        encodedWord
          .parse(header)
          .map(({ bytes }) => strict.decode(bytes))
          .join(''),
      ).toBe(text);
      expect(await encodedWord.decode(header)).toBe(text);
    }),
  );
});

test('with the name of the header, no line is longer than the 76 characters of RFC 2047', async () => {
  const texts = fc.array(fc.constantFrom(...'a é東😀'), { size: 'medium' }).map((all) => all.join(''));
  const names = fc.integer({ min: 1, max: 74 }).map((length) => 'X'.repeat(length));
  await fc.assert(
    fc.asyncProperty(texts, names, fc.constantFrom('B', 'Q'), async (text, header, encoding) => {
      const words = encodedWord.encode(text, { encoding, header });
      for (const line of `${header}: ${words}`.split('\r\n')) expect(line.length).toBeLessThanOrEqual(76);
      expect(await encodedWord.decode(words.trimStart())).toBe(text);
    }),
  );
});
