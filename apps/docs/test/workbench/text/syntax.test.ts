import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { indentJson, tokenize } from '../../../src/workbench/text/syntax.ts';

test.each(['json', 'xml'] as const)('colouring %s never changes the text', async (language) => {
  const unit = fc.constantFrom(...'{}[]:,"\\<>=/\' \na1', '<!--', '-->');
  await fc.assert(
    fc.property(fc.string({ unit, maxLength: 40 }), (text) => {
      expect(
        tokenize(text, language)
          .map((token) => token.text)
          .join(''),
      ).toBe(text);
    }),
  );
});

test('names are told from values', () => {
  const named = (text: string, language: 'json' | 'xml') =>
    tokenize(text, language).flatMap((token) => (token.role === 'name' ? [token.text] : []));
  expect(named('{"a" : "b", "c":["d"]}', 'json')).toEqual(['"a"', '"c"']);
  expect(named('<a b="c">d</a>', 'xml')).toEqual(['<a', '>', '</a', '>']);
});

test('indenting agrees with JSON.stringify', async () => {
  await fc.assert(
    fc.property(fc.jsonValue(), (value) => {
      expect(indentJson(JSON.stringify(value))).toBe(JSON.stringify(value, null, 2));
    }),
  );
});
