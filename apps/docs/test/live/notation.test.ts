import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { readBytes, readText, show } from '../../src/live/notation.ts';

it('spells out what is invisible, and leaves the rest', () => {
  expect(show('\ufeffé a\u200b\r\n')).toBe('‹BOM›é a‹U+200B›‹CR›‹LF›');
  expect(show({ codeUnits: [97, 0xd83e] })).toBe('a‹U+D83E›');
  expect(show({ hex: '61ff' })).toBe('61 FF');
});

it('reads back any text that it shows', async () => {
  await fc.assert(fc.property(fc.string({ unit: 'binary' }), (text) => readText(show(text)) === text));
});

it('takes what is no name of ours as it is', () => {
  expect(readText('‹quoted› ‹U+110000›')).toBe('‹quoted› ‹U+110000›');
});

it('reads hex with spaces, and nothing else', () => {
  expect(['61 FF', '6', 'xy'].map(readBytes)).toEqual([{ hex: '61ff' }, undefined, undefined]);
});
