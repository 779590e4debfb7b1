import { expect, test } from 'vitest';
import { hexDump } from '../src/index.ts';

const hexOf = (text, options) => Buffer.from(hexDump.parse(text, options)).toString('hex');

test.each([
  ['xxd -e -g2 with nothing printable', '00000000: 0100 0302                                ....', /xxd -e/],
  ['od -tu1 with no 8 or 9', '0000000 104 101 100\n0000003', /od -tu1/],
  ['a row that ends with digits that spell its start', '00000000: 3331 31', /text column/],
  ['a lone digit among padded bytes', '0a 48 6 6c', /digit may have been lost/],
])('%s gets a warning', (_, text, message) => {
  expect(hexDump.read(text).warnings).toMatchObject([{ message: expect.stringMatching(message) }]);
});

test.each([
  '00000000: 0100 0361                                ...a',
  '0000000 150 040 012\n0000003',
  '00000000: 3331  31',
  '48 a d 6c',
])('%j has one reading', (text) => {
  expect(hexDump.read(text).warnings).toEqual([]);
});

test.each([
  `0000000${' '.repeat(16)}\n0000004\n`,
  '0000000\n*\n0000060\n',
  `0000000${' '.repeat(64)}\n0000020   a   b\n0000022\n`,
])('od -c of spaces, %j, is refused', (text) => {
  expect(() => hexDump.parse(text)).toThrow(/dump/i);
});

test.each([
  ['a short last row after two spaces', '0x0000:  6162 6364  abcd\n0x0004:  65         e', '6162636465'],
  ['010 Editor', '0000h: 61 62 31 32  ab12\n0004h: 33           3', '6162313233'],
  ['010 Editor without colons', '0000h  61 62  ab\n0002h  63     c', '616263'],
  ['010 Editor past 64 KiB', 'FFFEh: 61 62  ab\n1:0000h: 63     c', '616263'],
  ['UltraEdit', '00000000h: 61 62 63 ; abc', '616263'],
])('%s is read', (_, text, hex) => {
  expect(hexOf(text)).toBe(hex);
});

test('listRadix settles a list that could be in either base', () => {
  expect([10, 16].map((listRadix) => hexOf('[79 82]', { listRadix }))).toEqual(['4f52', '7982']);
});

test.each(['[-1, 200]', '[-129, 1]', '[12, 34, 1000]'])('%s is not a list of bytes', (text) => {
  expect(() => hexDump.parse(text)).toThrow(expect.objectContaining({ code: 'overflow' }));
});
