import { describe, expect, it } from 'vitest';
import { folder, sh } from './command.ts';

const PEM = (body) => `-----BEGIN DATA-----\n${body}\n-----END DATA-----\n`;

describe('sextet decode', () => {
  it.each([
    ['line breaks', 'Zm9v\r\nYg==\n\n', 'foob'],
    ['a byte order mark', '\ufeffZm9v', 'foo'],
    ['UTF-16', Buffer.from('\ufeffZm9v\r\n', 'utf16le'), 'foo'],
    ['the other alphabet without padding', 'YT8_Pw', 'a???'],
    ['nothing', '', ''],
  ])('needs no note for %s', (_, input, out) => {
    expect(sh('sextet decode', input)).toMatchObject({ status: 0, out, err: '' });
  });

  it('notes a repair and its place on standard error', () => {
    const { status, out, err } = sh('sextet decode', 'Zm9v\nYg%3D%3D');
    expect([status, out]).toEqual([0, 'foob']);
    expect(err).toMatch(/^sextet: repaired: .*percent.* at line 2, column 3\.\n$/);
  });

  it.each([
    ['UTF-8', Buffer.from('\ufeffZm9v\r\nYm!Fy')],
    ['UTF-16', Buffer.from('\ufeffZm9v\r\nYm!Fy', 'utf16le')],
  ])('shows line, column and a caret for an error in %s', (_, input) => {
    const { status, out, err } = sh('sextet decode', input);
    expect([status, out]).toEqual([1, '']);
    expect(err).toMatch(/"!".* at line 2, column 3\.\n {4}Ym!Fy\n {6}\^\n {2}\S/);
  });

  it('as -d, warns that it took its value out of a larger document', () => {
    const page = '<html><body><h1>Bad gateway</h1><p>Trace: c2V2ZW4gZ3JlZW4ga2V0dGxlcw==</p></body></html>';
    expect(sh('sextet -d', page).err).toMatch(/^sextet: warning: .*\n.*larger document/);
    expect(sh('sextet decode', page).err).not.toContain('warning');
    expect(sh('sextet -d', '"Zm9v"').err).not.toContain('warning');
  });

  it('shows only a short excerpt, with controls spelled out', () => {
    const { err } = sh('sextet decode --strict', `${'A'.repeat(400)}\x1b[2J\u202e${'B'.repeat(400)}`);
    expect(err).toContain(`…${'A'.repeat(24)}\\x1B[2J\\u{202E}${'B'.repeat(20)}…\n${' '.repeat(29)}^^^^\n`);
  });

  it.each([
    ['--strict', 'Zm9v\r\nYg==\n', 'foob'],
    ['--mode forgiving', 'Zm9v Yh', 'foob'],
    ['--mode lenient', 'Zg==Zg=', 'ff'],
    ['--strict -i', 'Zm*9 v', 'foo'],
    ['-i', 'data:;base64,Zm*9vYg%3D%3D', 'foob'],
    ['-c percent --strict', 'a%20\r\nb\n', 'a \r\nb'],
    ['-c percent --flavor form', 'a+b\n', 'a b'],
    ['-c ascii85 --strict --delimiters', '<~AoDTs~>\n', 'foob'],
    ['--block 2', PEM('Zm9v') + PEM('YmFy'), 'bar'],
    ['--charset shift_jis', 'k/qWew==', '日本'],
    ['-c hex --to base64url --padding -n', 'fb:ff', '-_8='],
  ])('obeys %s', (flags, input, out) => {
    expect(sh(`sextet decode ${flags}`, input)).toMatchObject({ status: 0, out });
  });

  it.each([
    ['--strict', 'Zm9v\nYm Fy', /U\+0020.* line 2, column 3/],
    ['--strict', 'Z!9v Yg==', /"!".* line 1, column 2/],
    ['--strict', 'Zm9vYg\n', /Missing padding/],
    ['--strict', Buffer.from('\ufeffZm9v', 'utf16le'), /saved as UTF-16LE/],
    ['--mode forgiving', '"Zm9v"', /line 1, column 1/],
    ['-c percent --strict', 'ab\r\n\r\nc%zz', /line 3, column 2/],
    ['', PEM('Zm9v') + PEM('YmFy'), /--block N/],
    ['--charset utf-8', 'Yf8=', /offset 1 of the decoded bytes/],
  ])('refuses with %j what it must', (flags, input, message) => {
    expect(sh(`sextet decode ${flags}`, input)).toMatchObject({
      status: 1,
      err: expect.stringMatching(message),
    });
  });

  it('loads no other file for short valid input, but does for a repair', () => {
    folder.write('count.cjs', "process.on('exit', () => console.log(Object.keys(require.cache).length));");
    const loaded = (text) => Number(sh(`NODE_OPTIONS='-r ./count.cjs' sextet -d -o /dev/null`, text).out) - 2;
    expect(loaded('aGVsbG8=\n')).toBe(0);
    expect(loaded('"aGVsbG8="')).toBeGreaterThan(0);
  });

  it('warns of a file that is cut off, and still writes it', () => {
    const { status, err } = sh(
      'sextet decode -o cut.png',
      'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4',
    );
    expect([status, folder.read('cut.png').length]).toEqual([0, 42]);
    expect(err).toMatch(/warning: .*PNG/);
  });
});
