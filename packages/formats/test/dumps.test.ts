import { describe, expect, test } from 'vitest';
import { hexDump } from '../src/index.ts';
import { bytesOf, errorOf, hexOf } from './support.ts';

const TEXT = 'ab cd ef 01 23 45 67';
const FIRST = '61 62 20 63 64 20 65 66';
const SECOND = '20 30 31 20 32 33 20 34';
const LAST = '35 20 36 37';
const lastRow = (width) => `${LAST.padEnd(width)}5 67`;

test.each([
  ['wireshark', `Frame (20 bytes):\n0000  ${FIRST} ${SECOND}   ab cd ef 01 23 4\n0010  ${lastRow(50)}\n`],
  ['wireshark', `0000   ${FIRST} ${SECOND}\n0010   ${LAST}`],
  ['wireshark', `0000   ${FIRST}  ${SECOND}   ab cd ef  01 23 4\n0010   ${lastRow(51)}`],
  ['wireshark', `0000 ${FIRST} ${SECOND} ab cd ef 01 23 4\n0010 ${lastRow(12)}`],
  ['offset-dump', `    00000000  ${FIRST}  ${SECOND}   ab cd ef  01 23 4\n    00000010  ${lastRow(51)}`],
  ['offset-dump', `0000 - ${FIRST}-${SECOND}   ab cd ef 01 23 4\n0010 - ${lastRow(50)}`],
  [
    'offset-dump',
    `\t0x0000:  6162 2063 6420 6566 2030 3120 3233 2034  ab.cd.ef.01.23.4\n\t0x0010:  3520 3637      5.67`,
  ],
  [
    'offset-dump',
    `0x7ffe10:\t${`${FIRST} ${SECOND}`.replace(/\w\w/g, '0x$&')}\n0x7ffe20:\t0x35\t0x20\t0x36\t0x37`,
  ],
  ['format-hex', `0000000000000000 ${FIRST} ${SECOND} ab cd ef 01 23 4\n0000000000000010 ${lastRow(48)}`],
  [
    'format-hex',
    `   Path: C:\\a.txt\n\n   00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F\n\n00000000   ${FIRST} ${SECOND}  ab cd ef 01 23 4\n00000010   ${lastRow(49)}    `,
  ],
  ['offset-dump', `00: ${FIRST} ${SECOND}\n10: ${LAST}`],
  ['od', `0000000    ${`${FIRST} ${SECOND}`.replaceAll(' ', '  ')}\n0000020    35  20  36  37\n0000024`],
])('a dump in the style %s reads without its text column: %j', (style, dump) => {
  expect(hexDump.read(dump)).toEqual({ bytes: bytesOf(TEXT), style, warnings: [] });
  expect(hexDump.recognize(dump)).toBe(style);
});

test('a part of a dump, from any offset, is read', () => {
  expect(hexOf(hexDump.parse('00000a30: 6162  ab'))).toBe('6162');
  expect(hexOf(hexDump.parse('00000a30  61 62  |ab|\n00000a32'))).toBe('6162');
  expect(hexOf(hexDump.parse('0a30  61 62   ab'))).toBe('6162');
});

test.each([
  ['00000000: 6162 63z4  abcd', 'invalid-character', 17],
  ['00000000: 6162 636  abcd', 'invalid-length', 15],
  ['00000000: 6162       abcd', 'malformed', 21],
  ['00000000: 6162  ab\n00000000: 6162  ab', 'malformed', 19],
  ['00000000: 6162  ab\nand more\n00000002: 6162  ab', 'malformed', 19],
  ['0000000: 6162 6364  abcd\n0000004: 6162  ab\n0000008: 6162  ab', 'malformed', 43],
  ['000z0000: 6162 6364 6566 6768  abcdefgh\n00000008: 6162  ab', 'malformed', 0],
  ['000z0000: 6162  ab\n00000002: 6162  ab', 'malformed', 0],
  ['Feed\n00000000: 6162  ab', 'malformed', 0],
  ['00000100 61 62\n00005000 63 64', 'malformed', 15],
  ['0000  61 62 63    64', 'malformed', 18],
  ['0000000 6261 0063', 'malformed', 17],
  ['0000000 6261 6463\n0000003', 'malformed', 18],
  ['0000000 6261\n0000002\n0000002 6261', 'malformed', 21],
  ['0000000 6261\n*', 'malformed', 13],
  ['0000000 777777\n0000002', 'overflow', 8],
  ['0000000   a   b\n0000002', 'malformed', 10],
  ['0000000 25185 25699\n0000004', 'malformed', 8],
  ['0000000    49\n0000001', 'malformed', 11],
  ['0000000  \\0   a\n0000002', 'malformed', 9],
  ['0000000  97  98\n0000002', 'malformed', 9],
])('%j is refused as %s at %i', (dump, code, offset) => {
  expect(errorOf(() => hexDump.parse(dump))).toMatchObject({ code, offset });
});

