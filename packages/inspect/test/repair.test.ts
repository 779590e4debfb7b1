import { describe, expect, test } from 'vitest';
import { repair, sniffEncoding } from '../src/index.ts';
import { chance } from './chance.ts';
import { wrap } from './encoded-texts.ts';
import { applyEdit, BOATS, base64Of, codesOf, hexOf, KETTLES, textOf, underlined } from './summary.ts';

const BARE = KETTLES.slice(0, -2);
const WRAPPED = wrap(base64Of(BOATS), 76);

describe('a repair is reported with its place in the original input', () => {
  test.each([
    ['quotes', `“${KETTLES}”`, ['“', '”']],
    ['quotes', `b'${KETTLES}'`, ["b'", "'"]],
    ['quotes', `"${KETTLES}`, ['"']],
    ['code-fence', `\`\`\`text\n${KETTLES}\n\`\`\``, ['```text', '```']],
    ['trailing-punctuation', `"${KETTLES}";\n`, [';']],
    ['trailing-punctuation', `${KETTLES}.`, ['.']],
    ['label', `API_TOKEN=${KETTLES}`, ['API_TOKEN=']],
    ['label', `  password: ${KETTLES}`, ['password: ']],
    ['label', `atob('${KETTLES}')`, ['atob(', ')']],
    ['data-url-prefix', `"data:text/plain;base64,${KETTLES}"`, ['data:text/plain;base64,']],
    ['css-url', `url('data:;base64,${KETTLES}');`, ["url('", "');"]],
    ['markup', `<img src="data:;base64,${KETTLES}">`, ['<img src="', '">']],
    ['auth-scheme', `Authorization: Bearer ${KETTLES}`, ['Authorization: Bearer ']],
    ['pem-armour', `—–BEGIN A—–\n${KETTLES}\n—–END A—–`, ['—–BEGIN A—–', '—–END A—–']],
    ['mail-quoting', `> ${BARE.slice(0, 16)}\n> ${KETTLES.slice(16)}`, ['> ', '> ']],
    ['continued-lines', `"${BARE.slice(0, 8)}" +\n  "${KETTLES.slice(8)}"`, ['" +\n  "']],
    ['shell-prompt', `${KETTLES}me@host:~$ `, ['me@host:~$ ']],
    ['title-line', `Bericht für März\n${KETTLES}`, ['Bericht für März\n']],
    ['title-line', `${KETTLES}\n\nBest regards\nSam`, ['Best regards\nSam']],
    ['percent-escapes', `"\u200b${BARE}%253D%3d"`, ['%253D', '%3d']],
    ['backslash-escapes', `${BARE}\\u003d\\u003D`, ['\\u003d', '\\u003D']],
    ['html-entities', `${BARE}&#61;&amp;#x3D;`, ['&#61;', '&amp;#x3D;']],
    ['invisible-characters', `'c2V2\u00ad${KETTLES.slice(4)}\0'`, ['\u00ad', '\0']],
    ['invisible-characters', `c2V2\u00a0${KETTLES.slice(4)}`, ['\u00a0']],
    ['invisible-characters', `c2V2%E2%80%8B${KETTLES.slice(4)}`, ['%E2%80%8B']],
    ['byte-order-mark', `\ufeff${KETTLES}`, ['\ufeff']],
    ['excess-padding', `${BARE}==%3D`, ['%3D']],
    ['trailing-bits', `"${BARE.slice(0, -1)}1=="`, ['1']],
    ['joined-pieces', '"c2V2ZW4=IGdyZWVuIGtldHRsZXM="', ['=']],
  ])('%s in %j', async (code, input, places) => {
    const { ok, bytes, canonical, findings } = await repair(input);
    expect({ ok, text: textOf(bytes), canonical }).toEqual({
      ok: true,
      text: 'seven green kettles',
      canonical: KETTLES,
    });
    const finding = findings.find((each) => each.code === code);
    expect(finding.severity).toBe('repaired');
    expect(underlined(input, finding)).toEqual(places);
  });

  test.each([
    ['UTF-8', Buffer.from(`“c2V2!ZW4g”`), 7, 1],
    ['UTF-16', Buffer.from(`\ufeff“c2V2!ZW4g”`, 'utf16le'), 12, 2],
    ['Windows-1252', Buffer.from('\x93c2V2!ZW4g\x94', 'latin1'), 5, 1],
  ])('offsets in a %s file count its bytes', async (_, file, offset, length) => {
    expect((await repair(file)).findings.at(-1)).toMatchObject({ code: 'invalid-character', offset, length });
  });

  test.each([
    [`"${BARE}"`, `"${KETTLES}"`],
    [`${BARE}%3D%3D`, KETTLES],
    ['SGVsbG9=', 'SGVsbG8='],
    ['c2V2ZW4gа2V0', 'c2V2ZW4ga2V0'],
  ])('the quick fix turns %j into %j', async (input, fixed) => {
    expect(applyEdit(input, (await repair(input)).findings.at(-1))).toBe(fixed);
  });

  test('many damaged places make one finding with a count', async () => {
    const { ok, bytes, findings } = await repair('Zm\u200b9v'.repeat(20_000));
    expect([ok, bytes.length]).toEqual([true, 60_000]);
    expect(findings).toMatchObject([
      { message: 'Removed 20,000 invisible characters', count: 20_000, offset: 2 },
    ]);
    expect(findings[0].places).toHaveLength(100);
    expect(findings[0].edit).toBeUndefined();
  });
});

