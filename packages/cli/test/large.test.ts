import { describe, expect, it } from 'vitest';
import { folder, sh } from './command.ts';
import { noise } from './noise.ts';

// Just past the 16 MiB that are repaired. The inspector's stream tests have the other cases.
const payload = noise(57 * 222_000);
const lines = payload.toString('base64').replace(/.{76}/g, '$&\r\n');

const WAYS = ['sextet decode text', 'sextet decode < text', 'cat text | sextet decode'];

describe('input over 16 MiB', () => {
  it.each(WAYS)('streams through %s', (line) => {
    folder.write('text', `\ufeff${lines}`);
    const { status, bytes, err } = sh(line);
    expect([status, bytes.equals(payload), err]).toEqual([0, true, '']);
  });

  it.each(WAYS)('places an error in %s', (line) => {
    const at = 78 * 200_000 + 9;
    folder.write('text', `${lines.slice(0, at)} ${lines.slice(at + 1)}`);
    const { status, err } = sh(`${line} -o out`);
    expect([status, folder.list()]).toEqual([1, ['text']]);
    expect(err).toMatch(/space.* at line 200001, column 10\.[\s\S]*over 16 MiB/);
  });

  it('places an error in UTF-16 that arrives in chunks of odd length', () => {
    folder.write('text', Buffer.from(`\ufeff${lines.slice(0, 78 * 150_000)}QU!`, 'utf16le'));
    expect(sh('dd if=text bs=4097 status=none | sextet decode -o out').err).toContain(
      'line 150001, column 3.\n    QU!\n',
    );
  });

  it('still gets every repair at exactly 16 MiB', () => {
    const { status, bytes } = sh('sextet decode', `"${'AAAA'.repeat(2 ** 22 - 1)}",\n`);
    expect([status, bytes.length]).toEqual([0, 3 * (2 ** 22 - 1)]);
  });
});
