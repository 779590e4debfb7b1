import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, test } from 'vitest';

const recipe = fileURLToPath(new URL('../recipes/openssl.sh', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'sextet-openssl-'));
afterAll(() => rmSync(folder, { recursive: true }));

function decodeFile(text) {
  writeFileSync(join(folder, 'in'), text);
  const { status } = spawnSync('bash', ['-c', '. "$0"; decode_file in out', recipe], { cwd: folder });
  return status === 0 ? readFileSync(join(folder, 'out'), 'utf8') : undefined;
}

// openssl itself exits with 0 for all of these.
describe.runIf(spawnSync('bash', ['-c', 'command -v openssl']).status === 0)('decode_file', () => {
  test.each(['YQ==Yg==', 'YQ', 'Zm9vYmF', 'Y=Q=', 'YQ=a'])('refuses %s', (text) => {
    expect(decodeFile(text)).toBeUndefined();
  });

  test.each([
    ['Zm9v\r\nYg==\r\n', 'foob'],
    ['Zm9vYmE=', 'fooba'],
    ['', ''],
  ])('decodes %j', (text, expected) => {
    expect(decodeFile(text)).toBe(expected);
  });
});
