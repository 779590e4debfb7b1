import { indexOfBytes } from '../model/byte-search.ts';
import { adler32, crc32 } from './checksums.ts';
import { type Budget, concatenate, type Inflated, inflateRaw } from './inflate.ts';

export interface Unpacked extends Inflated {
  /** Where the compressed data ends, if it is whole. */
  end?: number;
}

/** Each member needs an inflater of its own. Past the first few that counts as output, so a flood of empty ones is a bomb too. */
const FREE_MEMBERS = 64;
const BYTES_PER_MEMBER = 65_536;

export const isGzip = (bytes: Uint8Array) => bytes[0] === 0x1f && bytes[1] === 0x8b && bytes[2] === 8;

export function isZlib([method = 0, flags = 0]: Uint8Array): boolean {
  return (method & 0x8f) === 8 && (method * 256 + flags) % 31 === 0 && (flags & 0x20) === 0;
}

/** Reads every member of a gzip file (RFC 1952) and checks it against its trailer. */
export async function gunzip(data: Uint8Array, budget: Budget): Promise<Unpacked> {
  const members: Uint8Array[] = [];
  let size = 0;
  let end = 0;
  while (isGzip(data.subarray(end))) {
    const start = end + headerLength(data.subarray(end));
    const member = await inflateRaw(data.subarray(start), { ...budget, bytes: budget.bytes - size });
    if (member.outcome === 'too-large') return member;
    members.push(member.bytes);
    size += Math.max(member.bytes.length, members.length > FREE_MEMBERS ? BYTES_PER_MEMBER : 0);
    const trailer = new DataView(new ArrayBuffer(8));
    trailer.setUint32(0, crc32(member.bytes), true);
    trailer.setUint32(4, member.bytes.length, true);
    const result = await closedBy(new Uint8Array(trailer.buffer), data, start, member);
    if (result.end === undefined) return { ...result, bytes: concatenate(members) };
    end = result.end;
    if (end === data.length && members.length === 1) return result;
  }
  return { bytes: concatenate(members), outcome: 'whole', end };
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
  return closedBy(new Uint8Array(trailer.buffer), data, 2, inflated);
}

/** fflate does not tell where a stream ended. The trailer that its output calls for does, and proves it sound. */
async function closedBy(
  trailer: Uint8Array,
  data: Uint8Array,
  start: number,
  inflated: Inflated,
): Promise<Unpacked> {
  if (inflated.outcome !== 'whole') return inflated;
  // The shortest stream has two bytes, and the second is a zero, as all of an empty member's trailer is.
  const at = indexOfBytes(data, trailer, start + 2);
  if (at >= 0) return { ...inflated, end: at + trailer.length };
  const beforeTrailer = data.subarray(start, Math.max(start, data.length - trailer.length));
  const { outcome } = await inflateRaw(beforeTrailer, { bytes: inflated.bytes.length });
  return { ...inflated, outcome: outcome === 'whole' ? 'corrupt' : 'cut-off' };
}
