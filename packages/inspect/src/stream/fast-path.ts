import { type Bytes, latin1 } from 'sextet';
import { findCutOff } from '../payload/cut-off.ts';
import { codecName, codecOf, isBase64, type ReadOptions } from './options.ts';

const GZIP_FIRST_BYTE = 0x1f;

/** Lines of at least this width come from an encoder, not from a person. */
const WRAPPED_WIDTH = 60;
const LONGEST_WORD = 20;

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
  // In these, quotes, "name=" and the last line break are valid data, so valid text may still hold more than a value.
  if (options.block || name === 'ascii85' || name === 'z85' || name === 'quoted-printable') return;
  const text = (typeof input === 'string' ? input : latin1.decode(input)).replace(/\r?\n$/, '');
  if (isBase64(options) && mayHaveMarkerOrLostCase(text)) return;

  const isWrapped = text.includes('\n');
  if (isWrapped && (!isBase64(options) || !isEvenlyWrapped(text))) return;
  const { bytes, error } = codecOf(options).tryDecode(text, {
    flavor: options.flavor,
    whitespace: isWrapped ? 'ignore' : 'reject',
  });
  return error ? undefined : bytes;
}

/** A marker such as `base64-` or `whsec_` is valid base64url, and so is Base64 whose case was changed. */
const mayHaveMarkerOrLostCase = (text: string) =>
  /^[a-z\d]{2,12}[-_]/i.test(text) || (text.length > 4 && !(/[A-Z]/.test(text) && /[a-z]/.test(text)));

/** Whether all lines are equally wide, but for a last one that is padded, or too long to be a word. */
function isEvenlyWrapped(text: string): boolean {
  const lines = text.split(/\r?\n/);
  const last = lines.pop() ?? '';
  const width = lines[0]?.length ?? 0;
  if (width < WRAPPED_WIDTH || width % 4 !== 0 || /[ \t\f]|\r(?!\n)/.test(text)) return false;
  const endsAsData = last.length <= width && (last.length > LONGEST_WORD || last.endsWith('='));
  return endsAsData && lines.every((line) => line.length === width);
}
