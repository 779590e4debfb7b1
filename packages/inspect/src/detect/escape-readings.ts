import { escapes } from '@sextet/formats';
import { CodecError, percent, quotedPrintable } from 'sextet';
import { attempt } from '../model/attempt.ts';
import type { DecodedLayer, DetectionContext } from '../model/decoded-layer.ts';
import { cut, matches, Tally } from '../model/tally.ts';
import { counted } from '../model/wording.ts';
import { type RepairedText, repairText } from '../repair/pipeline.ts';
import { describeError } from '../repair/rules/foreign-characters.ts';
import { isText } from '../scoring/is-text.ts';
import { payloadCost } from '../scoring/payload-cost.ts';
import { Draft } from '../text/draft.ts';
import type { FormatGuess } from './format-guess.ts';
import { toLayer } from './wrapper-layers.ts';

const PRIOR_BITS = 6;
/** About as much as the codecs with an alphabet are judged by. */
const WEIGHED_BYTES = 120;

const countOf = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

/** Escapes occur by chance ("50%de", "n=99", "C:\x86"). They count if they give clean text, or if there are many. */
function candidate(
  bytes: Uint8Array,
  count: number,
  plausible: boolean,
  read: FormatGuess['read'],
): FormatGuess[] {
  if (count === 0 || !(isText(bytes) || count >= 4)) return [];
  const reason = `It has ${counted(count, 'a well-formed escape')}.`;
  return [
    {
      bits: payloadCost(bytes.subarray(0, WEIGHED_BYTES)).bits + PRIOR_BITS,
      evidence: plausible ? 'slight' : undefined,
      familiar: !plausible,
      read,
      reason,
    },
  ];
}

