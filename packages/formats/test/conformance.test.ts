import { CodecError } from 'sextet';
import { describe, expect, test } from 'vitest';
import { parseMediaType, serializeMediaType } from '../src/data-url/media-type.ts';
import { charset, dataUrl } from '../src/index.ts';
import { conformance, readConformance } from './support.ts';

describe.runIf(conformance)('web-platform-tests', () => {
  test('every data URL gives what Fetch gives', () => {
    const rows = JSON.parse(readConformance('wpt/data-urls.json'));
    expect(rows.length).toBeGreaterThan(70);
    for (const [url, mediaType, bytes] of rows) {
      if (mediaType === null) expect(() => dataUrl.parse(url), url).toThrow(CodecError);
      else expect(dataUrl.parse(url), url).toMatchObject({ mediaType, bytes: new Uint8Array(bytes) });
    }
  });

  test('every forgiving Base64 case holds as the body of a data URL', () => {
    for (const [body, bytes] of JSON.parse(readConformance('wpt/base64.json'))) {
      const read = () => dataUrl.parse(`data:;base64,${body}#`).bytes;
      if (bytes === null) expect(read, body).toThrow(CodecError);
      else expect(read(), body).toEqual(new Uint8Array(bytes));
    }
  });

  test('every media type is parsed and serialized as the standard says', () => {
    const rows = JSON.parse(readConformance('wpt/mime-types.json')).filter((row) => typeof row === 'object');
    expect(rows.length).toBeGreaterThan(70);
    for (const { input, output } of rows) {
      const type = parseMediaType(input);
      expect(type ? serializeMediaType(type) : null, input).toBe(output);
    }
  });
});

describe.runIf(conformance)('the Encoding standard', () => {
  const groups = () => JSON.parse(readConformance('whatwg/encodings.json'));
  const encodings = () => groups().flatMap((group) => group.encodings);

  test('every label resolves, in any case and with spaces around it, and decodes', async () => {
    for (const { name, labels } of encodings()) {
      const wide = name.startsWith('UTF-16');
      const letter = wide ? (name === 'UTF-16LE' ? [0x41, 0] : [0, 0x41]) : [0x41];
      for (const label of labels) {
        expect(await charset.resolve(` ${label.toUpperCase()}\n`)).toBe(name.toLowerCase());
        const text = await charset.decode(new Uint8Array(letter), label, { errors: 'replace' });
        expect(text, label).toBe(name === 'replacement' ? '\ufffd' : 'A');
      }
    }
  });

  test('the menu lists every encoding that is meant for text', () => {
    const names = encodings().map(({ name }) => name.toLowerCase());
    const listed = charset.list().map(({ label }) => label);
    expect([...listed, 'replacement', 'x-user-defined'].sort()).toEqual(names.sort());
  });

  test('every byte of every single-byte index reads and writes as listed, or is refused', async () => {
    const singleByte = groups().find(({ heading }) => heading.includes('single-byte')).encodings;
    expect(singleByte).toHaveLength(28);
    for (const { name } of singleByte) {
      const index = readConformance(`whatwg/index-${name.toLowerCase().replace(/-i$/, '')}.txt`);
      const listed = new Map(
        Array.from(index.matchAll(/^ *(\d+)\t0x(\w+)/gm), ([, at, code]) => [
          128 + +at,
          Number.parseInt(code, 16),
        ]),
      );
      for (let byte = 0; byte < 256; byte++) {
        const codePoint = byte < 128 ? byte : listed.get(byte);
        const decoding = charset.decode(Uint8Array.of(0x41, byte), name);
        if (codePoint === undefined) {
          await expect(decoding).rejects.toMatchObject({ code: 'invalid-byte', offset: 1 });
        } else {
          expect(await decoding).toBe(String.fromCodePoint(0x41, codePoint));
        }
      }
      const text = String.fromCodePoint(...listed.values());
      expect(await charset.encode(text, name)).toEqual(new Uint8Array([...listed.keys()]));
    }
  });
});
