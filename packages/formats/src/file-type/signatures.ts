import { filetypename } from 'magic-bytes.js';
import * as latin1 from 'sextet/latin1';
import { adtsKind, isoMediaKind, mpegAudioKind } from './audio-video.ts';
import { compoundFileKind, zipKind } from './containers.ts';
import type { Extension } from './extensions.ts';

type SignatureRule = Extension | ((bytes: Uint8Array, head: string) => Extension | undefined);

/** A tar file has its signature at 257. */
const HEAD_LENGTH = 272;
const raw = String.raw;

/** Holds where the first bytes, read as Latin-1, match `pattern`. */
function confirmed(pattern: string, kind: SignatureRule, otherwise?: SignatureRule): SignatureRule {
  const start = new RegExp(`^(?:${pattern})`, 's');
  return (bytes, head) => settle(start.test(head) ? kind : otherwise, bytes, head);
}

const settle = (kind: SignatureRule | undefined, bytes: Uint8Array, head: string) =>
  typeof kind === 'function' ? kind(bytes, head) : kind;

/**
 * What each of magic-bytes' names stands for. Its signatures can be a letter or two, so those that text or
 * a random key would match need more of the header, and names that are not listed count for nothing.
 */
const namedKinds = (): Record<string, SignatureRule> => ({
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
const otherKinds = (): [start: string, kind: SignatureRule][] => [
  [raw`\0.{3}ftyp`, isoMediaKind],
  [raw`OggS\0`, confirmed(raw`.{28}(?:\x80theora|fishead)`, 'ogv', 'ogg')],
  [raw`(?:\xef\xbb\xbf)?\s{0,8}%PDF-`, 'pdf'],
  [raw`\0{3}\x0cJXL `, 'jxl'],
  [raw`\0{3}\x0cjP  `, 'jp2'],
  [raw`ttcf\0`, 'ttc'],
  [raw`.{8}[\0-\x02]\0[\x01\x02]\0.{22}LP`, 'eot'],
  [raw`\xff[\xe2\xe3\xfa]`, mpegAudioKind],
  ['#!AMR', 'amr'],
  [raw`FLV\x01`, 'flv'],
  [raw`\x28\xb5\x2f\xfd`, 'zst'],
  [raw`0\x82..0(?:\x82..|\x81.)\xa0\x03\x02\x01[\x01\x02]\x02`, 'cer'],
];

function loadKinds() {
  const others = otherKinds();
  return {
    named: namedKinds(),
    others: others.map(([start, kind]) => confirmed(start, kind)),
    anyOther: new RegExp(`^(?:${others.map(([start]) => start).join('|')})`, 's'),
  };
}

let kinds: ReturnType<typeof loadKinds> | undefined;

export function kindBySignature(bytes: Uint8Array): Extension | undefined {
  kinds ??= loadKinds();
  const { named, others, anyOther } = kinds;
  const start = bytes.length > HEAD_LENGTH ? bytes.subarray(0, HEAD_LENGTH) : bytes;
  const head = latin1.decode(start);
  const candidates = filetypename(start).map((name) => named[name]);
  for (const kind of anyOther.test(head) ? [...candidates, ...others] : candidates) {
    const extension = settle(kind, bytes, head);
    if (extension) return extension;
  }
  return undefined;
}
