import { base64, latin1 } from 'sextet';
import { typedBits } from './typed-text.ts';
import { EVIDENCE } from './weights.ts';

const SHORTEST = 16;
const SAMPLE_LENGTH = 160;
/** A character's cost in an identifier of one case and digits. */
const IDENTIFIER_BITS = Math.log2(36);

/**
 * Whether Base64 whose letters all have one case would be text if some had the other. Software that ignores case
 * does that to IDs in URLs. Several texts fit, so the payload cannot be recovered.
 */
export function hasLostCase(text: string): boolean {
  const head = text.slice(0, SAMPLE_LENGTH).replace(/[\s=]+/g, '');
  const isOneCase = /[a-z]/.test(head) !== /[A-Z]/.test(head);
  if (head.length < SHORTEST || !isOneCase || /[^\w+/-]/.test(head) || /^[\da-f]+$/i.test(head)) return false;
  const sample = head.slice(0, head.length & ~3);
  let payload = '';
  let isAsWritten = true;
  for (let at = 0; at < sample.length; at += 4) {
    const group = sample.slice(at, at + 4);
    const context = payload.slice(-2);
    const [best] = casesOf(group)
      .map((written) => ({ written, text: latin1.decode(base64.decode(written, { alphabet: 'either' })) }))
      .filter((reading) => /^[ -~\t\r\n]+$/.test(reading.text))
      .sort((one, other) => typedBits(context + one.text) - typedBits(context + other.text));
    if (!best) return false;
    payload += best.text;
    isAsWritten &&= best.written === group;
  }
  const asPlain = Math.min(typedBits(sample), sample.length * IDENTIFIER_BITS);
  return !isAsWritten && typedBits(payload) + EVIDENCE.lostCase < asPlain;
}

function casesOf(group: string): string[] {
  return [...group].reduce(
    (starts, character) =>
      [...new Set([character.toLowerCase(), character.toUpperCase()])].flatMap((form) =>
        starts.map((start) => start + form),
      ),
    [''],
  );
}
