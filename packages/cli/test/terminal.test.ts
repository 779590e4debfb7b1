import { describe, expect, it } from 'vitest';
import { folder, onLinux, sh } from './command.ts';

/** Runs a line with a terminal for its output, and gives all that the terminal got. */
function onTerminal(line) {
  folder.write('line.sh', line);
  return sh('script --quiet --return --command "sh line.sh" /dev/null');
}

describe.runIf(onLinux)('on a terminal', () => {
  it('prints text', () => {
    expect(onTerminal('sextet decode -t Y2Fmw6kNCg==')).toMatchObject({ status: 0, out: 'café\r\r\n' });
  });

  it.each([
    ['binary', 'wMHC'],
    ['an escape sequence', 'G1sySg=='],
  ])('keeps %s off it', (_, text) => {
    const { status, out } = onTerminal(`NO_COLOR=1 sextet decode -t ${text}`);
    expect(status).toBe(2);
    expect(out).toMatch(/^sextet: error: [ -~\r\n]*-o FILE[ -~\r\n]*$/);
  });

  it('shows the help when there is no input', () => {
    expect(onTerminal('sextet')).toMatchObject({ status: 0, out: expect.stringContaining('Usage:') });
  });

  it('prints anything when asked with -o -', () => {
    expect(onTerminal('sextet decode -t G1sySg== -o -').out).toBe('\x1b[2J');
  });

  it('uses colour, except under NO_COLOR', () => {
    expect(onTerminal('sextet inspect -c base64 -t Zm!9v').out).toContain('\x1b[31merror:');
    expect(onTerminal('NO_COLOR=1 sextet inspect -c base64 -t Zm!9v').out).not.toContain('\x1b');
  });

  it('shows progress on long work, and clears it', () => {
    const feed = 'printf abc; until [ -s out ]; do sleep 0.05; done; sleep 0.6; printf def';
    expect(onTerminal(`{ ${feed}; } | sextet encode > out`).out).toMatch(/^\rsextet: read 6 bytes\r +\r$/);
  });
});
