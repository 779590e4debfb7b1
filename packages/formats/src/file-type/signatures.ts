import { compoundFileKind, zipKind } from './containers.ts';
import type { Extension } from './extensions.ts';

type Kind = Extension | ((bytes: Uint8Array, head: string) => Extension | undefined);

const raw = String.raw;

/**
 * Patterns over the first bytes, read as Latin-1. Each takes in enough of the header that text which
 * happens to start with `BM` or `ID3`, or a random key, does not match.
 */
function signatures(): [string, Kind][] {
  return [
    [raw`\x89PNG\r\n\x1a\n`, 'png'],
    [raw`\xff\xd8\xff`, 'jpg'],
    ['GIF8[79]a', 'gif'],
    ['RIFF.{4}WEBP', 'webp'],
    ['RIFF.{4}WAVE', 'wav'],
    ['RIFF.{4}AVI ', 'avi'],
    ['FORM.{4}AIF[FC]', 'aiff'],
    [raw`BM.{12}[\x0c\x10(48@l|]\0{3}`, 'bmp'],
    [raw`II[*+]\0|MM\0[*+]`, 'tif'],
    [raw`8BPS\0`, 'psd'],
    [raw`\0{3}\x0cJXL `, 'jxl'],
    [raw`\0{3}\x0cjP  `, 'jp2'],
    [raw`\0.{3}ftyp`, isoMediaKind],
    [raw`\0\0\x01\0[^\0]\0.{4}[\0\x01]\0`, 'ico'],
    [raw`(?:\xef\xbb\xbf)?\s{0,8}%PDF-`, 'pdf'],
    ['%!PS', 'ps'],
    [raw`\{\\rtf1`, 'rtf'],
    [raw`wOFF(?:\0|OTTO|true)`, 'woff'],
    [raw`wOF2(?:\0|OTTO|true|ttcf)`, 'woff2'],
    [raw`(?:\0\x01\0\0|true)\0[\x01-\x40][\0-\x04]`, 'ttf'],
    [raw`OTTO\0`, 'otf'],
    [raw`ttcf\0`, 'ttc'],
    [raw`.{8}[\0-\x02]\0[\x01\x02]\0.{22}LP`, 'eot'],
    [raw`ID3[\x02-\x04]\0`, 'mp3'],
    [raw`\xff[\xe2\xe3\xf2\xf3\xfa\xfb]`, mpegAudioKind],
    [raw`\xff[\xf0\xf1\xf8\xf9]`, adtsKind],
    [raw`fLaC[\0\x80]`, 'flac'],
    [raw`OggS\0.{23}\x80theora|OggS\0.{23}fishead`, 'ogv'],
    [raw`OggS\0`, 'ogg'],
    [raw`MThd\0`, 'mid'],
    ['#!AMR', 'amr'],
    [raw`\x1a\x45\xdf\xa3.{0,60}webm`, 'webm'],
    [raw`\x1a\x45\xdf\xa3`, 'mkv'],
    [raw`\0\0\x01[\xb3\xba]`, 'mpg'],
    [raw`FLV\x01`, 'flv'],
    [raw`PK(?:\x03\x04|\x05\x06|\x07\x08)`, zipKind],
    [raw`\x1f\x8b\x08`, 'gz'],
    [raw`BZh[1-9](?:1AY&SY|\x17rE8P)`, 'bz2'],
    [raw`\xfd7zXZ\0`, 'xz'],
    [raw`\x28\xb5\x2f\xfd`, 'zst'],
    [raw`7z\xbc\xaf\x27\x1c`, '7z'],
    [raw`Rar!\x1a\x07`, 'rar'],
    [raw`MSCF\0{4}`, 'cab'],
    [raw`.{257}ustar(?:\0|  \0)`, 'tar'],
    [raw`\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1`, compoundFileKind],
    [raw`\0asm`, 'wasm'],
    [raw`SQLite format 3\0`, 'sqlite'],
    [raw`\x7fELF`, 'elf'],
    [raw`MZ.{58}.[\0-\x03]\0\0`, 'exe'],
    [raw`0\x82..0(?:\x82..|\x81.)\xa0\x03\x02\x01[\x01\x02]\x02`, 'cer'],
  ];
}

let patterns: [RegExp, Kind][] | undefined;

export function kindBySignature(bytes: Uint8Array): Extension | undefined {
  patterns ??= signatures().map(([source, kind]) => [new RegExp(`^(?:${source})`, 's'), kind]);
  const head = String.fromCharCode(...bytes.subarray(0, 272));
  const kind = patterns.find(([pattern]) => pattern.test(head))?.[1];
  return typeof kind === 'function' ? kind(bytes, head) : kind;
}

/** MP4 and its relatives name their brands in the first box. */
function isoMediaKind(bytes: Uint8Array, head: string): Extension {
  const brands = head.slice(8, Math.max(12, bytes[3] ?? 0));
  if (/avi[fs]/.test(brands)) return 'avif';
  if (/hei[cx]/.test(brands)) return 'heic';
  if (/^m[is]f1/.test(brands)) return 'heif';
  if (/^M4[AB]/.test(brands)) return 'm4a';
  if (brands.startsWith('qt')) return 'mov';
  return brands.startsWith('3g') ? '3gp' : 'mp4';
}

const MPEG1_KILOBITS = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];
const MPEG2_KILOBITS = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];

/** A frame's header is too short to trust, so the next frame must start where this one ends. */
function mpegAudioKind(bytes: Uint8Array): Extension | undefined {
  const [, versionByte = 0, rateByte = 0] = bytes;
  const version = (versionByte >> 3) & 3;
  const kilobits = (version === 3 ? MPEG1_KILOBITS : MPEG2_KILOBITS)[rateByte >> 4];
  const hertz = [44_100, 48_000, 32_000][(rateByte >> 2) & 3];
  if (!kilobits || !hertz) return undefined;
  const length = Math.floor(((version ? 144_000 : 288_000) * kilobits) / hertz) + ((rateByte >> 1) & 1);
  return startsFrame(bytes, length) ? 'mp3' : undefined;
}

function adtsKind(bytes: Uint8Array): Extension | undefined {
  const [high = 0, middle = 0, low = 0] = bytes.subarray(3);
  const length = ((high & 3) << 11) | (middle << 3) | (low >> 5);
  return length > 6 && startsFrame(bytes, length) ? 'aac' : undefined;
}

function startsFrame(bytes: Uint8Array, offset: number): boolean {
  return bytes[offset] === 0xff && bytes[offset + 1] === bytes[1];
}
