import { codecNames, codecs } from 'sextet';
import { describe, expect, it } from 'vitest';
import { decodeRawChunks, gather, sampleFile } from '../../src/stream.ts';
import { inChunks, noise, pemBlock, streamed, wrap } from './support.ts';

const payload = noise(57 * 1200 + 1);
const oneLine = payload.toString('base64');
const lines = wrap(oneLine);
const pgp = (checksum) => pemBlock(`Comment: test\n\n${lines}=${checksum}\n`, 'PGP ARMORED FILE');
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const joined = payload.subarray(0, 40_000).toString('base64') + payload.subarray(40_000).toString('base64');
const codes = ({ findings }) => findings.map(({ code }) => code);

describe('decodeChunks', () => {
  it.each([
    ['one line', oneLine, []],
    ['unpadded base64url', payload.toString('base64url'), ['other-alphabet', 'missing-padding']],
    ['blank lines', `\n\n${lines.replaceAll('\n', '\r\n\r\n')}`, []],
    ['indented lines', lines.replace(/^(?=.)/gm, '  '), []],
    ['a byte order mark', `\ufeff${lines}`, []],
    ['UTF-16LE', utf16(lines), []],
    ['UTF-16LE with a one-byte newline after it', Buffer.concat([utf16(lines), Buffer.from('\n')]), []],
    ['UTF-16BE without a mark', Buffer.from(lines, 'utf16le').swap16(), []],
    ['joined pieces', joined, ['joined-pieces']],
    ['mixed alphabets', oneLine.replaceAll('+', '-'), ['mixed-alphabets']],
    ['a data URL', `data:image/png;base64,${oneLine}\n`, ['data-url-prefix']],
    [
      'PEM among other text',
      `Subject: x\n${pemBlock(`Proc-Type: 4,ENCRYPTED\n\n${lines}`)}Regards\n`,
      ['pem-armour'],
    ],
    // The checksum is GnuPG's.
    ['PGP armour', pgp('TwsS'), ['pem-armour']],
    ['PGP armour with a wrong checksum', pgp('AAAA'), ['checksum-mismatch', 'pem-armour']],
  ])('reads %s', async (_, text, expected) => {
    for (const size of [13, 4099]) {
      const result = await streamed(text, {}, size);
      expect([result.error, result.bytes?.equals(payload), codes(result)]).toEqual([
        undefined,
        true,
        expected,
      ]);
    }
  });

  it('reads the block that was picked', async () => {
    const chain = pemBlock('Zm9v\n') + pemBlock(lines) + pemBlock('Zg==\n');
    expect((await streamed(chain, { block: 2 })).bytes.equals(payload)).toBe(true);
    expect(String((await streamed(chain, { block: 3 })).bytes)).toBe('f');
    expect((await streamed(chain, { block: 4 })).error.message).toBe(
      'There is no PEM block 4: the last is 3',
    );
  });

  it.each(codecNames.filter((name) => name !== 'base58'))('reads what %s writes', async (codec) => {
    const data = payload.subarray(1);
    const text = codecs[codec].encode(data, { wrap: 75, finalNewline: true });
    expect((await streamed(text, { codec })).bytes.equals(data)).toBe(true);
  });

  const cut = 77 * 1000;
  it.each([
    ['quotes', `"${oneLine}"`, 0],
    ['a title of letters', `Attachment\n${lines}`, 0],
    ['a word below', `${lines}Thanks\n`, lines.length],
    ['a word below full lines and a blank one', `${lines.slice(0, cut)}\nBest\n`, cut + 1],
    ['a cut inside a group', `${lines.slice(0, cut)}QUJ`, cut + 2],
    ['a lone character', `${lines.slice(0, cut)}Q\n\n`, cut],
    ['a space', `${lines.slice(0, cut + 5)} ${lines.slice(cut + 6)}`, cut + 5],
    ['a percent escape', `data:;base64,${oneLine.replace(/==$/, '%3D%3D')}`, oneLine.length + 11],
    ['a second block', pemBlock(lines) + pemBlock('Zm9v\n'), pemBlock(lines).length],
    ['an error in UTF-16', utf16(`é€\n${pemBlock(`${lines.slice(0, cut)}!`)}`), 2 + 2 * (3 + 21 + cut)],
    ['cut-off UTF-16', Buffer.concat([utf16(lines), Buffer.from('A')]), 2 + 2 * lines.length],
  ])('refuses %s, at its offset in the file', async (_, text, offset) => {
    expect((await streamed(text)).error).toMatchObject({ severity: 'error', offset });
  });

  it('warns of a word right below a full line, which may be data', async () => {
    expect((await streamed(`${lines.slice(0, cut)}Best\n`)).findings).toMatchObject([
      { code: 'ambiguous', severity: 'warning', offset: cut },
    ]);
  });

  it('warns of Base64 that was lower-cased', async () => {
    const text = Buffer.from('Pears keep best in a cool and dark room. '.repeat(900)).toString('base64');
    expect(codes(await streamed(text.toLowerCase()))).toEqual(['lower-cased']);
  });

  it('warns of a file that is cut off', async () => {
    const text = Buffer.concat([Buffer.from('%PDF-1.7'), payload]).toString('base64');
    expect(codes(await streamed(text))).toEqual(['cut-off-file']);
  });

  it('leaves the body to the codec when a mode is given', async () => {
    expect((await streamed(utf16(pemBlock(lines)), { mode: 'strict' })).bytes.equals(payload)).toBe(true);
    expect((await streamed(lines, { mode: 'strict' })).error).toMatchObject({ offset: 76 });
  });
});

