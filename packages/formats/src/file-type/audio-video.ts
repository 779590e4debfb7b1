import type { Extension } from './extensions.ts';

/** MP4 and its relatives name their brands in the first box. */
export function isoMediaKind(bytes: Uint8Array, head: string): Extension {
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
export function mpegAudioKind(bytes: Uint8Array): Extension | undefined {
  const [, versionByte = 0, rateByte = 0] = bytes;
  const version = (versionByte >> 3) & 3;
  const kilobits = (version === 3 ? MPEG1_KILOBITS : MPEG2_KILOBITS)[rateByte >> 4];
  const hertz = [44_100, 48_000, 32_000][(rateByte >> 2) & 3];
  if (!kilobits || !hertz) return undefined;
  const length = Math.floor(((version ? 144_000 : 288_000) * kilobits) / hertz) + ((rateByte >> 1) & 1);
  return startsFrame(bytes, length) ? 'mp3' : undefined;
}

export function adtsKind(bytes: Uint8Array): Extension | undefined {
  const [high = 0, middle = 0, low = 0] = bytes.subarray(3);
  const length = ((high & 3) << 11) | (middle << 3) | (low >> 5);
  return length > 6 && startsFrame(bytes, length) ? 'aac' : undefined;
}

function startsFrame(bytes: Uint8Array, offset: number): boolean {
  return bytes[offset] === 0xff && bytes[offset + 1] === bytes[1];
}
