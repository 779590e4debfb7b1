import { fromValue } from '../vector.ts';
import type { DecoderVerdict, JudgedCase } from './judge.ts';

/** A heading for the cases of each verdict, the worst first. */
export const VERDICT_TITLES: Readonly<Record<DecoderVerdict, string>> = {
  wrong: 'Wrong bytes',
  refused: 'Refused, although valid',
  failed: 'No answer',
  accepted: 'Accepted, although invalid',
  'not-run': 'Not tried',
  right: 'Right',
};

const MAX_SHOWN = 48;

/** What a terminal would act on, or what cannot be seen. */
const INVISIBLE = /(?! )[\p{Cc}\p{Cf}\p{Z}]/gu;

const visible = (text: string) =>
  text.replace(INVISIBLE, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);

/** A long value keeps both ends, since most errors are in the last group. */
function shortened(parts: string[], limit: number): string[] {
  return parts.length <= limit ? parts : [...parts.slice(0, limit / 2), '…', ...parts.slice(-limit / 2)];
}

const quoted = (text: string) => visible(JSON.stringify(shortened([...text], MAX_SHOWN).join('')));

function describeBytes(hex = ''): string {
  if (hex === '') return 'no bytes';
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(fromValue({ hex }) as Uint8Array);
  if (!/\ufffd|(?![\t\n\r])\p{Cc}/u.test(text)) return quoted(text);
  return `the bytes ${shortened(hex.match(/../g) ?? [], MAX_SHOWN / 3).join(' ')}`;
}

/**
 * One line on what a decoder did with a case. Control characters are escaped, so it is safe for a terminal.
 *
 * @example
 * const [result] = judgeDecoder([decoderCases('base64')[1]], [{ bytes: Uint8Array.of(102, 0) }]).results;
 * describeResult(result) // => '"Zg==" gave the bytes 66 00, not "f"'
 */
export function describeResult({ input, hex, verdict, gave, message, changesData }: JudgedCase): string {
  if (verdict === 'not-run') return `${quoted(input)} was not tried`;
  const said = message ? `: ${visible(message)}` : '';
  if (verdict === 'failed') return `${quoted(input)} got no answer${said}`;
  if (gave === undefined) return `${quoted(input)} was refused${said}`;
  const expected = verdict === 'wrong' || changesData ? `, not ${describeBytes(hex)}` : '';
  return `${quoted(input)} gave ${describeBytes(gave)}${expected}`;
}