describe('a 33 MiB file', () => {
  const large = noise(57 * 450_000 + 1);
  const text = wrap(large.toString('base64'), 64);
  const middle = 65 * 200_000 + 30;
  const read = (file) => streamed(file, {}, 15 * 2 ** 16);

  it('is read from a PEM block with a Comment header', async () => {
    expect(text.length).toBeGreaterThan(33 * 2 ** 20);
    expect((await read(pemBlock(`Comment: backup\n\n${text}`))).bytes.equals(large)).toBe(true);
  });

  it.each([
    ['no END line', () => `-----BEGIN DATA-----\n${text}`, 'Missing END line'],
    [
      'a wrong END label',
      () => `-----BEGIN DATA-----\n${text}-----END OTHER-----\n`,
      'END label does not match the BEGIN label',
    ],
    [
      'one character replaced by =',
      () => `${text.slice(0, middle)}=${text.slice(middle + 1)}`,
      'Padding in the middle of the data',
    ],
    ['a last line "Best"', () => `${text}Best\n`, 'The text needs a repair'],
  ])('is refused with %s', async (_, file, message) => {
    expect((await read(file())).error).toMatchObject({ message });
  });
});

describe('decodeRawChunks', () => {
  const read = (text, options) => gather(decodeRawChunks(inChunks(text, 3), options));

  it('allows line breaks, but no other white space in strict mode', async () => {
    expect(await read('Zm9v\r\nYg==\n')).toEqual(new TextEncoder().encode('foob'));
    await expect(read('Zm9v\nYg ==')).rejects.toMatchObject({ finding: { offset: 7 } });
  });

  it('says when the file was saved as UTF-16', async () => {
    await expect(read(utf16('Zm9v'))).rejects.toMatchObject({
      finding: { hint: expect.stringContaining('UTF-16LE') },
    });
  });
});

it('sampleFile gives whole groups from inside the wrapper', async () => {
  const { wrapper, text } = await sampleFile(inChunks(utf16(pemBlock(`Comment: x\n\n${lines}`)), 999));
  expect([wrapper, lines.startsWith(text), text.replaceAll('\n', '').length % 40]).toEqual(['pem', true, 0]);
  expect(text.length).toBeGreaterThan(60_000);
});
