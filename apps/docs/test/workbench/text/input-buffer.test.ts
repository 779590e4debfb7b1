import { expect, test } from 'vitest';
import { InputBuffer } from '../../../src/workbench/text/input-buffer.ts';

function type(buffer: InputBuffer, text: string) {
  for (const character of text) {
    const { end } = buffer.selection.value;
    buffer.edit({ start: end, end, text: character }, 'typing');
  }
}

test('undo gives back the exact text, word by word', () => {
  const buffer = new InputBuffer();
  buffer.replace('\ufeffa\r\nb\r');
  type(buffer, 'one two');
  buffer.undo();
  expect(buffer.text.value).toBe('\ufeffa\r\nb\rone ');
  buffer.undo();
  expect(buffer.text.value).toBe('\ufeffa\r\nb\r');
  buffer.redo();
  buffer.redo();
  expect(buffer.text.value).toBe('\ufeffa\r\nb\rone two');
});

test('typing over the whole text is a step of its own', () => {
  const buffer = new InputBuffer();
  type(buffer, 'secret');
  buffer.edit({ start: 0, end: 6, text: 'x' }, 'typing');
  buffer.undo();
  expect(buffer.text.value).toBe('secret');
});

test('opening files and clearing them can both be undone', () => {
  const buffer = new InputBuffer('typed');
  const file = new File(['x'], 'x.txt');
  buffer.open([file]);
  buffer.replace('');
  buffer.undo();
  expect(buffer.files.value).toEqual([file]);
  buffer.undo();
  expect([buffer.text.value, buffer.files.value]).toEqual(['typed', []]);
});

test('several edits are one step, and a new edit ends redo', () => {
  const buffer = new InputBuffer('"abc"');
  buffer.editAll([
    { start: 0, end: 1, text: '' },
    { start: 4, end: 5, text: '=' },
  ]);
  expect(buffer.text.value).toBe('abc=');
  buffer.undo();
  expect(buffer.text.value).toBe('"abc"');
  buffer.replace('other');
  buffer.redo();
  expect(buffer.text.value).toBe('other');
});
