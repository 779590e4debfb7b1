import { type CharsetGuess, charset } from '@sextet/formats';
import { CodecError, latin1, utf8 } from 'sextet';
import type { Finding } from '../model/finding.ts';
import { hasSignature, looksLikeLegacyText } from '../scoring/payload-cost.ts';
import { withByteOrder } from '../text/file-encoding.ts';
import type { PayloadText } from './check.ts';
import { joinSurrogates } from './misencoded.ts';
import { readUtf8Start } from './utf8-text.ts';

/** Random bytes this many are almost sure to hold a control code, which `charset.detect` takes for binary. */
const LONG_ENOUGH_TO_JUDGE = 64;

/** Reads the payload as text in the charset that the caller chose. Bytes that are not valid in it are an error. */
export async function readChosen(bytes: Uint8Array, label: string): Promise<PayloadText> {
  const name = (await charset.resolve(label)) ?? label;
  const bom = name === 'utf-8' ? 'keep' : 'strip';
  try {
    return { text: await charset.decode(bytes, label, { bom }), charset: name, named: true };
  } catch (error) {
    if (!(error instanceof CodecError)) throw error;
    const { reason: message, hint, offset, length } = error;
    const finding: Finding = {
      code: 'wrong-charset',
      severity: 'error',
      message,
      hint,
      layer: 0,
      offset,
      length,
    };
    return {
      text: await charset.decode(bytes, label, { bom, errors: 'replace' }),
      charset: name,
      named: true,
      finding,
    };
  }
}

/** Whether a declared charset says more than that the text is ASCII or UTF-8. */
export function isLegacyLabel(label: string | undefined): label is string {
  return !!label && !/^(?:us-ascii|utf-?8)$/i.test(label);
}

/** Reads the payload as text, if it is text. `declared` is what its wrapper says; `partial`, that it may stop anywhere. */
export async function readText(
  bytes: Uint8Array,
  declared: string | undefined,
  partial: boolean,
): Promise<PayloadText | undefined> {
  if (isLegacyLabel(declared) && (await charset.resolve(declared))) {
    const chosen = await readChosen(bytes, withByteOrder(declared, bytes));
    if (!chosen.finding) return chosen;
  }
  let guess = await charset.detect(bytes, { statistics: false });
  if (guess?.charset === 'utf-8' || (!guess && isFlawedUtf8(bytes, partial)))
    return readAsUtf8(bytes, partial);
  if (
    !guess &&
    (bytes.length >= LONG_ENOUGH_TO_JUDGE || (!hasControls(bytes) && looksLikeLegacyText(bytes)))
  ) {
    guess = hasSignature(bytes) ? undefined : await charset.detect(bytes);
  }
  if (!guess || isWildGuess(bytes, guess)) return undefined;
  const text = await charset.decode(bytes, guess.charset, { bom: 'strip', errors: 'replace' });
  return { text, charset: guess.charset, named: false };
}

/** In a short payload, a run of high bytes beside ASCII letters is binary unless a charset explains it well. */
function isWildGuess(bytes: Uint8Array, { confidence, evidence }: CharsetGuess): boolean {
  if (evidence !== 'statistics' || confidence >= 0.75 || bytes.length >= 24) return false;
  const content = latin1.decode(bytes);
  return /[\x80-\xff]{3}/.test(content) && /[A-Za-z]{3}/.test(content);
}

/** Control codes that text does not have, in its first bytes. A C string may end with a zero. */
function hasControls(bytes: Uint8Array): boolean {
  const end = Math.min(LONG_ENOUGH_TO_JUDGE, bytes.length - 1);
  for (let at = 0; at < end; at++) {
    const byte = bytes[at] ?? 0;
    if (byte < 7 || (byte > 13 && byte < 0x20 && byte !== 0x1b)) return true;
  }
  return false;
}

/** Whether the bytes are UTF-8 that ends inside a character, or has surrogates encoded one by one. */
function isFlawedUtf8(bytes: Uint8Array, partial: boolean): boolean {
  if (hasControls(bytes)) return false;
  if (joinSurrogates(bytes)) return true;
  if ((bytes.at(-1) ?? 0) < 0x80 || readUtf8Start(bytes, Math.max(0, bytes.length - 4)) === undefined)
    return false;
  const { text, error } = utf8.tryDecode(bytes);
  if (!error || !endsInsideCharacter(bytes, error)) return false;
  // One last high byte after ASCII is more likely a letter of another charset, as in "café".
  return error.length > 1 ? text.length >= 3 : bytes.length > 6 && (partial || text.length < error.offset);
}

function endsInsideCharacter(bytes: Uint8Array, { code, offset, length }: CodecError): boolean {
  return code === 'truncated-sequence' && offset + length >= bytes.length;
}

function readAsUtf8(bytes: Uint8Array, partial: boolean): PayloadText {
  const { text, error } = utf8.tryDecode(bytes);
  const read = { text, charset: 'utf-8', named: false };
  if (!error) return read;
  const warning = { severity: 'warning', layer: 0, offset: error.offset, length: error.length } as const;
  if (endsInsideCharacter(bytes, error)) {
    const message = 'The text ends inside a character';
    const hint =
      'Its last bytes are only the start of a UTF-8 character, and are not shown. A length limit probably shortened it.';
    return partial ? read : { ...read, finding: { ...warning, code: 'cut-off-file', message, hint } };
  }
  read.text = utf8.decode(bytes, { errors: 'replace' });
  if (joinSurrogates(bytes)) return read;
  const message = 'Some bytes of the text are not valid UTF-8';
  const hint = 'They are shown as U+FFFD. Text in another charset was probably mixed in.';
  return { ...read, finding: { ...warning, code: 'replacement-characters', message, hint } };
}
