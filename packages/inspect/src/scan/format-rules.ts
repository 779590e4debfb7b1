// Judges a declared value as the program that reads its document does.
import { base64, type CodecError, utf8 } from 'sextet';
import type { Field } from '../documents/document.ts';
import { layOut, lineLayout } from '../layers/encode-like/layout.ts';
import type { Finding, Place, Severity } from '../model/finding.ts';
import type { Report } from '../model/report.ts';
import type { ValueRules } from '../model/value-rules.ts';
import { checksOut } from '../payload/checks-out.ts';
import { hasSignature } from '../scoring/payload-cost.ts';
import { EVIDENCE } from '../scoring/weights.ts';
import { dataLead } from '../scoring/word-cost.ts';
import { ALPHABETS, type Alphabet, BASE64_CODECS } from '../text/alphabets.ts';

/** Why a text is not as its format asks. */
interface Breach extends Place {
  /** What is wrong, as the object of "rejects". */
  cause: string;
  /** Whether its characters are right, and only what is between or around them is not. */
  isLayout?: boolean;
}

/** A password, an API key or a token is no longer than this. */
const LONGEST_KEY = 256;
/** Such keys start with a word that names their maker or their use: `sk_live_…`. */
const KEY_PREFIX = /^[a-z]{2,}[-_]/;

function breachOf(text: string, { allowsSpaces }: ValueRules): Breach | undefined {
  const { error } = base64.tryDecode(text, { whitespace: 'ignore', trailingBits: 'ignore' });
  if (error) return { offset: error.offset, length: error.length, cause: causeOf(error, text) };
  const offset = allowsSpaces ? -1 : text.search(/[ \t\f]/);
  if (offset < 0) return undefined;
  return { offset, length: 1, cause: text[offset] === ' ' ? 'the space' : 'the tab', isLayout: true };
}

function causeOf({ code, offset }: CodecError, text: string): string {
  if (code === 'missing-padding') return 'the missing padding';
  if (code === 'invalid-length') return 'the length of the value';
  if (code !== 'invalid-character') return 'the padding';
  const isUrlSafe = /[-_]/.test(text.charAt(offset)) && !/[^\w\s=-]/.test(text);
  return isUrlSafe ? `the URL-safe "${text[offset]}"` : 'the character that is not Base64';
}

/** Bytes in the form that every format takes, in the lines of the old text. */
function standardForm(bytes: Uint8Array, old: string): string {
  const text = base64.encode(bytes);
  const { pieces } = lineLayout(old, '');
  const lines = pieces.map(({ length }) => ({ length, separator: '\n' }));
  return layOut(
    { prefix: '', pieces: lines, suffix: lines.length > 0 && old.endsWith('\n') ? '\n' : '' },
    text.length,
    (from, to) => text.slice(from, to),
  );
}

/** Whether a text is clearly better explained as words than as data. */
export const isPlainWords = (text: string, alphabet: Alphabet): boolean =>
  !text.endsWith('=') && dataLead(text, alphabet) < 1 - EVIDENCE.wordLike;

/** A PEM text or a key that was pasted as it is can be read too, but it was meant to be the payload. */
function wasNeverEncoded(text: string, { layers: [first, second] }: Report, breach?: Breach): boolean {
  if (!first || breach?.isLayout) return false;
  if (!breach) return !checksOut(first.bytes);
  if (!BASE64_CODECS.includes(first.format as 'base64')) return first.format !== 'data-url';
  if (second || checksOut(first.bytes) || hasSignature(first.bytes) || text.length > LONGEST_KEY)
    return false;
  // No encoder leaves bits over in the last character.
  const { error } = base64.tryDecode(text, { mode: 'forgiving', alphabet: 'either', trailingBits: 'reject' });
  return KEY_PREFIX.test(text) || error?.code === 'trailing-bits' || isPlainWords(text, ALPHABETS.base64);
}

