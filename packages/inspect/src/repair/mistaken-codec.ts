// Input that is not in the codec that it was read in, though it may be valid in it by chance.
import { fileType } from '@sextet/formats';
import { type CodecName, codecInfo, hasAlphabet, latin1, utf8 } from 'sextet';
import { type Finding, isError, type Place } from '../model/finding.ts';
import { checksOut } from '../payload/checks-out.ts';
import { judge } from '../scoring/evidence.ts';
import { hasLostCase } from '../scoring/lost-case.ts';
import { isTextType } from '../scoring/payload-cost.ts';
import { ALPHABETS, type Alphabet, hasForeign, isBase64 } from '../text/alphabets.ts';
import type { Draft } from '../text/draft.ts';
import { sniffEncoding } from '../text/file-encoding.ts';

/** A value inside its wrappers, where it stands, and what it gave. */
interface ReadValue {
  body: string;
  place: Place;
  bytes: Uint8Array;
}

/** One Base64 text in 65,000 of this length has only the characters of Base32. */
const SHORTEST = 16;
const HEAD_LENGTH = 1024;
/** Base64 of mostly zeros has few kinds of character, which may all be those of another codec. */
const MOSTLY_ZEROS = /AAAA/;

export function warnOfLostCase(draft: Draft, { body, place }: ReadValue, alphabet: Alphabet): void {
  if (!isBase64(alphabet) || !hasLostCase(body)) return;
  draft.findings.push({
    code: 'lower-cased',
    severity: 'warning',
    message: `The bytes are wrong, because this Base64 was changed to ${/[a-z]/.test(body) ? 'lower' : 'upper'} case`,
    hint: 'Case matters in Base64. A URL router, a mail address or a database may have changed it. It cannot be restored, so get the value again from its source.',
    layer: 0,
    ...place,
  });
}

/** Says so where the text is in another of the common codecs: in the place of the error, or else as a warning. */
export function warnOfOtherCodec(draft: Draft, { body, place, bytes }: ReadValue, alphabet: Alphabet): void {
  const head = body.slice(0, HEAD_LENGTH).trim();
  if (head.length < SHORTEST || (!draft.failed && /[a-z]/.test(head) && /[A-Z]/.test(head))) return;
  const other = [ALPHABETS.hex, ALPHABETS.base32, ALPHABETS.base64].find(
    (each) => !hasForeign(head, each) && (!each.caseless || !/[a-z]/.test(head) || !/[A-Z]/.test(head)),
  );
  const isNarrower = other && other.bitsPerCharacter < alphabet.bitsPerCharacter;
  if (!other || !(isNarrower || (draft.failed && hasForeign(head, alphabet)))) return;
  const { evidence, isWhole } = judge(body, other);
  if (!isWhole || !evidence || (evidence !== 'content' && (!isNarrower || MOSTLY_ZEROS.test(head)))) return;

  const message = `This looks like ${other.title}, not ${alphabet.title}`;
  const hint = `It is valid ${other.title}${evidence === 'content' ? ', and gives readable content as that' : ''}. Decode it with the codec ${other.codec}.`;
  const error = draft.findings.find(isError);
  if (error) Object.assign(error, { message, hint, ...place });
  else if (!checksOut(bytes))
    draft.findings.push({
      code: 'uncertain-reading',
      severity: 'warning',
      message,
      hint,
      layer: 0,
      ...place,
    });
}

/** The error for input that is a PDF, an image or another known file, and so needs no decoding. */
export function alreadyDecoded(input: string | Uint8Array, codec: CodecName): Finding | undefined {
  const head =
    typeof input === 'string'
      ? utf8.encode(input.slice(0, HEAD_LENGTH), { errors: 'replace' })
      : input.subarray(0, HEAD_LENGTH);
  // Encoded text may start with the letters of a signature.
  const type =
    hasAlphabet(codec) &&
    /^%PDF-\d|[^\t\n\r -~]/.test(latin1.decode(head.subarray(0, 16))) &&
    fileType.bySignature(head);
  if (!type || isTextType(type.mediaType) || sniffEncoding(head).bomLength > 0) return undefined;
  const name = type.extension.toUpperCase();
  return {
    code: 'not-encoded',
    severity: 'error',
    message: `The input is already ${/^[AEFHILMNORSX]/.test(name) && name.length < 4 ? 'an' : 'a'} ${name} file, not ${codecInfo[codec].title}`,
    hint: 'It needs no decoding, so use it as it is. To get text from it, encode it instead.',
    layer: 0,
  };
}