describe('what has no single reading is an error, with what could be read', () => {
  test.each([
    ['c2V2ZW4gZ', 'invalid-length', 'Z', 'seven '],
    ['"c2V2ZW4g..."', 'truncated', '...', 'seven '],
    ['c2V2ZW4g…dGxlcw==', 'truncated', '…', 'seven '],
    ['c2V2ZW4g [12 more characters]', 'truncated', '[12morecharacters]', 'seven '],
    ['c2V2ZW4gZ3', 'truncated', '3', 'seven g'],
    ['c2V2ZW4gZ3=', 'truncated', '3', 'seven g'],
    ['"c2V2ZW4g', 'truncated', '', 'seven '],
    ['-----BEGIN A-----\nc2V2ZW4g', 'truncated', '', 'seven '],
    ['-----BEGIN A-----\nc2V2ZW4g\n-----END B-----', 'malformed', '-----ENDB-----', 'seven '],
    ['c2V2ZW4g*3JlZW4g', 'invalid-character', '*', 'seven '],
    ['c2V2ZW4g%41JlZW4g', 'invalid-character', '%', 'seven '],
    ['c2V2ZW4gΖ3JlZW4g', 'look-alike', 'Ζ', 'seven '],
    ['c2V2ZW4gZ3=JlZW4g', 'unexpected-padding', '=', 'seven g'],
    ['"=c2V2"', 'unexpected-padding', '=', ''],
    ['this is plain text', 'invalid-character', '', ''],
  ])('%j is %s', async (input, code, place, readable) => {
    const { ok, bytes, findings } = await repair(input);
    const error = findings.find(({ severity }) => severity === 'error');
    expect({ ok, code: error.code, text: textOf(bytes) }).toEqual({ ok: false, code, text: readable });
    expect(underlined(input, error).join('').replaceAll(' ', '')).toBe(place);
  });

  test('a line that lost a symbol is named, even where padding could hide it', async () => {
    const key = chance(3).bytes(200);
    const wrapped = Buffer.from(key).toString('base64').replace(/.{76}/g, '$&\n');
    const { bytes, findings } = await repair(wrapped.slice(0, 100) + wrapped.slice(101));
    expect(findings).toMatchObject([{ code: 'invalid-length', offset: 77, length: 75 }]);
    expect(hexOf(bytes)).toBe(hexOf(key.subarray(0, 57)));
  });

  test('a wrong OpenPGP checksum', async () => {
    const block = (sum) =>
      `-----BEGIN PGP ARMORED FILE-----\n\naGk=\n=${sum}\n-----END PGP ARMORED FILE-----`;
    expect((await repair(block('Um4c'))).ok).toBe(true);
    expect(codesOf(await repair(block('AAAA')), 'warning')).toEqual(['checksum-mismatch']);
  });

  test('several PEM blocks, unless one is picked', async () => {
    const two = ['b25l', 'dHdv']
      .map((body) => `-----BEGIN A-----\n${body}\n-----END A-----\n`)
      .join('note\n');
    expect(codesOf(await repair(two), 'error')).toEqual(['several-blocks']);
    expect(codesOf(await repair(two, { block: 3 }), 'error')).toEqual(['several-blocks']);
    expect(await repair(two, { block: 2 })).toMatchObject({ ok: true, canonical: 'dHdv' });
  });

  test('foreign characters are dropped only on request', async () => {
    const result = await repair('"c2V2*ZW4!%3D"', { foreign: 'ignore' });
    expect([textOf(result.bytes), result.findings.at(-1).code, result.findings.at(-1).count]).toEqual([
      'seven',
      'foreign-characters',
      2,
    ]);
  });
});

