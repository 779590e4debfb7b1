import * as fc from 'fast-check';
import { codecs } from 'sextet';
import { describe, expect, test } from 'vitest';
import { inspect, repair } from '../src/index.ts';
import { chance } from './chance.ts';
import { damage, SYMBOL_CODECS } from './damages.ts';
import { payloads, wrap } from './encoded-texts.ts';
import { codesOf, hexOf } from './summary.ts';

const fitting = (codec, bytes) => (codec === 'z85' ? bytes.subarray(0, bytes.length & ~3) : bytes);

describe.each(Object.keys(codecs))('%s', (codec) => {
  test('clean input is never repaired or changed', async () => {
    const data = fc.oneof(
      fc.uint8Array({ maxLength: 200, size: 'max' }),
      fc.string().map((text) => Buffer.from(text)),
    );
    const layout = fc.record({
      wrap: fc.constantFrom(0, 1, 7, 64, 76),
      separator: fc.constantFrom('\n', '\r\n'),
      finalNewline: fc.boolean(),
    });
    const holds = async (bytes, options) => {
      const payload = fitting(codec, bytes);
      const text = codecs[codec].encode(payload, { ...options, binary: true });
      const result = await repair(text, { codec });
      expect(codesOf(result).filter((code) => code !== 'cut-off-file')).toEqual([]);
      expect([hexOf(result.bytes), result.canonical]).toEqual([hexOf(payload), text]);
    };
    await fc.assert(fc.property(data, layout, holds), { numRuns: 150 });
  });
});

describe.each(SYMBOL_CODECS)('%s', (codec) => {
  test('any combination of damage is undone', async () => {
    const random = chance(3);
    const runs = codec === 'base64' ? 1000 : 150;
    let missed = 0;
    for (let run = 0; run < runs; run++) {
      const payload = fitting(codec, payloads(random).any());
      const { input, names } = damage(random, codec, payload);
      const { ok, bytes, canonical, findings } = await repair(input, { codec });
      const isWrongGuess =
        codesOf({ findings }).includes('uncertain-reading') && hexOf(bytes) !== hexOf(payload);
      if (!ok || isWrongGuess) missed++;
      else {
        expect(hexOf(bytes), `${names}: ${input}`).toBe(hexOf(payload));
        expect(hexOf(codecs[codec].decode(canonical, { whitespace: 'ignore' }))).toBe(hexOf(payload));
      }
    }
    // Spaces that were plus signs, on top of a changed ending, can leave two good readings.
    expect(missed / runs).toBeLessThan(0.005);
  });

  test('a foreign character or an ellipsis in the middle is an error at its place, in any wrapper', async () => {
    const random = chance(4);
    for (let run = 0; run < 100; run++) {
      const text = wrap(
        codecs[codec].encode(random.bytes(4 * random.between(6, 40))),
        random.pick([64, 999]),
      );
      const mark = random.pick(
        codec.endsWith('85') ? ['|', '…', 'е'] : ['!', '*', '?', '...', '…', 'е', '@', '|'],
      );
      const [before, after] = random.pick([
        ['', ''],
        ['“', '”'],
        ['$ cat value\n', '\n'],
      ]);
      const at = random.between(1, text.replace(/=+$/, '').length - 1);
      const input = before + text.slice(0, at) + mark + text.slice(at + random.between(0, 1)) + after;
      const { findings } = await repair(input, { codec });
      expect(findings.find(({ severity }) => severity === 'error')?.offset, input).toBe(before.length + at);
    }
  });
});

test('any input gives a result whose places lie inside it', async () => {
  const pieces =
    `" ' \` \`\`\` > = == % %3D %25 \\ \\n \\x41 &amp; &#61; data: ;base64, , url( ) <a> </a> <~ ~> Basic . ... eyJhbGciOiJub25lIn0
    -----BEGIN -----END A----- =?utf-8?B? ?= 0x41 00000000: * # Zm9v Zg H4sIAAAAAAAA eJw key= ssh-rsa AAAA \u200b \ufeff \ud800 é $`.split(
      /[ \n]+/,
    );
  const soup = fc
    .array(fc.constantFrom(...pieces, ' ', ' ', '\n', '\n', '\0'), { maxLength: 14 })
    .map((parts) => parts.join(''));
  const holds = async (input, codec) => {
    for (const { ok, findings } of [await repair(input, { codec }), await inspect(input)]) {
      expect(ok).toBe(findings.every(({ severity }) => severity !== 'error'));
      const places = findings
        .filter(({ layer, offset }) => layer === 0 && offset !== undefined)
        .flatMap((finding) => finding.places ?? finding);
      expect(
        places.filter(
          ({ offset, length }) => !(offset >= 0 && length >= 0 && offset + length <= input.length),
        ),
      ).toEqual([]);
    }
  };
  const inputs = fc.oneof({ arbitrary: soup, weight: 4 }, { arbitrary: fc.uint8Array(), weight: 1 });
  await fc.assert(fc.property(inputs, fc.constantFrom(...Object.keys(codecs)), holds), { numRuns: 600 });
});

test.each([' ', '\t'])('a quote before a very long run of %j is reported as never closed', async (blank) => {
  const { findings } = await repair(`"aGk${blank.repeat(500_000)}aGk`, { codec: 'base64' });
  expect(findings).toContainEqual(expect.objectContaining({ code: 'truncated', severity: 'error' }));
});
