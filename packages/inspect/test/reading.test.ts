// Which reading wins, and what is said when none is proved.
import { describe, expect, test } from 'vitest';
import { inspect, repair, replace, scan } from '../src/index.ts';
import { wrap } from './encoded-texts.ts';
import { applyEdit, BOATS, base64Of, codesOf, hexOf, KETTLES, textOf, underlined } from './summary.ts';

const SENTENCE = 'The ferry leaves at seven, so pack the lamp tonight.';
const VALUE = base64Of(SENTENCE);
const KEY = Buffer.from('9f1c44e07ab35d8802c6f1ee5b7d3a10c4a98e6201fd57b3e8d04c7a96215bf3', 'hex');

describe('text that is laid out as programs write it keeps every character', () => {
  test.each([
    ['hex', '70 69 6e 67 00', '70696e6700'],
    ['hex', 'ff 70 69 6e 67 20 70 6f 6e 67', 'ff70696e6720706f6e67'],
    ['hex', 'fb:ff', 'fbff'],
    ['base32', 'epuk 7reb dier f72q', '23e8afc4811a0912ff50'],
    ['base64', 'PGk Ym9sZDwvaT4=', hexOf('<i>bold</i>')],
    ['base64url', 'Id2_k70pDb5hqrOLLmy2qQ', hexOf(Buffer.from('Id2_k70pDb5hqrOLLmy2qQ', 'base64url'))],
    [
      'base32',
      'Your key: epek jmdm vn22 mkla pebc 475y bymi 76l3',
      '23c8a4b06cab75a6296079022e7fb80e188ff97b',
    ],
    [
      'hex',
      "SET body = X'167368697070656420343220736869707065642067617264' WHERE id = 17",
      '167368697070656420343220736869707065642067617264',
    ],
  ])('%s %j', async (codec, input, hex) => {
    const result = await repair(input, { codec });
    expect([result.ok, hexOf(result.bytes), codesOf(result, 'warning')]).toEqual([true, hex, []]);
  });

  test.each([
    ['hex', '70 69 6 67 20 70 6f', 'dump-assumption'],
    ['hex', '70:69:6e:67:2:70:6f:6e:67', 'dump-assumption'],
    ['hex', '70 69 6e 677 20 70 6f', 'invalid-length'],
    ['base64', 'c2V2 ZW4g Z3J ZW4g a2V0 dGxl cw==', 'misaligned'],
  ])('a damaged group is no place to cut: %s %j', async (codec, input, code) => {
    const found = codesOf(await repair(input, { codec }));
    expect([found.includes(code), found.includes('surrounding-text')]).toEqual([true, false]);
  });

  test('a long value that lost its plus signs stays one value', async () => {
    const bytes = Buffer.from(
      Array.from({ length: 15_000 }, (_, at) => Math.imul(at, at * 2654435761) >>> 24),
    );
    const input = bytes.toString('base64').replaceAll('+', ' ');
    expect(input.split(' ').length).toBeGreaterThan(100);
    expect(hexOf((await repair(input)).bytes)).toBe(hexOf(bytes));
  });
});

describe('words are left out', () => {
  const FULL_LINE = base64Of(SENTENCE.slice(0, 48));
  test.each([
    [`pwsh.exe -NoP -W Hidden -enc ${VALUE}`, SENTENCE],
    [`${FULL_LINE} 12ms`, SENTENCE.slice(0, 48)],
    [`${FULL_LINE} // old`, SENTENCE.slice(0, 48)],
    [`${FULL_LINE}\nEOF`, SENTENCE.slice(0, 48)],
  ])('%j', async (input, text) => {
    const { ok, bytes } = await repair(input);
    expect([ok, textOf(bytes)]).toEqual([true, text]);
  });
});

describe('marks beside the lines of a wrapped value are not data', () => {
  const lines = wrap(base64Of(BOATS), 76).split('\n');
  test.each([
    ['psql', ` encode\n--------\n ${lines.join('+\n ')}\n(1 row)\n`],
    ['cat -A', `${lines.join('^M$\n')}^M$\n`],
    ['Docker Compose', lines.map((line) => `web-1  | ${line}\n`).join('')],
  ])('%s', async (_, input) => {
    const result = await repair(input);
    expect([textOf(result.bytes), codesOf(result, 'warning')]).toEqual([BOATS, []]);
  });

  test('but a plus sign that ends a line of the usual width is', async () => {
    const bytes = Buffer.alloc(120, Buffer.from('3f8a7e', 'hex'));
    const input = ` ${wrap(bytes.toString('base64'), 76, '\n ')}`;
    expect([input.includes('+\n'), hexOf((await repair(input)).bytes)]).toEqual([true, hexOf(bytes)]);
  });
});

test.each([`'${VALUE.slice(0, 40)}'... 32 more characters`, `${VALUE.slice(0, 64)}\n... 12 more lines`])(
  'a value that is said to go on is cut off: %j',
  async (input) => {
    expect(codesOf(await repair(input))).toEqual(['truncated']);
  },
);

