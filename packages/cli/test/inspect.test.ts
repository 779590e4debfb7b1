import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { folder, sh } from './command.ts';

const token = (header, claims) =>
  `${[header, claims].map((part) => Buffer.from(part).toString('base64url')).join('.')}.c2ln`;
const HOSTILE = 'a line of text that clears \x1b[2J the screen, \x9b and turns \u202e around';

describe('sextet inspect', () => {
  it('names the layers, and -o saves the innermost payload', () => {
    const { status, out } = sh('sextet inspect -o payload', gzipSync('{"a":1}').toString('base64'));
    expect(status).toBe(0);
    expect(out).toMatch(
      /^Layers +base64 > gzip\nPayload +application\/json, utf-8, 7 bytes\n\n {2}\{"a":1\}\n$/,
    );
    expect(String(folder.read('payload'))).toBe('{"a":1}');
  });

  it('moves the report aside for -o -', () => {
    const result = sh('sextet inspect -o - -t c2V2ZW4gZ3JlZW4ga2V0dGxlcw==');
    expect(result).toMatchObject({ out: 'seven green kettles', err: expect.stringContaining('Layers') });
  });

  it('ends with status 1 and saves nothing after an error', () => {
    const { status, out } = sh('sextet inspect -c base64 -o payload', 'Zm9v\nYm!Fy');
    expect([status, folder.list()]).toEqual([1, []]);
    expect(out).toMatch(/error: .* at line 2, column 3\.\n {4}Ym!Fy\n {6}\^\n/);
  });

  it('shows binary as a short dump', () => {
    const { out } = sh('sextet inspect -c hex', 'ff00fe01c0'.repeat(1000));
    expect(out).toContain('00000000: ff00 fe01 c0ff');
    expect(out.length).toBeLessThan(1000);
  });

  it("shows a token's header and dates", () => {
    const { out } = sh('sextet inspect', token('{"alg":"HS256"}', '{"exp":86400}'));
    expect(out).toMatch(/Header +\{"alg":"HS256"\}\nExpires +1970-01-02T00:00:00Z\n/);
  });

  it.each(['', '--json'])('lets no control character through %s', (flags) => {
    const { out } = sh(
      `sextet inspect -c base64 --charset utf-8 ${flags}`,
      Buffer.from(HOSTILE).toString('base64'),
    );
    expect(out).toContain('the screen');
    expect(out).toMatch(/^[ -~\n]*$/);
  });

  it('writes JSON with bytes as Base64 and every digit of an integer', () => {
    const { out } = sh('sextet inspect --json', token('{"alg":"none","n":9007199254740993}', '{}'));
    expect(out).toContain('"n": 9007199254740993');
    expect(JSON.parse(out)).toMatchObject({
      ok: true,
      bytes: 'e30=',
      layers: [{ format: 'jwt', bytes: 'e30=', details: { signature: 'c2ln' } }],
    });
  });

  it('refuses endless input by naming its limit', () => {
    expect(sh('sextet inspect /dev/zero')).toMatchObject({
      status: 1,
      out: expect.stringContaining('64 MiB'),
    });
  });
});
