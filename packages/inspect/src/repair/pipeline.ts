import { type Bytes, type CodecName, type CodecOptions, codecs } from 'sextet';
import { type Finding, isError, type Place } from '../model/finding.ts';
import { cut } from '../model/tally.ts';
import { checksOut } from '../payload/checks-out.ts';
import { alphabetOf } from '../text/alphabets.ts';
import { Draft, withoutSettledGuesses } from '../text/draft.ts';
import { warnOfLostCase, warnOfOtherCodec } from './mistaken-codec.ts';
import { rulesFor } from './rule-list.ts';
import { questionQuotes } from './rules/ascii85.ts';
import { dropOuterLineBreaks } from './rules/escaped-text.ts';
import { describeError } from './rules/foreign-characters.ts';
import { reportShift } from './rules/misalignment.ts';
import { describeLinePrefixes } from './rules/pem.ts';
import type { RepairSettings, RuleContext, RuleResult, Wrapper } from './rules/rule.ts';
import { reportOddLine } from './rules/short-line.ts';

/** One layer of one codec, repaired as far as it can be. */
export interface RepairedText {
  ok: boolean;
  bytes: Bytes;
  canonical: string;
  findings: Finding[];
  /** The warnings among the findings that fall away if the bytes turn out to have a right checksum. */
  guesses?: Finding[];
  wrapper?: Wrapper;
  /** Where the value stands, with its wrapper but without the text around it. */
  place: Place;
  /** The text inside its wrappers, with escapes undone and its white space still in it. */
  body: string;
}

/** More wrappers than this are no accident. The limit keeps time linear, and what is left is then an error. */
const MOST_WRAPPERS = 24;

/** Repairs and decodes one value, all of which is the text. Findings are placed in that text. */
export function repairText(text: string, codec: CodecName, settings: RepairSettings = {}): RepairedText {
  const draft = new Draft(text);
  const alphabet = alphabetOf(codec);
  const context: RuleContext = { draft, codec, alphabet, settings };
  const prefixes = settings.linePrefixes?.map((place) => ({ ...place, text: '' })) ?? [];
  draft.change(prefixes, describeLinePrefixes);
  const validBytes = readValidText(context);
  const unwrapped: Unwrapped = validBytes ? { bytes: validBytes, place: draft.place } : unwrap(context);
  const { wrapper, verify, place } = unwrapped;
  const body = draft.text;
  const bytes = unwrapped.bytes ?? decodeData({ ...context, wrapper });
  if (!draft.failed) verify?.(bytes);
  if (alphabet && !wrapper) warnOfOtherCodec(draft, { body, place, bytes }, alphabet);
  if (alphabet) warnOfLostCase(draft, { body, place, bytes }, alphabet);

  const { failed, guesses } = draft;
  const isSettled = guesses.length > 0 && (failed || checksOut(bytes));
  const findings = withoutSettledGuesses(draft, isSettled);
  const repaired = findings.some(({ severity }) => severity === 'repaired');
  const rewritten = !failed && (alphabet?.groups || codec === 'hex');
  const canonical = !repaired ? text : rewritten ? codecs[codec].encode(bytes) : draft.text;
  return { ok: !failed, bytes, canonical, findings, guesses, wrapper, place, body };
}

/** Decodes a text that is valid as it stands, line breaks aside. Such a text is never repaired, only questioned. */
function readValidText(context: RuleContext): Bytes | undefined {
  const { draft, codec, alphabet, settings } = context;
  if (codec === 'percent') dropOuterLineBreaks(draft);
  const { text } = draft;
  if (alphabet && (text.includes(' ') || text.includes('\t') || text.includes('\f'))) return undefined;
  const whitespace = text.includes('\n') || text.includes('\r') ? 'ignore' : undefined;
  const { bytes, error } = codecs[codec].tryDecode(text, { whitespace, flavor: settings.flavor });
  if (error) return undefined;
  if (alphabet) reportShift(draft, alphabet, bytes, 'exact');
  if (alphabet?.isAlphanumeric && whitespace) reportOddLine(draft, alphabet);
  return codec === 'ascii85' ? questionQuotes(context, bytes) : bytes;
}

/** Where reading failed, the repairs and guesses before the error led nowhere, and would only hide its cause. */
export function withoutFutileRepairs(findings: Finding[]): Finding[] {
  const failed = findings.find(isError);
  return failed
    ? findings.filter(
        ({ severity, code, layer }) =>
          (severity !== 'repaired' && code !== 'uncertain-reading') || layer !== failed.layer,
      )
    : findings;
}

/** Decodes a text as the codec does, and gives its error as a finding. */
export function decodeUnrepaired(text: string, codec: CodecName, options: CodecOptions): RepairedText {
  const draft = new Draft(text);
  const bytes = decodeOrFail(draft, codec, options);
  return {
    ok: !draft.failed,
    bytes,
    canonical: text,
    findings: draft.findings,
    place: draft.place,
    body: text,
  };
}

interface Unwrapped extends RuleResult {
  place: Place;
}

/**
 * Takes off surroundings, wrappers and escapes until none is left, or `isDone` accepts the text. After each
 * rule that applies the search starts again, so damage comes off in whatever order it went on.
 */
export function unwrap(context: RuleContext, isDone?: (text: string) => boolean): Unwrapped {
  const { draft, codec } = context;
  const found: Unwrapped = { place: draft.place };
  for (let step = 0; step < MOST_WRAPPERS && !found.bytes && !isDone?.(draft.text); step++) {
    const current = { ...context, wrapper: found.wrapper };
    const applied = rulesFor(codec).unwrapping.find((rule) => {
      const result = rule.apply(current);
      if (typeof result === 'object') Object.assign(found, result);
      return result;
    });
    if (!applied) break;
    if (applied.stage === 'surroundings' && !found.wrapper) found.place = draft.place;
  }
  return found;
}

function decodeData(context: RuleContext): Bytes {
  for (const rule of rulesFor(context.codec).data) {
    const result = rule.apply(context);
    if (typeof result === 'object' && result.bytes) return result.bytes;
  }
  return decodeOrFail(context.draft, context.codec);
}

function decodeOrFail(draft: Draft, codec: CodecName, options?: CodecOptions): Bytes {
  const { bytes, error } = codecs[codec].tryDecode(draft.text, options);
  if (error) draft.fail(cut(error.offset, error.offset + error.length), describeError(error));
  return bytes;
}