/**
 * The finding for a value that could be read, but that its format's program refuses. It is placed in the value's
 * text. `readAs` is what the format takes the text for, where that is no string.
 */
export function rejection(
  text: string,
  report: Report,
  { rules, readAs, severity }: { rules?: ValueRules; readAs?: string; severity: Severity },
): Finding | undefined {
  const [first] = report.layers;
  if (!rules?.enforcedBy || !report.ok || !first) return undefined;
  const whole = { offset: 0, length: text.length };
  const breach = breachOf(text, rules);
  if (!breach && !readAs) return undefined;
  const isPlain = wasNeverEncoded(text, report, breach);
  const { cause, offset, length } = breach ?? { ...whole, cause: `${readAs} without quotes` };
  const own = utf8.encode(text, { errors: 'replace' });
  const mayBePlain = !breach?.isLayout && text.length <= LONGEST_KEY && !checksOut(first.bytes);
  const label = isPlain ? 'Encode it' : breach ? 'Rewrite it' : 'Quote it';
  const fixed = isPlain ? base64.encode(own) : standardForm(first.bytes, text);
  return {
    code: 'rejected-by-format',
    severity,
    message: `${rules.enforcedBy} rejects ${isPlain && breach ? 'the text that was never encoded' : cause}`,
    hint: isPlain
      ? 'It looks like the plain value, where its Base64 must stand. Encode it.'
      : `${adviceFor(breach, rules)}${mayBePlain ? ' If it is a plain key or password, encode it instead.' : ''}`,
    layer: 0,
    ...(isPlain ? whole : { offset, length }),
    edit: { label, changes: [{ ...whole, text: fixed }] },
    ...(isPlain && { fix: { label: 'Encode it', bytes: own } }),
  };
}

function adviceFor(breach: Breach | undefined, { allowsSpaces }: ValueRules): string {
  if (!breach) return 'Put it in quotes.';
  if (breach.isLayout)
    return 'Remove the white space. YAML joins lines with spaces unless they follow "|", so write the value on one line.';
  const spaces = allowsSpaces ? '' : ' and no spaces';
  return `It takes only standard Base64, with "+" and "/", padding${spaces}. Write it in that form.`;
}

/** The value's report as if it had been written as its format requires. Undefined where it was. */
export function asFormatRequires(
  text: string,
  report: Report,
  rules: ValueRules,
  readAs?: string,
): Report | undefined {
  if (!readAs && !breachOf(text, rules)) return undefined;
  const [first, ...inner] = report.layers;
  const errors = report.findings.filter(({ severity }) => severity === 'error');
  // What a format only reads through, such as a data URL in a field of any content, stays.
  if (first && !rules.enforcedBy && errors.length === 0 && first.details) return undefined;
  const isSound =
    errors.every(({ code }) => code === 'rejected-by-format') &&
    !(errors.length > 0 && wasNeverEncoded(text, report, breachOf(text, rules)));
  const bytes = first?.bytes ?? new Uint8Array();
  const layers: Report['layers'] = [{ format: 'base64', bytes }, ...inner];
  return { ...report, ok: isSound, layers, written: standardForm(bytes, text) };
}

export const isStringData = ({ plainEntry, path }: Field): boolean =>
  !!plainEntry && path.at(-2) === 'stringData';

/** A plain value of a Secret or a ConfigMap must be a string too. A map there may be a template, and null is allowed. */
export function rejectedAsPlain({ plainEntry, readAs, text, offset, length, write }: Field): Finding[] {
  if (!plainEntry?.isReal || !readAs || text === '') return [];
  return [
    {
      code: 'rejected-by-format',
      severity: 'error',
      message: `Kubernetes rejects ${readAs} without quotes`,
      hint: 'Every value of a Secret or a ConfigMap must be a string. Put it in quotes.',
      layer: 0,
      offset,
      length,
      edit: { label: 'Quote it', changes: write?.([{ offset: 0, length: text.length, text }]) ?? [] },
    },
  ];
}
