import { latin1 } from 'sextet';
import { indexOfBytes } from '../model/byte-search.ts';
import type { Finding } from '../model/finding.ts';

const FILES = [
  { name: 'PNG', start: '\x89PNG\r\n\x1a\n', end: 'IEND\xaeB`\x82', lacks: 'its IEND chunk' },
  { name: 'JPEG', start: '\xff\xd8\xff', end: '\xff\xd9', lacks: 'its end-of-image marker' },
  // A PDF has one such marker for each revision, so only one near the end counts.
  { name: 'PDF', start: '%PDF-', end: '%%EOF', lacks: 'its %%EOF line', within: 2048 },
  { name: 'GIF', start: 'GIF8', end: '\0;', lacks: 'its trailer', within: 16 },
  { name: 'ZIP archive', start: 'PK\x03\x04', end: 'PK\x05\x06', lacks: 'its directory', within: 66_000 },
];

/**
 * Warns if a PNG, JPEG, PDF, GIF or ZIP file lacks its ending. For a file too long to hold, pass its first
 * bytes and its last 66,000.
 *
 * @example
 * findCutOff(utf8.encode('%PDF-1.7 and then nothing'))?.message // => 'The PDF is cut off'
 */
export function findCutOff(head: Uint8Array, tail: Uint8Array = head): Finding | undefined {
  const file = fileOf(head);
  if (!file) return undefined;
  const ending = latin1.encode(file.end);
  const earliest = file.name === 'JPEG' && tail === head ? jpegScanStart(head) : 0;
  const isAfter = (from: number) => indexOfBytes(tail, ending, Math.max(from, earliest)) >= 0;
  if (isAfter(tail.length - (file.within ?? 64)) || (!file.within && isAfter(0))) return undefined;
  return cutOffFinding(file.name, file.lacks);
}

/** Whether the bytes are one of those files, and stop right at its ending. A ZIP file has more after it. */
export function hasEnding(bytes: Uint8Array): boolean {
  const file = fileOf(bytes);
  return !!file && latin1.decode(bytes.subarray(-16)).trimEnd().endsWith(file.end);
}

const fileOf = (head: Uint8Array) =>
  FILES.find(
    ({ start }) => start.charCodeAt(0) === head[0] && latin1.decode(head.subarray(0, start.length)) === start,
  );

/** Skips the header segments, since a thumbnail in them has an end marker of its own. */
function jpegScanStart(bytes: Uint8Array): number {
  let at = 2;
  while (bytes[at] === 0xff && bytes[at + 1] !== 0xda && bytes[at + 1] !== 0xd9) {
    at += bytes[at + 1] === 0xff ? 1 : 2 + (bytes[at + 2] ?? 0) * 256 + (bytes[at + 3] ?? 0);
  }
  return at;
}

export function cutOffFinding(name: string, lacks: string): Finding {
  return {
    code: 'cut-off-file',
    severity: 'warning',
    message: `The ${name} is cut off`,
    hint: `It stops before ${lacks}. A log, a database column or a length limit probably shortened the text. Get it again from its source.`,
    layer: 1,
  };
}
