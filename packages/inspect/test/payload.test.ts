import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { findCutOff, inspect, repair } from '../src/index.ts';
import { BOATS, base64Of, codesOf, hexOf } from './summary.ts';

const latin = (text) => Buffer.from(text, 'latin1');
const PNG = latin('\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01\0\0\0\0IEND\xaeB`\x82');
// Its first segment holds a thumbnail, with an end marker of its own.
const JPEG = latin('\xff\xd8\xff\xe1\0\x06\xff\xd8\xff\xd9\xff\xda\0\x02\x91\xa2\xb3\xc4\xff\xd9');
const PDF = latin('%PDF-1.7\n1 0 obj\nendobj\n%%EOF\n');

test.each([
  ['trailing-newline', 'hunter2\r\n', 'hunter2'],
  ['stray-space', 'hunter2 ', 'hunter2'],
  ['payload-bom', '\ufeff{"a":1}', '{"a":1}'],
  ['hidden-characters', 'pass\u200bword', 'password'],
  ['hidden-characters', 'a C string\0', 'a C string'],
  ['bidi-controls', 'photo\u202egnp.exe', 'photognp.exe'],
  ['utf16-text', Buffer.from('Get-Date', 'utf16le'), 'Get-Date'],
  ['utf16-text', Buffer.from('\ufeff日本語です', 'utf16le').swap16(), '日本語です'],
  ['legacy-charset', latin('un caf\xe9 noir'), 'un café noir'],
  ['mojibake', 'itâ€™s a café', 'it’s a café'],
  ['mojibake', 'cafÃƒÂ© noir', 'café noir'],
  ['cesu-8', latin('go \xed\xa0\xbd\xed\xb0\xa2'), 'go 🐢'],
  ['utf8-expanded', JPEG.toString('latin1'), JPEG],
  ['replacement-characters', 'un caf\ufffd noir', undefined],
  ['replacement-characters', PNG.toString(), undefined],
])('%s in %j', async (code, payload, fixed) => {
  const report = await inspect(base64Of(payload), { codec: 'base64' });
  expect([report.ok, hexOf(report.bytes), codesOf(report)]).toEqual([true, hexOf(payload), [code]]);
  const { fix, layer } = report.findings[0];
  expect([fix && hexOf(fix.bytes), layer]).toEqual([fixed && hexOf(fixed), 1]);
});

test.each(['two\nlines\n', '„Spaß“ et «CAFÉ»', '👩‍👩‍👧 می‌خواهم', '🏴󠁧󠁢󠁳󠁣󠁴󠁿', PNG, JPEG, PDF])(
  '%j is no cause for a warning',
  async (payload) => {
    expect(codesOf(await inspect(base64Of(payload), { codec: 'base64' }))).toEqual([]);
  },
);

test('a place in the payload counts its bytes', async () => {
  expect((await inspect(base64Of('café\u200bnoir'))).findings).toMatchObject([
    { layer: 1, offset: 5, length: 3 },
  ]);
});

test.each([
  ['PNG', PNG],
  ['JPEG', JPEG],
  ['PDF', PDF],
  ['gzip data', gzipSync(BOATS)],
])('a cut-off %s is told by both calls', async (name, file) => {
  const input = base64Of(file.subarray(0, -4));
  const warning = { code: 'cut-off-file', severity: 'warning', message: `The ${name} is cut off` };
  expect(await repair(input)).toMatchObject({ ok: true, findings: [warning] });
  expect(await inspect(input)).toMatchObject({ ok: true, findings: [warning] });
  expect((await repair(base64Of(file))).findings).toEqual([]);
});

test('the two ends of a file are enough to tell if it is cut off', () => {
  expect(findCutOff(PNG.subarray(0, 8), PNG.subarray(-12))).toBeUndefined();
  expect(findCutOff(PNG.subarray(0, 8), PNG.subarray(8, 20))?.code).toBe('cut-off-file');
});

test.each([
  ['image/png', JPEG, ['type-mismatch']],
  ['image/png', '<html>Not found</html>', ['type-mismatch']],
  ['image/jpg', JPEG, []],
  ['application/octet-stream', PNG, []],
  ['text/plain', '{"a":"b"}', []],
])('a data URL that declares %s', async (type, payload, codes) => {
  expect(codesOf(await inspect(`data:${type};base64,${base64Of(payload)}`))).toEqual(codes);
});
