import { base64, hex } from 'sextet';
import { ALPHABET } from '../alphabet.ts';

/** Every text that differs from the canonical one only in its last character, and that `atob` reads as `bytes`. */
export function equivalentForms(bytes: Uint8Array): string[] {
  const canonical = base64.encode(bytes);
  const texts = new Set(ALPHABET.map((character) => canonical.replace(/[^=](?==*$)/, character)));
  return [...texts].filter(
    (text) => hex.encode(base64.decode(text, { mode: 'forgiving' })) === hex.encode(bytes),
  );
}
