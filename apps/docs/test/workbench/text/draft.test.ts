import { expect, test } from 'vitest';
import { Draft } from '../../../src/workbench/text/draft.ts';

function type(draft: Draft, text: string) {
  for (const character of text) {
    const { end } = draft.selection.value;
    draft.edit({ start: end, end, text: character }, 'typing');
  }
}

test('undo gives back the exact text, word by word', () => {
  const draft = new Draft();
  draft.replace('\ufeffa\r\nb\r');
  type(draft, 'one two');
  draft.undo();
  expect(draft.text.value).toBe('\ufeffa\r\nb\rone ');
  draft.undo();
  expect(draft.text.value).toBe('\ufeffa\r\nb\r');
  draft.redo();
  draft.redo();
  expect(draft.text.value).toBe('\ufeffa\r\nb\rone two');
});

test('typing over the whole text is a step of its own', () => {
  const draft = new Draft();
  type(draft, 'secret');
  draft.edit({ start: 0, end: 6, text: 'x' }, 'typing');
  draft.undo();
  expect(draft.text.value).toBe('secret');
});

test('opening files and clearing them can both be undone', () => {
  const draft = new Draft('typed');
  const file = new File(['x'], 'x.txt');
  draft.open([file]);
  draft.replace('');
  draft.undo();
  expect(draft.files.value).toEqual([file]);
  draft.undo();
  expect([draft.text.value, draft.files.value]).toEqual(['typed', []]);
});

test('several edits are one step, and a new edit ends redo', () => {
  const draft = new Draft('"abc"');
  draft.editAll([
    { start: 0, end: 1, text: '' },
    { start: 4, end: 5, text: '=' },
  ]);
  expect(draft.text.value).toBe('abc=');
  draft.undo();
  expect(draft.text.value).toBe('"abc"');
  draft.replace('other');
  draft.redo();
  expect(draft.text.value).toBe('other');
});
