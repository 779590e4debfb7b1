import { createHash } from 'node:crypto';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { openScratchFile } from '../../../src/workbench/files/scratch-file.ts';
import { streamFile } from '../../../src/workbench/files/stream-file.ts';
import { zip } from '../../../src/workbench/files/zip.ts';
import type { Settings } from '../../../src/workbench/settings/settings.ts';
import { runHere } from '../../../src/workbench/worker/tasks.ts';

/** More than one chunk, even before encoding. */
const payload = createHash('shake256', { outputLength: 1_000_001 }).update('sextet').digest();
const base64 = payload.toString('base64');
const wrapped = `${base64.replace(/.{76}/g, '$&\r\n')}\r\n`;

const stream = (
  content: string | Buffer,
  settings: Partial<Settings> = {},
  open = () => openScratchFile('test'),
) => streamFile({ input: new File([Buffer.from(content)], 'large'), settings }, { open, onProgress() {} });
const bytesOf = async (blob?: Blob) => Buffer.from((await blob?.arrayBuffer()) ?? new ArrayBuffer(0));

test('a binary file is encoded, with its start as an excerpt', async () => {
  const result = await stream(payload);
  expect((await result.blob?.text()) === base64).toBe(true);
  expect(result.text).toBe(base64.slice(0, 8192));
  expect(result.excerpt?.label).toBe('Excerpt: the first 256 bytes of 1.0 MB, in hex');
});

describe('a text file decodes back', () => {
  test.each([
    ['on one line', base64],
    ['with CRLF', wrapped],
    ['indented', wrapped.replace(/^/gm, '  ')],
    ['with a BOM', `\ufeff${wrapped}`],
    ['as UTF-16LE', Buffer.from(`\ufeff${wrapped}`, 'utf16le')],
    ['as UTF-16BE without a BOM', Buffer.from(wrapped, 'utf16le').swap16()],
    ['as a data URL', `data:application/octet-stream;base64,${base64}\n`],
    ['in PEM armour', `-----BEGIN DATA-----\r\n${wrapped}-----END DATA-----\r\n`],
    [
      'in PEM armour with a header',
      `-----BEGIN DATA-----\r\nComment: a backup\r\n\r\n${wrapped}-----END DATA-----\r\n`,
    ],
    ['as base64url', payload.toString('base64url')],
    ['as hex', payload.toString('hex')],
  ])('%s', async (_, content) => {
    const result = await stream(content);
    expect(result).toMatchObject({ direction: 'decode', ok: true, tone: 'success' });
    expect((await bytesOf(result.blob)).equals(payload)).toBe(true);
  });
});

describe('damage stops the stream, and is shown in an excerpt', () => {
  const at = 1_200_000;
  test.each([
    ['a foreign character', '!', 'invalid-character'],
    ['a space that may have been a plus', ' ', 'whitespace'],
  ])('%s', async (_, character, code) => {
    const result = await stream(base64.slice(0, at) + character + base64.slice(at + 1));
    expect(result).toMatchObject({ ok: false, findings: [{ code, position: 'byte offset 1,200,000' }] });
    expect(result.blob).toBeUndefined();
    expect(result.excerpt?.text[at - result.excerpt.start]).toBe(character);
  });

  test('a title line of letters', async () => {
    const result = await stream(`Attachment\r\n${wrapped}`);
    expect(result).toMatchObject({ ok: false, direction: 'decode' });
  });
});

describe('a file of 33 MiB is not offered with the wrong bytes', () => {
  const lines = createHash('shake256', { outputLength: 57 * 450_000 })
    .update('sextet')
    .digest('base64')
    .replace(/.{76}/g, '$&\n');
  const middle = 77 * 200_000;
  test.each([
    ['a PEM block with no END line', () => `-----BEGIN DATA-----\n${lines}`],
    ['a PEM block with the wrong END label', () => `-----BEGIN DATA-----\n${lines}-----END OTHER-----\n`],
    ['a character replaced by padding', () => `${lines.slice(0, middle + 3)}=${lines.slice(middle + 4)}`],
    ['a word on the last line', () => `${lines}\nBest\n`],
  ])('%s', async (_, content) => {
    const input = new File([content()], 'large');
    expect(input.size).toBeGreaterThan(33 * 2 ** 20);
    const { ok, direction, blob } = await runHere('convert', { input });
    expect({ ok, direction, blob }).toEqual({ ok: false, direction: 'decode', blob: undefined });
  });
});

test('a full disk is named as the cause', async () => {
  const write = () => {
    throw new DOMException('No space', 'QuotaExceededError');
  };
  const result = await stream(payload, {}, async () => ({ write, close: async () => new Blob() }));
  expect(result).toMatchObject({ ok: false, findings: [{ code: 'storage-full' }] });
});

test('text settings that a stream cannot apply are not dropped in silence', async () => {
  const result = await stream(payload, { charset: 'utf-16le' });
  expect(result.findings).toMatchObject([{ severity: 'warning', code: 'streamed' }]);
});

test('a zip holds every result under a name of its own', async () => {
  const entries = ['one', '', 'three'].map((text) => ({ name: 'é.b64', blob: new Blob([text]) }));
  const files = Object.entries(unzipSync(await bytesOf(await zip(entries, 'test'))));
  expect(files.map(([name, bytes]) => [name, Buffer.from(bytes).toString()])).toEqual([
    ['é.b64', 'one'],
    ['é (2).b64', ''],
    ['é (3).b64', 'three'],
  ]);
});
