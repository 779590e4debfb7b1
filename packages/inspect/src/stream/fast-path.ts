import { type Bytes, latin1 } from 'sextet';
import { hasPlainLayout } from '../locate/plain-value.ts';
import { findCutOff } from '../payload/cut-off.ts';
import { findShift } from '../scoring/shift.ts';
import { LEADS } from '../scoring/weights.ts';
import { alphabetOf } from '../text/alphabets.ts';
import { codecName, codecOf, isBase64, type ReadOptions } from './options.ts';

const GZIP_FIRST_BYTE = 0x1f;

/**
 * Decodes valid text about which `repair` would have nothing to say, so that it need not be loaded. For
 * anything else, and whenever in doubt, it gives nothing.
 */
export function decodeIfPlain(input: string | Uint8Array, options: ReadOptions): Bytes | undefined {
  const bytes = decodeIfOnlyData(input, options);
  return bytes && bytes[0] !== GZIP_FIRST_BYTE && !findCutOff(bytes) ? bytes : undefined;
}

/** As `decodeIfPlain`, but it does not ask whether the payload is a whole file. */
export function decodeIfOnlyData(input: string | Uint8Array, options: ReadOptions): Bytes | undefined {
  const name = codecName(options);
  const alphabet = alphabetOf(name);
  const text = (typeof input === 'string' ? input : latin1.decode(input)).replace(/\r?\n$/, '');
  if (options.block || (alphabet ? !hasPlainLayout(text, alphabet) : name !== 'percent')) return;
  const isWrapped = !!alphabet && text.includes('\n');
  if (isWrapped && /[ \t\f]/.test(text)) return;
  const { bytes, error } = codecOf(options).tryDecode(text, {
    flavor: options.flavor,
    whitespace: isWrapped ? 'ignore' : 'reject',
  });
  if (error || !alphabet) return error ? undefined : bytes;
  // Text of one case may be in another codec, or have lost its capitals.
  const hasOneCase =
    name !== 'hex' &&
    text.length > 4 &&
    (isBase64(options) ? !/[A-Z]/.test(text) || !/[a-z]/.test(text) : !/[G-Zg-z]/.test(text));
  return hasOneCase || (findShift(text, bytes, alphabet)?.lead ?? 0) >= LEADS.againstValid
    ? undefined
    : bytes;
}
