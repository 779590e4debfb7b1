import { type Finding, sniffEncoding } from '@sextet/inspect';
import { utf16be, utf16le } from 'sextet';
import type { Message } from './messages.ts';
import { MARGIN, type Place, Trail } from './trail.ts';

/** The library's hints speak of its options. Here the flags do that job. */
const FLAG_HINTS: Partial<Record<Finding['code'], string>> = {
  'several-blocks': 'Pick one with --block N. "sextet inspect" lists them.',
};

/** A finding with its line and column in `file`, the bytes that its offset counts. */
export function describeFinding(finding: Finding, file?: Uint8Array): Message {
  const { severity, code, offset, length = 0 } = finding;
  const place = file && offset !== undefined ? placeIn(file, offset, length) : undefined;
  const message =
    place && finding.count && /\d/.test(finding.message) ? `${finding.message}, first` : finding.message;
  return { severity, message, hint: FLAG_HINTS[code] ?? finding.hint, place };
}

function placeIn(file: Uint8Array, offset: number, length: number): Place | undefined {
  const { encoding, bomLength } = sniffEncoding(file);
  const charset = { 'utf-8': undefined, 'utf-16le': utf16le, 'utf-16be': utf16be }[encoding];
  const asUtf8 = (from: number, to: number) => {
    const part = file.subarray(Math.max(from, bomLength), to);
    return charset ? Buffer.from(charset.decode(part, { errors: 'replace' })) : part;
  };
  const trail = new Trail();
  trail.add(asUtf8(0, offset));
  const start = trail.length;
  trail.add(asUtf8(offset, offset + MARGIN));
  return trail.place(start, asUtf8(offset, offset + Math.min(length, MARGIN)).length);
}