export function percentReadings(sample: string, { nested, outer }: DetectionContext): FormatGuess[] {
  const count = countOf(sample, /%[\da-f]{2}/gi);
  if (count === 0) return [];
  const stray = countOf(sample, /%/g) - count;
  const value = sample.trim();
  // A decoded URL is itself the payload. Only a value that is escaped throughout is another layer.
  const plausible = nested
    ? /^[\w.~%+!*'()-]+$/.test(value) && stray === 0 && (count > 1 || outer === 'percent')
    : stray <= count / 8 &&
      (!/ /.test(value) || count > countOf(value, / +/g) || /%[c-f].%[89ab]/i.test(value));
  const bytes = percent.tryDecode(sample, { mode: 'lenient' }).bytes;
  const literal = candidate(bytes, count, plausible, (text) => toLayer(text, 'percent', repairUrl(text)));
  // An encoder that leaves "+" bare, and never writes %20, means a space by it.
  if (!value.includes('+') || /%20| |^[a-z]+:\/\/[^?]*$/.test(value)) return literal;
  return literal.flatMap((reading) => [
    { ...reading, read: readForm },
    { ...reading, bits: reading.bits + 1, reason: 'Outside a form or query string, "+" stands for itself.' },
  ]);
}

/** A whole URL or query has unescaped punctuation of its own, which needs no note. */
function repairUrl(text: string, flavor?: 'form'): RepairedText {
  const repaired = repairText(text, 'percent', { flavor });
  return { ...repaired, findings: repaired.findings.filter(({ code }) => code !== 'unescaped-characters') };
}

function readForm(text: string): DecodedLayer {
  const repaired = repairUrl(text, 'form');
  const draft = new Draft(text);
  draft.report('note', Tally.of(matches(text, /\+/g)), (count) => ({
    code: 'plus-as-space',
    message: `Read ${counted(count, 'a plus sign')} as ${count > 1 ? 'spaces' : 'a space'}`,
    hint: 'That is what "+" means in a form or query string.',
  }));
  return toLayer(text, 'percent', { ...repaired, findings: [...repaired.findings, ...draft.findings] });
}

export function quotedPrintableReadings(sample: string): FormatGuess[] {
  if (!sample.includes('=')) return [];
  const needed = countOf(sample, /=(?:[01][\dA-F]|3D|7F|[89A-F][\dA-F]|20(?==?\r?\n|$))/g);
  // At the very end, "=" is more likely padding.
  const softBreaks = countOf(sample, /^.{60,77}=\r?\n(?=.)/gm);
  const wellFormed = countOf(sample, /=(?:[\dA-F]{2}|\r?\n)/g);
  // In "year=2024" and "a=1", "=" is no escape: an encoder writes each one as =3D.
  const plausible = wellFormed >= countOf(sample, /=/g) * 0.95 && needed + softBreaks >= wellFormed / 2;
  const { bytes } = quotedPrintable.tryDecode(sample, { mode: 'lenient' });
  const accented = /[a-z]=[C-F][\dA-F](?:[a-z ]|$)|\b=[C-F][\dA-F][a-z]/m.test(sample) && / /.test(sample);
  const count = needed + softBreaks;
  const read = (text: string) => toLayer(text, 'quoted-printable', repairText(text, 'quoted-printable'));
  if (!plausible || (count === 1 && /=[01][\dA-F]/.test(sample) && !/ /.test(sample))) return [];
  return candidate(bytes, accented ? Math.max(count, 4) : count, true, read).map((reading) => ({
    ...reading,
    reason: 'Every "=" in it starts an escape or ends a line.',
  }));
}

export function backslashReadings(sample: string, { nested }: DetectionContext): FormatGuess[] {
  const count = countOf(sample, /\\(?:x[\da-fA-F]{2}|[0-3][0-7]{2}|u[\da-fA-F]{4})/g);
  // In JSON and source code, escapes are part of the language.
  if (count === 0 || (/^\s*[{[<]/.test(sample) && !/\\x/.test(sample))) return [];
  // PostgreSQL's bytea is one \x and then only hex digits. As an escape it would give one byte and the rest as text.
  if (/(?<!\\x[\da-f]{2})\\x[\da-f]{6,}(?![\w\\])/i.test(sample)) return [];
  const { layer, findings } = readEscapes(sample);
  const [error] = findings.filter(({ severity }) => severity === 'error');
  if (error && (error.offset ?? 0) < Math.min(4000, sample.length - 4)) return [];
  const dense = count * 12 >= sample.length;
  const plausible = nested ? dense && count >= 4 : dense || !/\n./.test(sample);
  // Protocol Buffers print a message with three octal digits for each byte that is not text, however few.
  const octal = countOf(sample, /\\[0-3][0-7]{2}/g);
  const isMessage = octal >= 2 && octal === count && dense && /\\0[0-3]\d/.test(sample);
  // The hex reader gives the same bytes for a string in quotes, and this is the better name for it.
  return candidate(layer.bytes, isMessage ? Math.max(count, 4) : count, plausible, readEscapes).map(
    (reading) => ({ ...reading, bits: reading.bits - PRIOR_BITS / 2 }),
  );
}

function readEscapes(text: string): DecodedLayer {
  const draft = new Draft(text);
  const end = text.length - (/\r?\n$/.exec(text.slice(-2))?.[0].length ?? 0);
  const [opening, quote = ''] = /^b?(["'])/.exec(text) ?? [];
  const quoted = opening !== undefined && end > opening.length && text[end - 1] === quote;
  draft.change([cut(end, text.length)]);
  if (quoted) {
    draft.change([cut(0, opening.length), cut(end - 1, end)], {
      code: 'quotes',
      message: 'Removed the surrounding quotes',
      hint: 'They mark the ends of the string literal, and are not part of it.',
      action: 'Remove the quotes',
    });
  }
  const result = attempt(() => escapes.decode(draft.text));
  if (!(result instanceof CodecError)) {
    return {
      layer: { format: 'escapes', bytes: result },
      findings: draft.findings,
      canonical: quoted ? draft.text : text,
    };
  }
  draft.fail(cut(result.offset, result.offset + result.length), describeError(result));
  const start = attempt(() => escapes.decode(draft.text.slice(0, result.offset)));
  return {
    layer: { format: 'escapes', bytes: start instanceof CodecError ? new Uint8Array() : start },
    findings: draft.findings,
  };
}
