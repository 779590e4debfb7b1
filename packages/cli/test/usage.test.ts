import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parseCommandLine } from '../src/arguments/parse.ts';
import { folder, sh } from './command.ts';

describe('usage', () => {
  it.each([
    ['enc file.txt', 'Did you mean "encode"?'],
    ['frobnicate file.txt', 'The commands are encode, decode'],
    ['-d --warp 4', 'Did you mean --wrap?'],
    ['decdoe', 'Did you mean "decode"?'],
    ['encode --warp 4', 'Did you mean --wrap?'],
    ['encode -d', 'Use sextet decode.'],
    ['encode --json', '--json is an option of inspect, scan and size, not of encode'],
    ['encode -w', '-w needs a value'],
    ['encode --crlf=yes', '--crlf takes no value'],
    ['encode in out', 'Name the output with -o.'],
  ])('explains "%s"', (line, text) => {
    const failure = expect.toSatisfy(({ message, details }) => `${message} ${details.hint}`.includes(text));
    expect(() => parseCommandLine(line.split(' ').filter(Boolean))).toThrow(failure);
  });

  it.each([
    ['encode -c base65', 'Choose one of base64, base64url'],
    ['encode -w -1', '--wrap needs a whole number'],
    ['encode --upper', '--upper does not apply to base64'],
    ['encode --lines -w 4', 'cannot be used together'],
    ['encode --charset klingon', 'Unknown charset "klingon"'],
    ['encode -t hello world', 'Put quotes around'],
    ['decode --strict --mode lenient', 'cannot be used together'],
    ['decode --block 0', 'from 1'],
    ['decode -w 76', 'only with --to'],
    ['size 1.5', 'whole number of bytes'],
  ])('ends with status 2 for %s', (line, text) => {
    expect(sh(`sextet ${line}`)).toMatchObject({ status: 2, out: '', err: expect.stringContaining(text) });
  });

  it("gives the package's version", () => {
    const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
    expect(sh('sextet --version')).toMatchObject({ status: 0, out: `sextet ${version}\n` });
  });
});

describe('sextet size', () => {
  it('gives the same table for a count, a file and standard input', () => {
    folder.write('file', 'x'.repeat(1024));
    const { out } = sh('sextet size 1KiB');
    expect(out).toMatch(/^1,024 bytes\n[\s\S]*\nbase64 +1368 +2 +0 +33\.6%\n[\s\S]*\npercent +at most 3072 /);
    expect(sh('sextet size file; cat file | sextet size').out).toBe(out + out);
  });

  it('counts line breaks, also as JSON', () => {
    const { sizes } = JSON.parse(sh('sextet size 58 -w 76 --crlf --json').out);
    expect(sizes[0]).toMatchObject({ codec: 'base64', length: 82, padding: 2, lineBreaks: 1 });
  });
});
