import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dataUrl } from '../src/index.ts';
import { bytesOf, errorOf } from './support.ts';

describe('parse', () => {
  test.each([
    ['text/plain,a', 'malformed', 0, 1],
    ['data:text/plain#a,b', 'malformed', 15, 0],
    ['  data:;base64,aG\n!k', 'invalid-character', 18, 1],
    ['data:;base64,aG%2\n1k', 'invalid-character', 15, 4],
    ['data:;base64,%61Gé', 'invalid-character', 17, 1],
    ['data:;base64,%61Gk=a', 'data-after-padding', 19, 1],
    ['data:;base64,aGkhY#x', 'invalid-length', 17, 1],
  ])('%j is refused as %s at %i', (url, code, offset, length) => {
    expect(errorOf(() => dataUrl.parse(url))).toMatchObject({ code, offset, length });
  });

  test('a BOM before the URL is named', () => {
    expect(errorOf(() => dataUrl.parse('\ufeffdata:,a')).reason).toContain('U+FEFF');
  });

  test('a media type is escaped as a URL parser escapes it', () => {
    expect(dataUrl.parse('data:a/b;c="é <";d=? <,').mediaType).toBe('a/b;c="%C3%A9 <";d="?%20%3C"');
  });

  test('a media type past its limit is refused', () => {
    expect(errorOf(() => dataUrl.parse(`data:${'a'.repeat(65_536)},`)).code).toBe('too-large');
  });

  test('it tells the charset, the encoding and where the body starts', () => {
    expect(dataUrl.parse('DATA:text/html; Charset="koi8-r" ; BASE64 ,aGk#top ')).toEqual({
      mediaType: 'text/html;charset=koi8-r',
      charset: 'koi8-r',
      encoding: 'base64',
      bodyOffset: 43,
      bytes: bytesOf('hi'),
      fragment: 'top',
    });
  });

  test("it gives the bytes that the platform's fetch gives", async () => {
    const piece = fc.constantFrom(...'aGk=%41 \t\n#?/.é,"\ud800', '%3D', '%2', '..');
    const body = fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(''));
    await fc.assert(
      fc.property(fc.constantFrom('', 'a/b', '/', 'a/b?x'), body, async (type, text) => {
        const url = `data:${type},${text}`;
        const response = await fetch(url).catch(() => undefined);
        if (response) expect(dataUrl.parse(url).bytes).toEqual(new Uint8Array(await response.arrayBuffer()));
        else expect(errorOf(() => dataUrl.parse(url)).code).toBe('malformed');
      }),
    );
  });
});

describe('format', () => {
  test.each([
    ['hi', 'data:text/plain;base64,aGk='],
    ['é', 'data:text/plain;charset=utf-8;base64,w6k='],
    ['{}', 'data:application/json;base64,e30='],
    ['\0\x01\x02', 'data:application/octet-stream;base64,AAEC'],
    ['', 'data:application/octet-stream;base64,'],
  ])('the type of %j is detected', (text, url) => {
    expect(dataUrl.format(text)).toBe(url);
  });

  test('a media type cannot break out of CSS or HTML', () => {
    const mediaType = 'a/b;x="\\"></style>&"';
    expect(dataUrl.format('', { mediaType, as: 'css' })).toBe(
      'url("data:a/b;x=\\22 \\5c \\22 >\\3c /style>&\\22 ;base64,")',
    );
    expect(dataUrl.format('', { mediaType, as: 'html' })).toBe(
      '<img src="data:a/b;x=&#34;\\&#34;&#62;&#60;/style&#62;&#38;&#34;;base64," alt="">',
    );
  });

  test.each(['png', 'a/b;x="1,2"', 'a/b#c', 'a/b;x=é'])('the media type %j is refused', (mediaType) => {
    expect(() => dataUrl.format('', { mediaType })).toThrow(RangeError);
  });

  test('every form reads back, and the shortest is the shorter of the two', async () => {
    const data = fc.oneof(fc.uint8Array(), fc.string().map(bytesOf));
    await fc.assert(
      fc.property(data, fc.constantFrom('url', 'css', 'html'), (bytes, as) => {
        const forms = ['base64', 'percent', 'shortest'].map((encoding) =>
          dataUrl.format(bytes, { mediaType: 'a/b', as, encoding }),
        );
        for (const form of forms) {
          const url = as === 'url' ? form : form.split('"')[1];
          expect(url).not.toMatch(/[<>\\&'#]/);
          expect(dataUrl.parse(url)).toMatchObject({ mediaType: 'a/b', bytes });
        }
        expect(forms[2].length).toBe(Math.min(forms[0].length, forms[1].length));
      }),
    );
  });
});
