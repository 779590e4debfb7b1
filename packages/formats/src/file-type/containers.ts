import * as latin1 from 'sextet/latin1';
import type { Extension } from './extensions.ts';

const WINDOW = 65_536;

const DECLARED_KINDS: [string, Extension][] = [
  ['application/epub+zip', 'epub'],
  ['application/vnd.oasis.opendocument.text', 'odt'],
  ['application/vnd.oasis.opendocument.spreadsheet', 'ods'],
  ['application/vnd.oasis.opendocument.presentation', 'odp'],
];

const TELLING_MEMBERS: [RegExp, Extension][] = [
  [/^word\/document\d?\.xml$/, 'docx'],
  [/^xl\/workbook\.xml$/, 'xlsx'],
  [/^ppt\/presentation\.xml$/, 'pptx'],
  [/^AndroidManifest\.xml$/, 'apk'],
  [/^META-INF\/MANIFEST\.MF$/, 'jar'],
];

/** Office files and many others are zip archives, told apart by the names of their members. */
export function zipKind(bytes: Uint8Array, head: string): Extension {
  const declared = DECLARED_KINDS.find(([mediaType]) => head.startsWith(`mimetype${mediaType}`, 30));
  if (declared) return declared[1];
  const names = directoryNames(bytes) ?? leadingNames(bytes);
  return TELLING_MEMBERS.find(([pattern]) => names.some((name) => pattern.test(name)))?.[1] ?? 'zip';
}

/** The directory at the end lists the archive's own members, and not those of an archive stored in it. */
function directoryNames(bytes: Uint8Array): string[] | undefined {
  const tail = latin1.decode(bytes.subarray(-WINDOW));
  const end = tail.lastIndexOf('PK\x05\x06');
  if (end < 0 || end + 22 > tail.length) return undefined;
  const start = readNumber(tail, end + 16) + readNumber(tail, end + 18) * 0x10000;
  const directory = latin1.decode(bytes.subarray(start, start + 4 * WINDOW));
  return directory.startsWith('PK\x01\x02') ? namesIn(directory, 'PK\x01\x02', 28, 46) : undefined;
}

function leadingNames(bytes: Uint8Array): string[] {
  return namesIn(latin1.decode(bytes.subarray(0, WINDOW)), 'PK\x03\x04', 26, 30);
}

function namesIn(text: string, signature: string, lengthAt: number, nameAt: number): string[] {
  const names: string[] = [];
  for (let at = text.indexOf(signature); at >= 0; at = text.indexOf(signature, at + nameAt)) {
    names.push(text.slice(at + nameAt, at + nameAt + readNumber(text, at + lengthAt)));
  }
  return names;
}

const readNumber = (text: string, at: number) => text.charCodeAt(at) | (text.charCodeAt(at + 1) << 8);

const TELLING_STREAMS: [string, Extension][] = [
  ['__substg1.0_', 'msg'],
  ['WordDocument', 'doc'],
  ['PowerPoint Document', 'ppt'],
  ['Workbook', 'xls'],
];

/** The older Office files are compound files, told apart by the names of their streams. */
export function compoundFileKind(bytes: Uint8Array, head: string): Extension {
  const sectorSize = readNumber(head, 30) === 12 ? 4096 : 512;
  const start = (readNumber(head, 48) + readNumber(head, 50) * 0x10000 + 1) * sectorSize;
  const directory = latin1.decode(bytes.subarray(start, start + WINDOW));
  const places = TELLING_STREAMS.map(([name, kind]) => ({
    kind,
    at: directory.indexOf([...name].join('\0')),
  }));
  return places.filter(({ at }) => at >= 0).sort((a, b) => a.at - b.at)[0]?.kind ?? 'cfb';
}
