import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { fileType } from '../src/index.ts';
import { bytesOf } from './support.ts';

const extensionOf = (head) => fileType.detect(bytesOf(head, 'latin1'))?.extension;
const zeros = (count) => '\0'.repeat(count);
const member = (name) => `PK\x03\x04${zeros(22)}${String.fromCharCode(name.length)}${zeros(3)}${name}`;
const compound = (stream) =>
  `${'\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1'.padEnd(640, '\0')}${[...stream].join('\0')}`;

test.each([
  ['jpg', '\xff\xd8\xff\xe0'],
  ['gif', 'GIF89a'],
  ['webp', 'RIFF\n\0\0\0WEBP'],
  ['bmp', `BM${zeros(12)}(\0\0\0`],
  ['ico', '\0\0\x01\0\x01\0\x10\x10\0\0\x01\0'],
  ['avif', '\0\0\0\x18ftypmif1\0\0\0\0mif1avif'],
  ['heic', '\0\0\0\x10ftypheic\0\0\0\0'],
  ['mp4', '\0\0\0\x10ftypisom\0\0\0\0'],
  ['m4a', '\0\0\0\x10ftypM4A \0\0\0\0'],
  ['webm', '\x1a\x45\xdf\xa3\x9f\x42\x82\x84webm'],
  ['wav', 'RIFF\0\0\0\0WAVE'],
  ['mp3', 'ID3\x04\0'],
  ['mp3', `\xff\xfb\x90\0${zeros(413)}\xff\xfb`],
  ['ogg', 'OggS\0\x02'],
  ['woff2', 'wOF2\0\x01\0\0'],
  ['ttf', '\0\x01\0\0\0\x12\x01\0'],
  ['pdf', '%PDF-1.7'],
  ['gz', gzipSync('a').toString('latin1')],
  ['xz', '\xfd7zXZ\0\0\x04'],
  ['tar', `${'a.txt'.padEnd(257, '\0')}ustar\x0000`],
  ['zip', member('notes/word/document.xml')],
  ['docx', member('[Content_Types].xml') + member('word/document.xml')],
  ['xlsx', member('xl/workbook.xml')],
  ['pptx', member('ppt/presentation.xml')],
  ['odt', `${member('mimetype')}application/vnd.oasis.opendocument.text`],
  ['doc', compound('WordDocument')],
  ['xls', compound('Workbook')],
  ['svg', '\xef\xbb\xbf<?xml version="1.0"?>\n<!-- <html> -->\n<!DOCTYPE svg [<!ENTITY a "b">]>\n<svg\n/>'],
  ['svg', '<svg xmlns="http://www.w3.org/2000/svg" fill="'],
  ['html', '\n<!DOCTYPE HTML><title>a</title><svg/>'],
  ['html', '<p>a'],
  ['xml', '<saml:Request ID="1"><a/></saml:Request>'],
  ['xml', Buffer.from('\ufeff<?xml version="1.0"?><a/>', 'utf16le').toString('latin1')],
  ['json', ' [1, {"a": null}]\n'],
  ['txt', 'caf\xe9 au lait'],
])('%s is told from its first bytes (%#)', (extension, head) => {
  expect(extensionOf(head)).toBe(extension);
});

test('JSON longer than the sample is told from its start', () => {
  expect(extensionOf(JSON.stringify({ a: 'b'.repeat(1 << 20) }))).toBe('json');
});

test.each([
  'BMW cars are sold here',
  'ID3 tags',
  'Good morning',
  'MZ',
  '[INFO] ready',
  '{name}',
  '<me> hello',
  '42',
  'OTTO',
])('%j is plain text, whatever it starts with', (text) => {
  expect(fileType.detect(bytesOf(text))).toEqual({ mediaType: 'text/plain', extension: 'txt' });
});

test.each(['', '\0\x01\x02\x03', '\xff\xfb\x90\0\x01\x02'])('%j has no known type', (head) => {
  expect(extensionOf(head)).toBeUndefined();
});

test.each([
  ['IMAGE/JPEG ; q=1', 'jpg'],
  ['audio/x-wav', 'wav'],
  ['application/ld+json', 'json'],
  ['text/x-python', 'txt'],
  ['application/x-unknown', undefined],
  ['', undefined],
])('the extension for %j is %s', (mediaType, extension) => {
  expect(fileType.extensionFor(mediaType)).toBe(extension);
});
