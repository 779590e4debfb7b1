import { expect, test } from 'vitest';
import {
  countCharacters,
  findInvisibles,
  withInvisiblesNamed,
  withoutInvisibles,
} from '../../../src/workbench/text/invisibles.ts';
import {
  countLineEndings,
  countLines,
  describeLineEndings,
  usualLineEnding,
} from '../../../src/workbench/text/line-endings.ts';

test.each([
  ['', 0, 'No line endings', '\n'],
  ['a', 1, 'No line endings', '\n'],
  ['a\r\nb\r\n', 2, '2 CRLF', '\r\n'],
  ['a\rb', 2, '1 CR', '\r'],
  ['a\r\nb\n\rc', 4, 'Mixed: 1 LF, 1 CRLF, 1 CR', '\n'],
])('the lines of %j', (text, lines, description, enter) => {
  expect(countLines(text)).toBe(lines);
  expect(describeLineEndings(countLineEndings(text))).toBe(description);
  expect(usualLineEnding(text)).toBe(enter);
});

test('invisible characters are named, but not those that hold an emoji together', () => {
  const labels = (text: string) => findInvisibles(text, 10).map(({ label }) => label);
  expect(labels('\ufeffa\u00a0b\u200d\0\u202e \t\r\n')).toEqual(['BOM', 'NBSP', 'ZWJ', 'NUL', 'U+202E']);
  expect(labels('👩‍🔬 🏳️‍🌈')).toEqual([]);
  expect(withoutInvisibles('a\u00a0b\u200bc')).toBe('a bc');
  expect(withInvisiblesNamed('a\u202egnp.exe')).toBe('a[U+202E]gnp.exe');
});

test('an astral character counts once', () => {
  expect(countCharacters('a🦊\ud800')).toBe(3);
});
