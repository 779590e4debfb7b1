import { describe, expect, test } from 'vitest';
import { bundleOf } from '../scripts/bundle.ts';
import * as sextet from '../src/index.ts';
import { noise } from './support/outcomes.ts';

const { codecInfo, codecNames, codecs, hasAlphabet, isCodecName, takesOption } = sextet;

const ALL_OPTIONS = [...new Set(codecNames.flatMap((name) => codecInfo[name].options))];

function refuses(call) {
  try {
    call();
    return false;
  } catch (error) {
    return error instanceof RangeError;
  }
}

describe.each(codecNames)('%s', (name) => {
  const codec = codecs[name];
  const info = codecInfo[name];

  test('is exported under the name that the table gives', () => {
    expect(Reflect.get(sextet, info.exportName)).toBe(codec);
  });

  test('refuses a bad value for every option that it takes', () => {
    for (const option of info.options) {
      const options = { [option]: 'bad' };
      const refused =
        refuses(() => codec.encode('four', options)) || refuses(() => codec.decode('', options));
      expect(refused, option).toBe(true);
    }
  });

  test('writes the same whatever the options that it does not take', () => {
    const bytes = noise(100);
    const values = { padding: true, case: 'upper', delimiters: true, binary: true, flavor: 'form', wrap: 4 };
    for (const option of ALL_OPTIONS.filter((option) => !takesOption(name, option))) {
      expect(codec.encode(bytes, { [option]: values[option] ?? 'bad' }), option).toBe(codec.encode(bytes));
    }
  });
});

describe.each(codecNames.filter(hasAlphabet))('the alphabet of %s', (name) => {
  const codec = codecs[name];
  const { alphabet, alsoReads, bitsPerCharacter, group, padded } = codecInfo[name];
  const sorted = (characters) => [...new Set(characters)].sort().join('');

  test('is what it writes', () => {
    const text = codec.encode(noise(3000));
    expect(sorted(text)).toBe(sorted(alphabet));
    expect(text.length).toBeCloseTo(24_000 / bitsPerCharacter, -1);
    if (group) expect(codec.encode(noise(group.bytes))).toHaveLength(group.characters);
    if (takesOption(name, 'padding')) expect(codec.encode('a').endsWith('=')).toBe(padded);
  });

  test('and the other characters listed are all that lenient mode reads', () => {
    const visible = Array.from({ length: 94 }, (_, index) => String.fromCharCode(0x21 + index));
    const read = visible.filter((character) => {
      const { error } = codec.tryDecode(character, { mode: 'lenient' });
      return !['invalid-character', 'unexpected-padding'].includes(error?.code);
    });
    expect(sorted(read)).toBe(sorted(alphabet + alsoReads));
  });
});

test('a name that every object has is not a codec', () => {
  expect(['hex', 'toString', 'Hex'].map(isCodecName)).toEqual([true, false, false]);
});

test('the table bundles without any codec', () => {
  expect(bundleOf("export { codecInfo } from 'sextet'").code).not.toContain('CodecError');
});
