import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { charset, fileType } from '../src/index.ts';
import { bytesOf } from './support.ts';

const WESTERN = [
  'café',
  'Müller',
  'naïve',
  '£5',
  '20°C',
  'São Paulo',
  '¿Qué tal?',
  'Größe',
  'l’été',
  'blåbær',
];
const UNMARKED = [
  'A',
  'Get-Date # café',
  'Привет',
  'مرحبا',
  'สวัสดี',
  'こんにちは',
  '我们的世界',
  '안녕하세요',
  'ok 😀',
];

test.each(
  [
    ...WESTERN.map((text) => ['windows-1252', text]),
    ...UNMARKED.flatMap((text) => [
      ['utf-16le', text],
      ['utf-16be', text],
    ]),
    ['windows-1252', `${'x9Zq+7/K'.repeat(4000)}\u00a0`],
    ['windows-1250', 'Proszę zamknąć drzwi'],
    ['iso-8859-2', 'Příliš žluťoučký kůň'],
    ['windows-1254', 'Dosya bulunamadı'],
    ['windows-1251', 'Доброе утро'],
    ['koi8-r', 'Доброе утро'],
    ['windows-1253', 'Καλημέρα κόσμε'],
    ['windows-1255', 'שלום עולם'],
    ['windows-1256', 'صباح الخير'],
    ['windows-874', 'สวัสดีครับ'],
    ['shift_jis', 'テストです'],
    ['euc-jp', 'こんにちは世界'],
    ['iso-2022-jp', 'こんにちは'],
    ['gbk', '你好，世界'],
    ['big5', '這是一個測試'],
    ['euc-kr', '안녕하세요'],
  ].map(([label, text]) => [label, text.slice(0, 20), text]),
)('%s is detected in %j', async (label, _, text) => {
  expect((await charset.detect(await charset.encode(text, label)))?.charset).toBe(label);
});

test.each([
  ['', 'utf-8', 'ascii'],
  ['1b5b316d6f6b0a', 'utf-8', 'ascii'],
  ['c3a9', 'utf-8', 'valid-utf-8'],
  [`${'d0b6'.repeat(6)}d0`, 'utf-8', 'pattern'],
  ['efbbbf61', 'utf-8', 'bom'],
  ['fffe4e4e', 'utf-16le', 'bom'],
  ['feff0061', 'utf-16be', 'bom'],
])('%j is %s, by %s', async (hex, label, evidence) => {
  expect(await charset.detect(bytesOf(hex, 'hex'))).toMatchObject({ charset: label, evidence });
});

test('more text gives more confidence, but statistics are never certain', async () => {
  const confidenceIn = async (text) => (await charset.detect(bytesOf(text, 'latin1'))).confidence;
  const sentence = await confidenceIn('Le café était déjà fermé à cette heure-là.');
  expect(await confidenceIn('é')).toBeLessThan(0.5);
  expect(sentence).toBeGreaterThan(0.9);
  expect(sentence).toBeLessThan(1);
});

test.each([
  '00000000',
  '000102030405',
  '0100020003000400',
  '89504e470d0a1a0a0000000d',
  'ffffffffffffffff',
  'fffe0000610000006200000063000000',
])('%s is not text', async (hex) => {
  expect(await charset.detect(bytesOf(hex, 'hex'))).toBeUndefined();
});

test('under 1% of 16-byte digests pass for text or for a file', async () => {
  const digests = Array.from({ length: 1000 }, (_, index) => createHash('md5').update(`${index}`).digest());
  expect((await Promise.all(digests.map(charset.detect))).filter(Boolean).length).toBeLessThan(10);
  expect(digests.filter((digest) => fileType.detect(digest)).length).toBeLessThan(10);
});

// Written by Python's codecs.
test.each([
  [
    'x-mac-cyrillic',
    'Идентификатор пользователя уже есть',
    '88e4e5edf2e8f4e8eae0f2eef020efeeebfce7eee2e0f2e5ebdf20f3e6e520e5f1f2fc',
  ],
  [
    'iso-8859-4',
    'Vai šūnu attēlotājs atrodas rediģēšanas režīmā',
    '56616920b9fe6e7520617474ba6c6f74e06a73206174726f6461732072656469bbbab9616e6173207265beef6de0',
  ],
])('%s is not taken for a charset that shares most of its letters', async (label, _, hex) => {
  expect((await charset.detect(Buffer.from(hex, 'hex'))).charset).toBe(label);
});

test.each(['\n', '\r\n', '\t', '0', '1\t2\n'])(
  'a long run of %j does not make EUC-JP look like UTF-16',
  async (run) => {
    const bytes = Buffer.concat([
      Buffer.from(run.repeat(1000)),
      Buffer.from('a4b3a4eca4cfc6fccbdcb8eca4cecab8becfa4c7a4b9a1a3', 'hex'),
    ]);
    expect((await charset.detect(bytes)).charset).toBe('euc-jp');
  },
);

test.each([
  ['850', '477294e16520846e6465726e20756e642045696e74728467652081626572737072696e67656e'],
  ['852', '5a61bea288862067a9986ca5206a61abe42c206272616b756a6520648875676f986369'],
])('text in code page %s of DOS, which cannot be read, gets no confident answer', async (_, hex) => {
  expect((await charset.detect(Buffer.from(hex, 'hex')))?.confidence ?? 0).toBeLessThan(0.5);
});
