import { charset } from '@sextet/formats';
import { CodecError, utf8 } from 'sextet';
import type { Finding } from '../model/finding.ts';
import { hasSignature, looksLikeLegacyText } from '../scoring/payload-cost.ts';
import { joinSurrogates } from './misencoded.ts';

export interface PayloadText {
  text: string;
  charset: string;
  /** Whether someone named the charset, so that it is no news. */
  named: boolean;
  finding?: Finding;
}

/** Random bytes this many are almost sure to hold a control code, which `charset.detect` takes for binary. */
const TELLING_LENGTH = 64;

/** Reads the payload as text in the charset that the caller chose. A fault is an error. */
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

/** Reads the payload as text, if it is text. `declared` is what its wrapper says; `partial`, that it may stop anywhere. */
export async function readText(bytes: Uint8Array, declared: string | undefined, partial: boolean) {
  if (hasSignature(bytes)) return undefined;
  if (declared && !/^(?:us-ascii|utf-?8)$/i.test(declared) && (await charset.resolve(declared))) {
    const chosen = await readChosen(bytes, declared);
    if (!chosen.finding) return chosen;
  }
  const guess = bytes.length > 0 ? await charset.detect(bytes) : { charset: 'utf-8', evidence: 'ascii' };
  if (!guess) return undefined;
  const name = guess.evidence === 'statistics' ? judgeLegacy(bytes, guess.charset, partial) : guess.charset;
  if (!name) return undefined;
  const bom = name === 'utf-8' ? 'keep' : 'strip';
  const read: PayloadText = {
    text: await charset.decode(bytes, name, { bom, errors: 'replace' }),
    charset: name,
    named: false,
  };
  return read;
}

/** Bytes that are not valid UTF-8 may still be UTF-8 with a flaw, or no text at all. */
function judgeLegacy(bytes: Uint8Array, guess: string, partial: boolean): string | undefined {
  const { text, error } = utf8.tryDecode(bytes);
  const endsEarly = error?.code === 'truncated-sequence' && error.offset + error.length >= bytes.length;
  if (endsEarly && bytes.length > 6 && (partial || text.length < error.offset)) return 'utf-8';
  if (joinSurrogates(bytes)) return 'utf-8';
  return bytes.length >= TELLING_LENGTH || looksLikeLegacyText(bytes) ? guess : undefined;
}
