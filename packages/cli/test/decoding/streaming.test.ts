import * as fc from 'fast-check';
import { codecs } from 'sextet';
import { describe, expect, it, vi } from 'vitest';
import { planFor } from '../../src/decoding/plan.ts';
import { repairFor } from '../../src/decoding/repairing.ts';
import { decodeStreaming } from '../../src/decoding/streaming.ts';
import { gather } from '../../src/io/reader.ts';
import { tell } from '../../src/report/messages.ts';
import { noise } from '../noise.ts';

vi.mock('../../src/report/messages.ts');

/** Gives the text in chunks that all share one buffer, as the real input does. */
async function stream(text, flags = {}, size = 4099) {
  const bytes = Buffer.from(text);
  function* read() {
    const buffer = Buffer.alloc(size);
    for (let at = 0; at < bytes.length; at += size) yield buffer.subarray(0, bytes.copy(buffer, 0, at));
  }
  return gather(decodeStreaming({ repeatable: false, read }, planFor(flags)));
}

const payload = noise(57 * 1200 + 1);
const oneLine = payload.toString('base64');
const lines = `${oneLine.replace(/.{76}/g, '$&\n')}\n`;
const armour = (body, label = 'DATA') => `-----BEGIN ${label}-----\n${body}-----END ${label}-----\n`;
const pgp = (checksum) => armour(`Comment: test\n\n${lines}=${checksum}\n`, 'PGP ARMORED FILE');
const hex = (bytes) => bytes.toString('hex');

describe('streamed decoding', () => {
  it.each([
    ['one line', oneLine],
    ['unpadded base64url', payload.toString('base64url')],
    ['blank lines', `\n\n${lines.replaceAll('\n', '\r\n\r\n')}`],
    ['UTF-16LE', Buffer.from(`\ufeff${lines}`, 'utf16le')],
    ['UTF-16BE without a mark', Buffer.from(lines, 'utf16le').swap16()],
    [
      'joined pieces',
      payload.subarray(0, 40_000).toString('base64') + payload.subarray(40_000).toString('base64'),
    ],
    ['a data URL', `data:image/png;base64,${oneLine}\n`],
    ['PEM among other text', `Subject: x\n${armour(`Proc-Type: 4,ENCRYPTED\n\n${lines}`)}Regards\n`],
    // The checksum is GnuPG's.
    ['PGP armour', pgp('TwsS')],
  ])('reads %s', async (_, text) => {
    for (const size of [7, 4099]) expect(hex(await stream(text, {}, size))).toBe(hex(payload));
  });

  it('reads the block that was picked', async () => {
    expect(hex(await stream(armour('Zm9v\n') + armour(lines) + armour('Zg==\n'), { block: '2' }))).toBe(
      hex(payload),
    );
  });

  it.each(Object.keys(codecs).filter((name) => name !== 'base58'))('reads what %s writes', async (codec) => {
    const data = payload.subarray(1);
    const text = codecs[codec].encode(data, { wrap: 75, finalNewline: true });
    expect(hex(await stream(text, { codec }))).toBe(hex(data));
  });

  it.each([
    ['quotes', `"${oneLine}"`, 1, 1],
    ['a title of letters', `Attachment\n${lines}`, 1, 1],
    ['a word below', `${lines}Thanks\n`, 1202, 1],
    ['a cut inside a group', `${lines.slice(0, 77 * 1000)}QUJ`, 1001, 3],
    ['a lone symbol', `${lines.slice(0, 77 * 1000)}Q\n\n`, 1001, 1],
    [
      'a percent escape in a data URL',
      `data:;base64,${oneLine.replace(/==$/, '%3D%3D')}`,
      1,
      oneLine.length + 12,
    ],
    ['a symbol replaced by =', `${lines.slice(0, 77 * 600)}QUJ=${lines.slice(77 * 600 + 4)}`, 601, 4],
    ['a missing END line', `-----BEGIN DATA-----\n${lines}`, 1203, 1],
    ['a second block', armour(lines) + armour('Zm9v\n'), 1204, 1],
    ['a wrong checksum', pgp('AAAA'), 1205, 1],
  ])('refuses %s, at its place', async (_, text, line, column) => {
    await expect(stream(text)).rejects.toMatchObject({ status: 1, details: { place: { line, column } } });
  });

  it('warns of a file that is cut off', async () => {
    await stream(Buffer.concat([Buffer.from('%PDF-1.7'), payload]).toString('base64'));
    expect(tell).toHaveBeenLastCalledWith(expect.objectContaining({ code: 'cut-off-file' }));
  });

  it('gives the bytes that repairing gives, or an error', async () => {
    const damage = fc.constantFrom(
      '',
      ' ',
      '\n',
      '=',
      '%2B',
      '\\n',
      '"',
      '…',
      '\u200b',
      'A',
      'Word\n',
      '\nWord',
      '-',
    );
    const place = fc.oneof(
      fc.nat(80),
      fc.nat(lines.length),
      fc.nat(80).map((back) => lines.length - back),
    );
    const plan = planFor({});
    const property = fc.property(place, fc.nat(5), damage, async (at, removed, inserted) => {
      const text = Buffer.from(lines.slice(0, at) + inserted + lines.slice(at + removed));
      const streamed = await stream(text).catch((error) => void expect(error.status).toBe(1));
      if (!streamed) return;
      const { ok, bytes } = await repairFor(text, plan);
      expect([ok, streamed.equals(bytes)]).toEqual([true, true]);
    });
    await fc.assert(property);
  });
});