describe('a guess is called one', () => {
  test('where one line lacks a whole group', async () => {
    const input = wrap(base64Of(BOATS), 76).replace(/\n..../, '\n');
    expect((await repair(input)).findings).toMatchObject([
      { code: 'uncertain-reading', offset: 77, length: 72 },
    ]);
  });

  test('where another field holds a short value', async () => {
    const input = `USER=Ym9i\nPASS=${KETTLES}\n`;
    const warning = (await repair(input)).findings.find(({ severity }) => severity === 'warning');
    expect(underlined(input, warning)).toEqual(['Ym9i']);
  });

  test('where padding does not fit a payload that cannot vouch for itself', async () => {
    const value = KEY.toString('base64');
    const result = await repair(`${value.slice(0, 9)}Q${value.slice(9)}`);
    expect([result.ok, codesOf(result, 'warning')]).toEqual([true, ['uncertain-reading']]);
  });

  test('but not where the payload checks out', async () => {
    const result = await repair(`${KETTLES}=`);
    expect([textOf(result.bytes), codesOf(result)]).toEqual(['seven green kettles', ['excess-padding']]);
  });

  test('where a piece is left out, and its edit gives the rival', async () => {
    const input = '9gV2Mh4VO5orj7aP g';
    const [warning] = (await repair(input)).findings.filter(({ code }) => code === 'uncertain-reading');
    expect([underlined(input, warning), applyEdit(input, warning)]).toEqual([['g'], '9gV2Mh4VO5orj7aP+g']);
  });
});

describe('a lost or added character is shown at its place', () => {
  test.each([
    ['lost', VALUE.slice(0, 30) + VALUE.slice(31)],
    ['added', `${VALUE.slice(0, 30)}x${VALUE.slice(30)}`],
  ])('%s', async (change, input) => {
    const { ok, bytes, findings } = await repair(input);
    expect([ok, codesOf({ findings })]).toEqual([false, ['misaligned']]);
    const [{ offset, message, hint }] = findings;
    expect(Math.abs(offset - 30)).toBeLessThanOrEqual(4);
    expect(message).toContain(change);
    expect(hint).toMatch(/leaves at.*pack the lamp/);
    expect([bytes.length > 16, SENTENCE.startsWith(textOf(bytes))]).toEqual([true, true]);
  });

  test.each([1, 2, 3])('a copy that missed its first %i', async (count) => {
    const { ok, findings } = await repair(VALUE.slice(count));
    expect([ok, findings]).toMatchObject([false, [{ code: 'misaligned', offset: 0 }]]);
    expect(findings[0].hint).toContain('ferry leaves');
  });

  test('a foreign character has an edit only if the payload checks out without it', async () => {
    const added = `${VALUE.slice(0, 30)}*${VALUE.slice(30)}`;
    expect(applyEdit(added, (await repair(added)).findings[0])).toBe(VALUE);
    const [replaced] = (await repair(`${VALUE.slice(0, 30)}*${VALUE.slice(31)}`)).findings;
    expect([replaced.code, replaced.edit]).toEqual(['invalid-character', undefined]);
  });
});

describe('the true cause is named', () => {
  test.each([
    ['Base32', 'ONSXMZLOEBTXEZLFNYQGWZLUORWGK4Y=', /looks like Base32/],
    ['a PDF', '%PDF-1.7\n1 0 obj\n<< /Type /Catalog >>\nendobj\n', /already a PDF/],
    [
      'a password hash',
      `$argon2id$v=19$m=65536,t=3,p=4$c2FsdHNhbHRzYWx0$${KEY.toString('base64').slice(0, 43)}`,
      /2 encoded values/,
    ],
  ])('%s', async (_, input, message) => {
    const { findings } = await repair(input);
    expect(findings.find(({ severity }) => severity !== 'repaired').message).toMatch(message);
  });
});

test('rows are separate values, and an edit of one keeps the others', async () => {
  const rows = ['north gate is open', 'south gate is shut', 'the east gate is gone'];
  const table = (texts) => texts.map((text, index) => `${index + 1},gate,${base64Of(text)}\n`).join('');
  const { values } = await scan(table(rows));
  expect(values.map(({ report }) => report.text)).toEqual(rows);
  const edited = await replace(table(rows), [{ path: values[1].path, payload: 'repainted' }]);
  expect(edited).toBe(table(rows.with(1, 'repainted')));
});

test.each([
  ['declared', `data:;base64,${KEY.toString('base64')}`],
  ['content', VALUE],
  ['shape', KEY.toString('base64')],
  ['random', KEY.toString('base64url')],
])('the evidence is %s for %j', async (evidence, input) => {
  expect((await inspect(input)).evidence).toBe(evidence);
});

test('where reading fails, only the cause is reported', async () => {
  const input = `Here it is:\n> "${KETTLES.replace('Z3J', 'Z*J').replaceAll('=', '%3D')}",`;
  expect(codesOf(await repair(input))).toEqual(['invalid-character']);
  expect(codesOf(await inspect(input))).toEqual(['invalid-character']);
});

test.each(['  a\r\n  b\r\nc', 'a\nb\nc', '  foo\n  ok', 'end\n end\n  no'])(
  '%j is short lines of text',
  async (input) => {
    expect((await inspect(input)).layers).toEqual([]);
  },
);
