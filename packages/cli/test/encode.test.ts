import { describe, expect, it } from 'vitest';
import { folder, onLinux, sh, start } from './command.ts';
import { noise } from './noise.ts';

describe('sextet encode', () => {
  // From RFC 4648, ZeroMQ's RFC 32, and Python's base64, quopri and urllib.
  it.each([
    ['base64', 'foob', 'Zm9vYg=='],
    ['base64url', 'a???', 'YT8_Pw'],
    ['base32', 'foob', 'MZXW6YQ='],
    ['base32hex', 'foob', 'CPNMUOG='],
    ['crockford', 'foob', 'CSQPYRG'],
    ['hex', 'foob', '666f6f62'],
    ['base58', 'Hello World!', '2NEpo7TZRRrLZSi2U'],
    ['ascii85', 'foob', 'AoDTs'],
    ['z85', 'foob', 'w]zP%'],
    ['percent', 'a é', 'a%20%C3%A9'],
    ['quoted-printable', 'a é', 'a =C3=A9='],
  ])('writes %s, which decode reads back', (codec, text, encoded) => {
    const result = sh(`sextet encode -c ${codec} | tee encoded | sextet decode -c ${codec}`, text);
    expect(result).toMatchObject({ status: 0, out: text, err: '' });
    expect(String(folder.read('encoded'))).toBe(`${encoded}\n`);
  });

  it.each([
    ['-n -t f', 'Zg=='],
    ['--no-padding -t f', 'Zg\n'],
    ['-c base64url --padding -t f', 'Zg==\n'],
    ['-w4 --crlf -t foobar', 'Zm9v\r\nYmFy\r\n'],
    ['-c hex --upper -t z', '7A\n'],
    ["-c percent --flavor form -t 'a b'", 'a+b\n'],
    ['-t --help', 'LS1oZWxw\n'],
    ["-t ''", ''],
    ['--charset windows-1252 -t 5€', 'NYA=\n'],
    ['--data-url -t é', 'data:text/plain;charset=utf-8;base64,w6k=\n'],
    ['--data-url --media-type text/css --charset koi8-r -t ж', 'data:text/css;charset=koi8-r;base64,1g==\n'],
    ["--data-url -c percent -t 'a b'", 'data:text/plain,a%20b\n'],
  ])('obeys %s', (flags, out) => {
    expect(sh(`sextet encode ${flags}`)).toMatchObject({ status: 0, out, err: '' });
  });

  it.runIf(onLinux).each([0, 57, 1_000_001])('equals GNU base64 on %i bytes', (length) => {
    folder.write('data', noise(length));
    expect(sh('cmp <(sextet encode -w 76 data) <(base64 data)')).toMatchObject({ status: 0, err: '' });
  });

  it('keeps a byte order mark and line endings', () => {
    expect(sh('sextet encode', '\ufeffa\r\n').out).toBe('77u/YQ0K\n');
  });

  it('takes input that arrives a byte at a time', async () => {
    const { child, closed } = start('encode', '--charset', 'utf-16be');
    const output = child.stdout.toArray();
    for (const byte of Buffer.from('café 🦊')) {
      child.stdin.write(Buffer.of(byte));
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
    child.stdin.end();
    expect(await closed).toEqual([0, null]);
    expect((await output).join('')).toBe('AGMAYQBmAOkAINg+3Yo=\n');
  });

  it('shows the character that a charset lacks', () => {
    const { status, err } = sh('sextet encode --charset latin1', 'ok\nçà 日 x');
    expect(status).toBe(1);
    expect(err).toContain('at line 2, column 4.\n    çà 日 x\n       ^^\n');
  });

  it('says which Latin-1 it uses, only where that matters', () => {
    expect(sh('sextet encode --charset latin1 -t é')).toMatchObject({ out: '6Q==\n', err: '' });
    expect(sh('sextet encode --charset latin1 -t €').status).toBe(1);
    expect(sh('sextet decode --charset latin1 -t 6Q==')).toMatchObject({ out: 'é', err: '' });
    expect(sh('sextet decode --charset ISO-8859-1 -t gA==')).toMatchObject({
      out: '€',
      err: expect.stringContaining('as windows-1252'),
    });
  });

  it('names the length that Z85 needs', () => {
    expect(sh('sextet encode -c z85 -t abc')).toMatchObject({
      status: 1,
      err: expect.stringMatching(/four|4/),
    });
  });
});
