import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { findEdit, toTextOffset, toView, viewOffsets, wholeSlice } from '../../../src/workbench/text/view.ts';

const texts = fc.string({ unit: fc.constantFrom('a', 'b', '\r', '\n', '\r\n', '\ufeff', '\u2028', '🦊') });

test('the view holds nothing that an editor would rewrite', () => {
  expect(toView('\ufeffa\r\nb\rc\n\u2028')).toBe('\u200ba\nb\nc\n\u200b');
});

test('an offset in the view maps to the same place in the text, and back', async () => {
  await fc.assert(
    fc.property(texts, fc.nat(), (text, seed) => {
      const offset = seed % (toView(text).length + 1);
      const at = toTextOffset(text, offset);
      expect(toView(text.slice(0, at))).toBe(toView(text).slice(0, offset));
      expect(toView(text.slice(at))).toBe(toView(text).slice(offset));
      expect(viewOffsets(text)(at)).toBe(offset);
    }),
  );
});

test('the edit found turns one text into the other, wherever the caret is', async () => {
  await fc.assert(
    fc.property(texts, texts, fc.nat(20), fc.nat(20), (before, after, caret, selectionStart) => {
      const { start, end, text } = findEdit(before, after, Math.min(caret, after.length), selectionStart);
      expect(before.slice(0, start) + text + before.slice(end)).toBe(after);
    }),
  );
});

test('the caret tells which of two line breaks was deleted', () => {
  expect(findEdit('a\n\nb', 'a\nb', 1, 2)).toEqual({ start: 1, end: 2, text: '' });
  expect(findEdit('a\n\nb', 'a\nb', 2, 3)).toEqual({ start: 2, end: 3, text: '' });
});

test('a slice never splits a character', () => {
  expect(wholeSlice('a🦊b', 0, 2)).toBe('a');
  expect(wholeSlice('a🦊b', 2, 4)).toBe('🦊b');
});
