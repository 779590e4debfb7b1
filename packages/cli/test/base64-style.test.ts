import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { folder, sh } from './command.ts';
import { noise } from './noise.ts';

const hasGnuBase64 = /GNU/.test(spawnSync('base64', ['--version']).stdout?.toString() ?? '');

/** Runs the same line with each program in the place of `$b`. */
function expectSameAsGnu(line, input?) {
  const [ours, gnu] = ['sextet', 'base64'].map((program) => sh(`b=${program}; ${line}`, input));
  expect([ours.status, ours.bytes.toString('hex')]).toEqual([gnu.status, gnu.bytes.toString('hex')]);
}

describe.runIf(hasGnuBase64)('with no command word, beside GNU base64', () => {
  it.each([0, 1, 57, 58, 300_001])('encodes %i bytes in lines of 76', (length) => {
    expectSameAsGnu('$b', noise(length));
  });

  it.each([
    '-w0',
    '-w 0',
    '--wrap=0',
    '--wr 0',
    '-w 1',
    '-w10',
    '--wrap 64 data',
    'data -w 64',
    '-w 10 -w 20',
    '-',
    '-- data',
    '-i',
    '-i data',
  ])('encodes with %s', (flags) => {
    folder.write('data', noise(200));
    expectSameAsGnu(`$b ${flags}`, noise(100));
  });

  it.each([
    ['-d', 'Zm9v\nYg==\n'],
    ['-d', ''],
    ['-d', '\n'],
    ['-d', 'Zg==Zm8=\n'],
    ['--decode', 'wMHC'],
    ['--dec', 'Zm9v'],
    ['-d -w0', 'Zm9v'],
    ['-dw 76 -', 'Zm9v'],
    ['-d size', ''],
    ['-di', 'Zm*9v\r\nYg!==\r\n'],
    ['-id', 'Zm9v\0Yg=='],
    ['-d -i', 'Zm9v-YmE='],
    ['-d -i', 'Pz8/_Pz8+'],
    ['--decode --ignore-garbage', '#Zm9v#'],
    ['-d --ignore', '#Zm9v#'],
  ])('decodes with %s: %j', (flags, input) => {
    folder.write('size', 'YmFy\n');
    expectSameAsGnu(`$b ${flags}`, input);
  });

  it('decodes what GNU encodes', () => {
    expectSameAsGnu('base64 | $b -d', noise(300_001));
  });

  it('ends with the same status for bad input', () => {
    expectSameAsGnu('$b -d > /dev/null', 'Zm9v!Yg==');
  });
});

describe('with no command word', () => {
  it.each([
    ['-D', 'Zm9v', 'foo'],
    ['-b 4', 'foobar', 'Zm9v\nYmFy\n'],
    ['--break=0', 'foobar', 'Zm9vYmFy\n'],
    ['-i in -o out; cat out', '', 'Wm05diE=\n'],
    ['-d', '"Zm9vYg%3D%3D"', 'foob'],
    ['-c base16', 'hi', '6869\n'],
    ['-d -c BASE16 -t 6869', '', 'hi'],
    ['-c percent', 'a b', 'a%20b\n'],
    ['--lines -w0', 'a\nb\n', 'YQ==\nYg==\n'],
  ])('obeys %s', (flags, input, out) => {
    folder.write('in', 'Zm9v!');
    expect(sh(`sextet ${flags}`, input)).toMatchObject({ status: 0, out });
  });

  it("takes macOS's -i as naming the input, and skips nothing", () => {
    folder.write('in', 'Zm!9v');
    expect([sh('sextet -D -i in').status, sh('sextet -d -i in').out]).toEqual([1, 'foo']);
  });

  it("takes macOS's --input", () => {
    folder.write('in', 'Zm9v');
    expect([sh('sextet --input in').out, sh('sextet -D --input=in').out]).toEqual(['Wm05dg==\n', 'foo']);
    expect([sh('sextet --input in other').status, sh('sextet decode --input in').status]).toEqual([2, 2]);
  });

  it('suggests a command for a mistyped one, unless a file has that name', () => {
    expect(sh('sextet decdoe')).toMatchObject({ status: 2, err: expect.stringContaining('mean "decode"?') });
    folder.write('decdoe', 'hi');
    expect(sh('sextet decdoe').out).toBe('aGk=\n');
  });
});

describe('-i and the other Base64 alphabet', () => {
  it.each(['', '--mode lenient'])('warns where it keeps "/" as data in base64url %s', (flags) => {
    expect(sh(`sextet decode -c base64url -i ${flags}`, 'Pz8/')).toMatchObject({
      out: '???',
      err: expect.stringMatching(/warning: .*"\/"/),
    });
  });

  it('skips it with the mode that the warning names', () => {
    expect(sh('sextet decode -c base64url -i --mode forgiving', 'Zm/9v').out).toBe('foo');
  });
});
