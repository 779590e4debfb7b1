import { type Bytes, type CodecName, type CodecOptions, codecs } from 'sextet';
import { type Finding, isError, type Place } from '../model/finding.ts';
import { cut } from '../model/tally.ts';
import { hasLostCase } from '../scoring/lost-case.ts';
import { alphabetOf, BASE64_CODECS } from '../text/alphabets.ts';
import { Draft } from '../text/draft.ts';
import { rulesFor } from './rule-list.ts';
import { describeError } from './rules/foreign-characters.ts';
import type { RepairSettings, RuleContext, RuleResult, Wrapper } from './rules/rule.ts';
import { readValidText } from './valid-text.ts';

/** One layer of one codec, repaired as far as it can be. */
export interface RepairedText {
  ok: boolean;
  bytes: Bytes;
  canonical: string;
  findings: Finding[];
  wrapper?: Wrapper;
  /** Where the value stands, with its wrapper but without the text around it. */
  place: Place;
  /** The text inside its wrappers, with escapes undone and its white space still in it. */
  body: string;
}

/** More wrappers than this are no accident. The limit keeps time linear, and what is left is then an error. */
const MOST_WRAPPERS = 24;

/** Repairs and decodes a text. Findings are placed in that text. */
export function repairText(text: string, codec: CodecName, settings: RepairSettings = {}): RepairedText {
  const draft = new Draft(text);
  const alphabet = alphabetOf(codec);
  const context: RuleContext = { draft, codec, alphabet, settings };
  const validBytes = readValidText(context);
  const unwrapped: Unwrapped = validBytes ? { bytes: validBytes, place: draft.place } : unwrap(context);
  const { wrapper, verify, place } = unwrapped;
  const body = draft.text;
  const bytes = unwrapped.bytes ?? decodeData({ ...context, wrapper });
  if (!draft.failed) verify?.(bytes);
  if (BASE64_CODECS.includes(codec)) warnOfLostCase(draft, body, place);

  const { findings, failed } = draft;
  const repaired = findings.some(({ severity }) => severity === 'repaired');
  const rewritten = !failed && (alphabet?.groups || codec === 'hex');
  const canonical = !repaired ? text : rewritten ? codecs[codec].encode(bytes) : draft.text;
  return { ok: !failed, bytes, canonical, findings, wrapper, place, body };
}

/** Where reading failed, the repairs before the error led nowhere, and would only hide its cause. */
export function withoutFutileRepairs(findings: Finding[]): Finding[] {
  const failed = findings.find(isError);
  return failed
    ? findings.filter(({ severity, layer }) => severity !== 'repaired' || layer !== failed.layer)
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

function warnOfLostCase(draft: Draft, body: string, place: Place): void {
  if (!hasLostCase(body)) return;
  draft.findings.push({
    code: 'lower-cased',
    severity: 'warning',
    message: `The bytes are wrong, because this Base64 was changed to ${/[a-z]/.test(body) ? 'lower' : 'upper'} case`,
    hint: 'Case matters in Base64. A URL router, a mail address or a database may have changed it. It cannot be restored, so get the value again from its source.',
    layer: 0,
    ...place,
  });
}

function decodeOrFail(draft: Draft, codec: CodecName, options?: CodecOptions): Bytes {
  const { bytes, error } = codecs[codec].tryDecode(draft.text, options);
  if (error) draft.fail(cut(error.offset, error.offset + error.length), describeError(error));
  return bytes;
}
