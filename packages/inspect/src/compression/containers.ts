import { indexOfBytes } from '../byte-search.ts';
import { adler32, crc32 } from './checksums.ts';
import { type Budget, concatenate, type Inflated, inflateRaw } from './inflate.ts';

export interface Unpacked extends Inflated {
  /** Where the compressed data ends, if it is whole. */
  end?: number;
}

/** Each member costs a fresh inflater, so a flood of empty ones is refused. BGZF has 4,096 in 256 MiB. */
const MOST_MEMBERS = 10_000;

export const isGzip = (bytes: Uint8Array) => bytes[0] === 0x1f && bytes[1] === 0x8b && bytes[2] === 8;

export function isZlib([method = 0, flags = 0]: Uint8Array): boolean {
  return (method & 0x8f) === 8 && (method * 256 + flags) % 31 === 0 && (flags & 0x20) === 0;
}

/** Reads every member of a gzip file (RFC 1952) and checks it against its trailer. */
export async function gunzip(data: Uint8Array, budget: Budget): Promise<Unpacked> {
  const members: Uint8Array[] = [];
  let size = 0;
  let end = 0;
  while (isGzip(data.subarray(end)) && members.length < MOST_MEMBERS) {
    const start = end + headerLength(data.subarray(end));
    const member = await inflateRaw(data.subarray(start), { ...budget, bytes: budget.bytes - size });
    if (member.outcome === 'too-large') return member;
    members.push(member.bytes);
    size += member.bytes.length;
    const trailer = new DataView(new ArrayBuffer(8));
    trailer.setUint32(0, crc32(member.bytes), true);
    trailer.setUint32(4, member.bytes.length, true);
    // An empty member's trailer is all zeros, and so is the last byte of its two-byte stream.
    const result = closedBy(new Uint8Array(trailer.buffer), data, start + 2, member);
    if (result.end === undefined) return { ...result, bytes: concatenate(members) };
    end = result.end;
    if (end === data.length && members.length === 1) return result;
  }
  return { bytes: concatenate(members), outcome: isGzip(data.subarray(end)) ? 'corrupt' : 'whole', end };
}

function headerLength(data: Uint8Array): number {
  const flags = data[3] ?? 0;
  let at = 10;
  if (flags & 4) at += 2 + (data[10] ?? 0) + 256 * (data[11] ?? 0);
  for (const text of [8, 16]) if (flags & text) at = data.indexOf(0, at) + 1 || data.length;
  return at + (flags & 2);
}

export async function unzlib(data: Uint8Array, budget: Budget): Promise<Unpacked> {
  const inflated = await inflateRaw(data.subarray(2), budget);
  if (inflated.outcome === 'too-large') return inflated;
  const trailer = new DataView(new ArrayBuffer(4));
  trailer.setUint32(0, adler32(inflated.bytes));
  return closedBy(new Uint8Array(trailer.buffer), data, 4, inflated);
}

/** fflate does not tell where a stream ended. The trailer that its output calls for does, and proves it sound. */
function closedBy(trailer: Uint8Array, data: Uint8Array, from: number, inflated: Inflated): Unpacked {
  if (inflated.outcome !== 'whole') return inflated;
  const at = indexOfBytes(data, trailer, from);
  if (at >= 0) return { ...inflated, end: at + trailer.length };
  const endsInTrailer = trailer.some(
    (_, length) => length > 0 && indexOfBytes(data, trailer.subarray(0, length), data.length - length) >= 0,
  );
  return { ...inflated, outcome: endsInTrailer ? 'cut-off' : 'corrupt' };
}
