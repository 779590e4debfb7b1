import { describe, expect, it } from 'vitest';
import { sh } from './command.ts';

describe('--lines', () => {
  it('encodes one line for each, blank ones too', () => {
    expect(sh('sextet encode --lines', 'a\r\n\nb c\nlast')).toMatchObject({
      out: 'YQ==\n\nYiBj\nbGFzdA==\n',
      err: '',
    });
  });

  it('decodes one line for each, with repairs', () => {
    const { out, err } = sh('sextet decode --lines', 'YQ==\r\n\n"YiBj"\nbGFzdA');
    expect(out).toBe('a\n\nb c\nlast\n');
    expect(err).toMatch(/^sextet: repaired: .*line 3, column 1\.\n$/);
  });

  it('reads a list saved as UTF-16, and says so when encoding', () => {
    const saved = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
    expect(sh('sextet decode --lines', saved('YQ==\r\nw6k=\r\n')).out).toBe('a\né\n');
    expect(sh('sextet encode --lines', saved('a\r\né\r\n'))).toMatchObject({
      out: 'YQ==\nw6k=\n',
      err: expect.stringContaining('UTF-16LE'),
    });
  });

  it('joins lines that span chunks', () => {
    const lines = `${'x'.repeat(300_000)}\n${'short\n'.repeat(20_000)}`;
    expect(sh('sextet encode --lines | sextet decode --lines', lines).out).toBe(lines);
  });

  it('keeps a long quoted-printable value on its line', () => {
    expect(sh('sextet encode --lines -c quoted-printable', 'é'.repeat(30)).out).toBe(
      `${'=C3=A9'.repeat(30)}\n`,
    );
  });

  it.each(['', '--strict'])('stops at a bad line and names it %s', (flags) => {
    const result = sh(`sextet decode --lines ${flags}`, 'YQ==\n\nYi!Bj\nYQ==\n');
    expect(result).toMatchObject({
      status: 1,
      out: 'a\n\n',
      err: expect.stringContaining('line 3, column 3'),
    });
  });

  it('counts a repair that many lines need', () => {
    const { err } = sh('sextet decode --lines', '"YQ=="\n'.repeat(1000));
    expect(err.split('\n')).toHaveLength(5);
    expect(err).toContain('1,000 lines');
  });

  it('warns when a value would add a line, and --to keeps it on one', () => {
    expect(sh('sextet decode --lines', 'YQo=').err).toContain('line break, on line 1');
    expect(sh('sextet decode --lines --to percent', 'YQo=')).toMatchObject({ out: 'a%0A\n', err: '' });
  });

  it('refuses a line past its limit', () => {
    const result = sh('{ echo a; cat /dev/zero; } | sextet encode --lines');
    expect(result).toMatchObject({ status: 1, err: expect.stringContaining('Line 2 is longer than 16 MiB') });
  });
});
