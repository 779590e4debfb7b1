import { latin1, quotedPrintable } from 'sextet';

/** The meaning of a mail's or a card's encoded text, which may be wrapped afresh when it is written. */
export function encodedMeaning(codec: 'base64' | 'quoted-printable', text: string): string {
  if (codec === 'base64') return text.replace(/\s+/g, '');
  return latin1.decode(quotedPrintable.tryDecode(text, { mode: 'lenient' }).bytes);
}
