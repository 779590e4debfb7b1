import { base64, hex } from 'sextet';
import { ALPHABET } from '../alphabet.ts';
import { type DrawnPart, partAround } from '../drawn-part.ts';

const DRAWN_CHARACTERS = 24;

/** Every text that differs from the canonical one only in its last character, and that `atob` reads as `bytes`. */
export function equivalentForms(bytes: Uint8Array): string[] {
  const canonical = base64.encode(bytes);
  const texts = new Set(ALPHABET.map((character) => canonical.replace(/[^=](?==*$)/, character)));
  return [...texts].filter(
    (text) => hex.encode(base64.decode(text, { mode: 'forgiving' })) === hex.encode(bytes),
  );
}

/** The last groups of each form. All forms have the same groups before those. */
export function endsOfForms(bytes: Uint8Array): { ends: string[]; part: DrawnPart } {
  const length = base64.encodedLength(bytes.length);
  const part = partAround(length, length, DRAWN_CHARACTERS);
  return { part, ends: equivalentForms(bytes.subarray((part.start / 4) * 3)) };
}