describe('what a dump leaves open', () => {
  const zeros = `0000000${' 0000'.repeat(8)}\n*\n`;

  test('offsets that add up in both hex and octal are refused, unless the caller says which', () => {
    expect(errorOf(() => hexDump.parse(`${zeros}0000100\n`)).reason).toMatch(/hexdump.*od/);
    expect(hexDump.parse(`${zeros}0000100\n`, { offsetRadix: 16 })).toEqual(new Uint8Array(256));
    expect(hexDump.parse(`${zeros}0000100\n`, { offsetRadix: 8 })).toEqual(new Uint8Array(64));
  });

  test('a short last row tells them apart, since only hexdump fills it with spaces', () => {
    expect(hexDump.read(`${zeros}0000100 0061      \n0000101`)).toMatchObject({
      bytes: { length: 257 },
      warnings: [],
    });
    expect(hexDump.read(`${zeros}0000100 0061\n0000101`)).toMatchObject({
      bytes: { length: 65 },
      warnings: [{ offset: 48 }],
    });
  });

  test('groups with no text to show their byte order are read as written, with a warning', () => {
    const dump = '00000000: 01020304  ....';
    expect(hexDump.read(dump)).toMatchObject({ bytes: Uint8Array.of(1, 2, 3, 4), warnings: [{ offset: 0 }] });
    expect(hexDump.read(dump, { byteOrder: 'little' })).toMatchObject({
      bytes: Uint8Array.of(4, 3, 2, 1),
      warnings: [],
    });
  });

  test('the dots in the text column tell one byte in bits from four in hex', () => {
    expect(hexOf(hexDump.parse('00000000: 00000001      .'))).toBe('01');
    expect(hexOf(hexDump.parse('00000000: 00000001      ....'))).toBe('00000001');
  });

  test('digits that were edited win over the text column, with a warning', () => {
    const reading = hexDump.read('00000000: 6162  ab\n00000002: 7878  cd');
    expect(reading).toMatchObject({ bytes: bytesOf('abxx'), warnings: [{ offset: 19, length: 18 }] });
  });
});

test('star lines are expanded only within the limit', () => {
  expect(errorOf(() => hexDump.parse('00000000  00  |.|\n*\nffffffffff'))).toMatchObject({
    code: 'too-large',
    offset: 18,
  });
  const dump = '00000000  61 62  |ab|\n*\n0000000a';
  expect(hexDump.parse(dump, { maxRepeatedBytes: 8 })).toEqual(bytesOf('ababababab'));
  expect(errorOf(() => hexDump.parse(dump, { maxRepeatedBytes: 7 })).reason).toContain('7 bytes');
});

test.each([
  ['0000000000000000  00 61 00 62  .a.b', '00610062'],
  ['0000000000000000  61 62  |ab|', '6162'],
  ['0000000000000000  34 31 20 00 20 31 34 85  41', '343120002031348541'],
])('a dump with 64-bit offsets is not taken for a cut Format-Hex table: %s', (dump, hex) => {
  expect(hexDump.read(dump)).toMatchObject({ bytes: bytesOf(hex, 'hex'), warnings: [] });
});

describe('Format-Hex of PowerShell 7.6, in a narrow window', () => {
  const RULER = `${' '.repeat(17)}00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F`;
  const FULL_ROW = '0000000000000000 44 75 6D 70 20 6D 65 3A 20 63 61 66 65 20 31 32';
  const SHORT_ROW = '0000000000000010 20 61 62'.padEnd(64);
  const table = (...lines) => `\n   Label: t.txt\n\n${lines.join('\n')}\n\n`;
  const HEADING = '          Offset Bytes'.padEnd(64);
  const UNDERLINE = `          ------ ${'-'.repeat(47)}`;

  test.each([
    [
      80,
      table(
        `${HEADING} Ascii`,
        RULER,
        `${UNDERLINE} -----`,
        `${FULL_ROW} Dump me: cafe…`,
        `${SHORT_ROW}  ab`,
      ),
    ],
    [
      66,
      table(
        `${HEADING} A`,
        `${RULER} s`,
        ...[...'cii'].map((letter) => letter.padStart(66)),
        `${UNDERLINE} -`,
        `${FULL_ROW} D`,
        SHORT_ROW,
      ),
    ],
  ])('at %i columns only its text is cut, and nothing is lost', (_, dump) => {
    const bytes = bytesOf('Dump me: cafe 12 ab');
    expect(hexDump.read(dump)).toEqual({ bytes, style: 'format-hex', warnings: [] });
  });

  test('a byte that it shows as a blank does not put the text out of step', () => {
    const dump = `${'0000000000000000 A0 85 00 A0 34 41 42'.padEnd(64)} \xa0\ufffd \xa04…`;
    expect(hexDump.read(dump)).toMatchObject({ bytes: bytesOf('a08500a0344142', 'hex'), warnings: [] });
  });

  test.each([`${FULL_ROW.slice(0, 59)}…`, `${FULL_ROW.slice(0, 60)}…`, '0000000000000000 34 85 4…'])(
    'a row whose bytes are cut is refused at the cut: %s',
    (row) => {
      const dump = table(HEADING, RULER.slice(0, 60), 'E 0F'.padStart(21), UNDERLINE.slice(0, 60), row);
      expect(errorOf(() => hexDump.parse(dump))).toMatchObject({
        code: 'malformed',
        offset: dump.indexOf('…'),
        hint: expect.stringContaining('Out-File -Width'),
      });
    },
  );
});
