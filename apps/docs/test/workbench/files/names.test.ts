import { expect, test } from 'vitest';
import { distinctNames, outputName, safeName } from '../../../src/workbench/files/names.ts';

test.each([
  ['photo.png.b64', 'png', 'photo.png'],
  ['photo.jpeg.txt', 'jpg', 'photo.jpeg'],
  ['scan.txt', 'pdf', 'scan.pdf'],
  ['notes.md.b64', 'txt', 'notes.md'],
  ['disk.iso.base64', 'bin', 'disk.iso'],
  ['photo.png.b64', 'pdf', 'photo.png.pdf'],
  ['été 2026.b64', 'txt', 'été 2026.txt'],
  [undefined, 'pdf', 'decoded.pdf'],
])('%s, holding %s, decodes to %s', (name, extension, expected) => {
  expect(outputName({ direction: 'decode', format: 'base64', extension }, name)).toBe(expected);
});

test('an encoded file keeps its name in front', () => {
  expect(outputName({ direction: 'encode', format: 'base64', extension: 'png' }, 'a.png')).toBe('a.png.b64');
});

test.each([
  ['../../etc/passwd', 'passwd'],
  ['C:\\Users\\a.txt', 'a.txt'],
  ['<b>\u202e.txt', '_b__.txt'],
  ['..', 'file'],
])('%j is saved as %s', (name, expected) => expect(safeName(name)).toBe(expected));

test('names that repeat are numbered', () => {
  expect(distinctNames(['a.txt', 'A.txt', 'a.txt', 'b', 'b'])).toEqual([
    'a.txt',
    'A (2).txt',
    'a (3).txt',
    'b',
    'b (2)',
  ]);
});
