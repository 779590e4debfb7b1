import { filetypename } from 'magic-bytes.js';
import { compoundFileKind, zipKind } from './containers.ts';
import type { Extension } from './extensions.ts';
import { adtsKind, isoMediaKind, mpegAudioKind } from './media.ts';

type Kind = Extension | ((bytes: Uint8Array, head: string) => Extension | undefined);

const raw = String.raw;

/** Holds where the first bytes, read as Latin-1, match `pattern`. */
function confirmed(pattern: string, kind: Kind, otherwise?: Kind): Kind {
  const start = new RegExp(`^(?:${pattern})`, 's');
  return (bytes, head) => settle(start.test(head) ? kind : otherwise, bytes, head);
}

const settle = (kind: Kind | undefined, bytes: Uint8Array, head: string) =>
  typeof kind === 'function' ? kind(bytes, head) : kind;

/**
 * What each of magic-bytes' names stands for. Its signatures can be a letter or two, so those that text or
 * a random key would match need more of the header, and names that are not listed count for nothing.
 */
const namedKinds = (): Record<string, Kind> => ({
  png: 'png',
  jpg: 'jpg',
  gif: 'gif',
  webp: 'webp',
  tif: 'tif',
  tiff: 'tif',
  wav: 'wav',
  avi: 'avi',
  aiff: 'aiff',
  mpg: 'mpg',
  ps: 'ps',
  rtf: 'rtf',
  rar: 'rar',
  '7z': '7z',
  xz: 'xz',
  tar: 'tar',
  wasm: 'wasm',
  sqlite: 'sqlite',
  ELF: 'elf',
  zip: zipKind,
  doc: compoundFileKind,
  aac: adtsKind,
  mp3: confirmed(raw`ID3[\x02-\x04]\0`, 'mp3', confirmed(raw`\xff`, mpegAudioKind)),
  mkv: confirmed('.{4,64}webm', 'webm', 'mkv'),
  bmp: confirmed(raw`.{14}[\x0c\x10(48@l|]\0{3}`, 'bmp'),
  ico: confirmed(raw`.{4}[^\0]\0.{4}[\0\x01]\0`, 'ico'),
  psd: confirmed(raw`.{4}\0`, 'psd'),
  woff: confirmed(raw`.{4}(?:\0|OTTO|true)`, 'woff'),
  woff2: confirmed(raw`.{4}(?:\0|OTTO|true|ttcf)`, 'woff2'),
  ttf: confirmed(raw`.{5}[\x01-\x40][\0-\x04]`, 'ttf'),
  otf: confirmed(raw`.{4}\0`, 'otf'),
  flac: confirmed(raw`.{4}[\0\x80]`, 'flac'),
  mid: confirmed(raw`.{4}\0`, 'mid'),
  gz: confirmed(raw`..\x08`, 'gz'),
  bz2: confirmed(raw`...[1-9](?:1AY&SY|\x17rE8P)`, 'bz2'),
  cab: confirmed(raw`.{4}\0{4}`, 'cab'),
  exe: confirmed(raw`.{61}[\0-\x03]\0\0`, 'exe'),
});

/** Formats that magic-bytes lacks, or finds in only some of their forms. */
const otherKinds = (): Kind[] => [
  confirmed(raw`\0.{3}ftyp`, isoMediaKind),
  confirmed(raw`OggS\0`, confirmed(raw`.{28}(?:\x80theora|fishead)`, 'ogv', 'ogg')),
  confirmed(raw`(?:\xef\xbb\xbf)?\s{0,8}%PDF-`, 'pdf'),
  confirmed(raw`\0{3}\x0cJXL `, 'jxl'),
  confirmed(raw`\0{3}\x0cjP  `, 'jp2'),
  confirmed(raw`ttcf\0`, 'ttc'),
  confirmed(raw`.{8}[\0-\x02]\0[\x01\x02]\0.{22}LP`, 'eot'),
  confirmed(raw`\xff[\xe2\xe3\xfa]`, mpegAudioKind),
  confirmed('#!AMR', 'amr'),
  confirmed(raw`FLV\x01`, 'flv'),
  confirmed(raw`\x28\xb5\x2f\xfd`, 'zst'),
  confirmed(raw`0\x82..0(?:\x82..|\x81.)\xa0\x03\x02\x01[\x01\x02]\x02`, 'cer'),
];

let kinds: { named: Record<string, Kind>; others: Kind[] } | undefined;

export function kindBySignature(bytes: Uint8Array): Extension | undefined {
  kinds ??= { named: namedKinds(), others: otherKinds() };
  const { named, others } = kinds;
  const start = bytes.subarray(0, 272);
  const head = String.fromCharCode(...start);
  for (const kind of [...filetypename(start).map((name) => named[name]), ...others]) {
    const extension = settle(kind, bytes, head);
    if (extension) return extension;
  }
  return undefined;
}
