import { createHash } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { hexDump } from '../src/index.ts';
import { bytesOf, hexOf, isInstalled, run } from './support.ts';

const sixteenLengthsOf = (bytes, shortest) =>
  Array.from({ length: 16 }, (_, extra) => bytes.slice(0, shortest + extra));
const random = createHash('sha512').update('dump').digest();
const samples = [
  // Text columns that look like more digits, and like the frames and stars of a dump.
  ...sixteenLengthsOf(bytesOf('ab cd ef 01 23 4567 89ab cdef 00 11 22'), 17),
  ...sixteenLengthsOf(bytesOf('41A |>* 3431  <|'), 1),
  ...sixteenLengthsOf(Uint8Array.of(0x41, ...random), 17),
  ...[0, 1, 2, 7].map((tail) => bytesOf(`Run:${'\0'.repeat(200)}then${' '.repeat(176 + tail)}.`)),
];

const folder = mkdtempSync(join(tmpdir(), 'sextet-dumps-'));
for (const [index, bytes] of samples.entries()) writeFileSync(join(folder, `${index}`), bytes);
afterAll(() => rmSync(folder, { recursive: true }));

/** What a command prints for each sample. */
const dumpsBy = (command, indexes = [...samples.keys()]) =>
  run(`cd '${folder}'; for n in ${indexes.join(' ')}; do ${command} $n; printf '\\0'; done`)
    .split('\0')
    .slice(0, -1);

const SAVED_FORMS = {
  'as printed': (dump) => dump,
  'with a BOM and CRLF': (dump) => `\ufeff${dump.replaceAll('\n', '\r\n')}`,
  'indented, with blank lines': (dump) => `\n${dump.replace(/^/gm, '    ').replaceAll('\n', '\n\n')}`,
  'with line ends trimmed': (dump) => dump.replace(/ +$/gm, '').trimEnd(),
  'between prompts': (dump) => `me@box:~/src$ dump "a file.bin"\n${dump}me@box:~/src$ `,
  'in a code fence': (dump) => `\`\`\`text\n${dump}\`\`\`\n`,
};

const TOOLS = {
  xxd: [
    ...[
      '',
      '-u',
      '-a',
      '-d',
      '-g0',
      '-g1',
      '-g4',
      '-g8',
      '-c1',
      '-c5',
      '-c8 -g1',
      '-c32 -g1',
      '-c256',
      '-o 4096',
    ]
      .concat(['-e', '-e -g2', '-e -g8', '-b'])
      .map((flags) => [flags, 'xxd']),
    ['-p', 'plain'],
    ['-p -u -c7', 'plain'],
    ['-i', 'literal'],
    ['-i -C', 'literal'],
    ['-i <', 'prefixed'],
  ],
  hexdump: [['-C', 'hexdump-canonical'], ...['', '-v', '-x', '-o', '-b'].map((flags) => [flags, 'hexdump'])],
  od: [
    ...[
      '',
      '-x',
      '-b',
      '-tx1',
      '-tx1z',
      '-tx2z',
      '-tx4',
      '-tx8',
      '-Ax -tx1z',
      '-Ax',
      '-Ad -tx1',
      '-tx1 -w32',
    ].map((flags) => [flags, 'od']),
    ['-An -v -tx1', 'separated'],
  ],
};

for (const [tool, variants] of Object.entries(TOOLS)) {
  describe.runIf(isInstalled(tool))(tool, () => {
    test.each(variants)(`${tool} %s reads back at every length, however it is saved`, (flags, style) => {
      // Every third sample still has every length modulo 16.
      const indexes = [...samples.keys()].filter(
        (index) => ['', '-C', '-tx1'].includes(flags) || index % 3 === 0,
      );
      const dumps = dumpsBy(`${tool} ${flags}`, indexes);
      expect(dumps).toHaveLength(indexes.length);
      dumps.forEach((dump, index) => {
        for (const [form, save] of Object.entries(SAVED_FORMS)) {
          let outcome;
          try {
            outcome = hexOf(hexDump.parse(save(dump)));
          } catch (error) {
            outcome = error;
          }
          expect(outcome, `${form}:\n${dump}`).toBe(hexOf(samples[indexes[index]]));
        }
      });
      expect(hexDump.read(dumps[0])).toMatchObject({ style, warnings: [] });
      const isDump = !['plain', 'literal', 'prefixed', 'separated'].includes(style);
      expect(hexDump.recognize(dumps[0])).toBe(isDump ? style : undefined);
    });
  });
}

describe.runIf(isInstalled('tshark') && isInstalled('text2pcap'))('tshark', () => {
  test('the dump of each packet reads back', () => {
    const capture = `text2pcap -q -l 147 - '${folder}/all.pcap' && tshark -n -x -r '${folder}/all.pcap'`;
    const packets = run(capture, dumpsBy('od -Ax -tx1 -v').join('')).trim().split('\n\n');
    expect(packets.map((dump) => hexOf(hexDump.parse(dump)))).toEqual(samples.map(hexOf));
  });
});

describe.runIf(isInstalled('xxd'))('beside xxd', () => {
  test.each([
    ['xxd', {}],
    ['xxd -u -c7 -o 255', { case: 'upper', columns: 7, startOffset: 255 }],
  ])('format writes what %s writes', (command, options) => {
    expect(samples.map((bytes) => hexDump.format(bytes, options))).toEqual(dumpsBy(command));
  });

  test('format writes the array that xxd -i writes', () => {
    const arrays = dumpsBy('xxd -i').map((array) => array.replace(/__\d+/g, 'data'));
    expect(samples.map((bytes) => hexDump.format(bytes, { style: 'c-array' }))).toEqual(arrays);
  });

  test('a dump whose spaces were squeezed by a web page keeps its text out of the data', () => {
    dumpsBy('xxd').forEach((dump, index) => {
      expect(hexOf(hexDump.parse(dump.replace(/ +/g, ' '))), dump).toBe(hexOf(samples[index]));
    });
  });
});
