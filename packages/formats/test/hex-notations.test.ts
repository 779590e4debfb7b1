import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { hexDump } from '../src/index.ts';
import { errorOf, hexOf } from './support.ts';

test.each([
  ['', '', 'plain'],
  ['\ufeffDEad\r\nbeef\r\n', 'deadbeef', 'plain'],
  ['dea\ndbe\nef', 'deadbeef', 'plain'],
  ['de ad\tbe\u00a0ef', 'deadbeef', 'separated'],
  ['de,ad, be;ef,', 'deadbeef', 'separated'],
  ['DE:AD:\n    BE-EF', 'deadbeef', 'separated'],
  ['0:1a:2:f', '001a020f', 'separated'],
  ['a\nb\n1c\n', '0a0b1c', 'separated'],
  ['0000 1111 2222\n0010 3333 4444', '000011112222001033334444', 'separated'],
  ['00000000 11111111\n00000004 22222222', '00000000111111110000000422222222', 'separated'],
  ['123e4567-e89b-12d3-a456-426614174000', '123e4567e89b12d3a456426614174000', 'separated'],
  ['2001:0db8:0000', '20010db80000', 'separated'],
  ['0xdeadBEEF', 'deadbeef', 'prefixed'],
  ['0xA', '0a', 'prefixed'],
  ['0x00000000 0x01', '0000000001', 'prefixed'],
  ['\\xdeadbeef', 'deadbeef', 'prefixed'],
  ['0x100x00X2f', '10002f', 'prefixed'],
  ['0xde ad 0x0', 'dead00', 'prefixed'],
  ['\\xde\\xad', 'dead', 'prefixed'],
  ['$de,$a', 'de0a', 'prefixed'],
  ['0x01, 0x02, // first\n0x03, /* last */ 0x04', '01020304', 'prefixed'],
  ['static const uint8_t key[3] = { 0x1, /* 0x99 } */ 0XFFu, 10, }; // end', '01ff0a', 'literal'],
  ['let key: [u8; 2] = [0xde_u8, 0xadu8];', 'dead', 'literal'],
  ['const KEY: &[u8] = &[\n    0xde, // first\n    0xad,\n];', 'dead', 'literal'],
  ['vec![16, 32]', '1020', 'literal'],
  ['[104, 105]', '6869', 'literal'],
  ['[de, ad, 0]', 'dead00', 'literal'],
  ['[0x10, 16]', '1010', 'literal'],
  ['key := []byte{0xde, 0xad}', 'dead', 'literal'],
  ['byte[] key = new byte[] { (byte) 0xde, 0x2d };', 'de2d', 'literal'],
  ['new Uint8Array([0xde, 0xad])', 'dead', 'literal'],
  ['bytes([0xde, 0xad])', 'dead', 'literal'],
  ["bytearray(b'ab\\'\\xff')", '616227ff', 'literal'],
  ["b'dead'", '64656164', 'literal'],
  ["key = (b'a=\\x00'\n       b'b')", '613d0062', 'literal'],
  ['buf =  b""\nbuf += b"\\xde"\nbuf += b"\\xad"', 'dead', 'literal'],
  ['char *s = "\\xde"\n  "\\xad";', 'dead', 'literal'],
  ["bytes.fromhex('de ad')", 'dead', 'literal'],
  ["['0xde', '0xa']", 'de0a', 'literal'],
  ['"dead"', 'dead', 'literal'],
  ['<Buffer de ad>', 'dead', 'literal'],
  ['PS C:\\Users\\me> cat key\r\ndead\r\nPS C:\\Users\\me> ', 'dead', 'plain'],
])('%j is %s', (text, hex, style) => {
  const reading = hexDump.read(text);
  expect([hexOf(reading.bytes), reading.style]).toEqual([hex, style]);
  expect(hexDump.recognize(text)).toBeUndefined();
});

test.each([
  ['f', 'invalid-length', 0],
  ['deadbeef\n1', 'invalid-length', 9],
  ['dead beef 1', 'invalid-length', 10],
  ['de adb ef', 'invalid-length', 5],
  ['0x1f4', 'invalid-length', 4],
  ['\\xde\\xa', 'invalid-length', 6],
  ['\\x48ab\\x65', 'invalid-character', 4],
  ['de ag', 'invalid-character', 4],
  ['de\u200bad', 'invalid-character', 2],
  ['0xde, 0x', 'malformed', 6],
  ['2001:0db8::0001', 'invalid-character', 10],
  ['12, -34', 'invalid-character', 4],
  ['00 00\n*\n01', 'malformed', 6],
  ['Key\ndead', 'invalid-character', 0],
  ['[10, 20]', 'malformed', 1],
  ['{0x01, 010}', 'malformed', 7],
  ['{0x01, 0x100}', 'overflow', 7],
  ['{0x01, 0x02', 'malformed', 11],
  ['{0x01}, {0x02}', 'invalid-character', 8],
  ['[0x01; 4]', 'invalid-character', 5],
  ["b'ab", 'malformed', 4],
  ["b'a\\xf'", 'invalid-escape', 3],
  ['<Buffer de ad ... 5 more bytes>', 'invalid-character', 14],
  ['char a[] = {0x01};\nint a_len = 2;', 'malformed', 19],
])('%j is refused as %s at %i', (text, code, offset) => {
  expect(errorOf(() => hexDump.parse(text))).toMatchObject({ code, offset });
});

test('every style that is written reads back', async () => {
  const options = fc.record({
    style: fc.constantFrom('xxd', 'plain', 'spaced', 'c-array'),
    columns: fc.integer({ min: 0, max: 40 }),
    case: fc.constantFrom('lower', 'upper'),
    startOffset: fc.nat(2 ** 31),
  });
  const data = fc.oneof(
    fc.uint8Array({ size: 'medium' }),
    fc
      .array(fc.constantFrom(0, 0x20, 0x2e, 0x31, 0x33, 0x61), { size: 'medium' })
      .map((all) => new Uint8Array(all)),
  );
  await fc.assert(
    fc.property(data, options, (bytes, chosen) => {
      expect(hexDump.parse(hexDump.format(bytes, chosen))).toEqual(bytes);
    }),
  );
});