describe('spaces', () => {
  test.each([
    ['in even groups are white space', 'QUJD REVG R0hJ', '414243444546474849'],
    ['are plus signs where the length needs them', '3q2 7w==', 'deadbeef'],
    [
      'are plus signs where the text then reads well',
      'Pj4 Pj4 Pj4 Pj4 Pj4h',
      '3e3e3e3e3e3e3e3e3e3e3e3e3e3e21',
    ],
    ['are plus signs where the padding needs them', ' f1YN/py2lA=', 'f9fd5837fa72da50'],
    ['at the start may be a plus sign', ' /8=', 'fbff'],
    ['around the value are white space', ' 3q2+7w== ', 'deadbeef'],
  ])('%s', async (_, input, hex) => {
    const { ok, bytes } = await repair(input);
    expect([ok, hexOf(bytes)]).toEqual([true, hex]);
  });

  test.each([4, 5, 6, 7, 8])('in a run of %i are plus signs where the others are', async (length) => {
    const value = `q3+Zx81Lk${'+'.repeat(length)}Tw0b+V7eHu2/Ycs+9RdA`.padEnd(
      Math.ceil(length / 4) * 4 + 32,
      'g',
    );
    const { ok, bytes } = await repair(value.replaceAll('+', ' '));
    expect([ok, hexOf(bytes)]).toEqual([true, Buffer.from(value, 'base64').toString('hex')]);
  });

  test('in a run across a line break are plus signs where the lines are even', async () => {
    const lines = ['q3+Zx81LkTw0b+V7', 'eHu2/Ycs+9Rd++++', '++++u8KpizX0Qf3a', 'Nw=='];
    const { ok, bytes } = await repair(lines.join('\n').replaceAll('+', ' '));
    expect([ok, hexOf(bytes)]).toEqual([true, Buffer.from(lines.join(''), 'base64').toString('hex')]);
  });

  test('in runs of one width are indentation, also among lost plus signs', async () => {
    const lines = ['q3+Zx81LkTw0b+V7', 'eHu2/Ycs+9RdAm4J', 'u8Kp+zX0Qf3aNw=='];
    const { ok, bytes } = await repair(lines.join('    ').replaceAll('+', ' '));
    expect([ok, hexOf(bytes)]).toEqual([true, Buffer.from(lines.join(''), 'base64').toString('hex')]);
  });

  test('are an error where both readings are as good', async () => {
    expect(codesOf(await repair('SuUATzzZQFp ZGUCdoXAzlWIPbWtg1yT0r2O4ANakANH/rpY A'), 'error')).toEqual([
      'ambiguous',
    ]);
  });
});

describe('a title made only of symbols', () => {
  test.each(['Certificate', 'SECRET', 'v1', '2024-01-15'])(
    '%s is removed, since the whole is not valid',
    async (title) => {
      const result = await repair(`${title}\n${WRAPPED}\n`);
      expect([textOf(result.bytes), codesOf(result)]).toEqual([BOATS, ['title-line']]);
    },
  );

  test.each([
    ['Data', WRAPPED],
    ['MyAttachment\n', WRAPPED],
    ['Logo', KETTLES],
  ])('%j is an error, since the whole is valid too', async (title, body) => {
    const input = `${title}\n${body}`;
    const result = await repair(input);
    expect(codesOf(result, 'error')).toEqual(['ambiguous']);
    expect(applyEdit(input, result.findings[0])).toBe(body);
  });

  test('is not seen in a first line that is merely short', async () => {
    expect(await repair(`c2V2\n${KETTLES.slice(4)}`)).toMatchObject({ ok: true, findings: [] });
  });
});

test.each([
  ['hex', "b'6869'", 'hi', ['quotes']],
  ['hex', "b'\\x68\\x69'", 'hi', ['hex-notation']],
  ['hex', 'SHA1(f)= 68:69', 'hi', ['label', 'hex-notation']],
  ['base32', 'nbsw y3dp', 'hello', ['whitespace', 'symbol-spelling']],
  ['base58', '"2NEpo7TZRRrLZSi2U",', 'Hello World!', ['trailing-punctuation', 'quotes']],
  ['ascii85', '87cURD]i,"Ebo80', 'Hello World!', []],
  ['ascii85', '"<~87cURD]i,"Ebo80~>"', 'Hello World!', ['delimiters']],
  ['percent', 'a%20b\n', 'a b', []],
  ['percent', '"a+b%21"', 'a+b!', ['quotes', 'unescaped-characters']],
  ['quoted-printable', '\ufeff"caf=C3=A9"=\n', '"café"', ['byte-order-mark']],
])('%s reads %j', async (codec, input, text, codes) => {
  const result = await repair(input, { codec });
  expect([result.ok, textOf(result.bytes), codesOf(result)]).toEqual([true, text, codes]);
});

test('quotes around Ascii85 stay data, with a warning', async () => {
  const { bytes, findings } = await repair('"87cURD]i,"Ebo80"', { codec: 'ascii85' });
  expect(bytes).toHaveLength(13);
  expect(findings).toMatchObject([{ code: 'quotes', severity: 'warning' }]);
});

test('a wrong argument is thrown, not reported', async () => {
  await expect(repair(5)).rejects.toThrow(TypeError);
  await expect(repair('', { codec: 'base65' })).rejects.toThrow(RangeError);
  await expect(repair('', { block: 0 })).rejects.toThrow(RangeError);
});

test.each([
  ['efbbbf61', 'utf-8', 3],
  ['fffe6100', 'utf-16le', 2],
  ['feff0061', 'utf-16be', 2],
  ['00610047', 'utf-16be', 0],
  ['61476b3d00', 'utf-8', 0],
])('a file that starts %s is %s', (head, encoding, bomLength) => {
  expect(sniffEncoding(Buffer.from(head, 'hex'))).toEqual({ encoding, bomLength });
});
