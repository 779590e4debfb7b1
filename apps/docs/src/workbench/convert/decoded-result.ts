import type { Finding, Report } from '@sextet/inspect';
import { utf8 } from 'sextet';
import type { Choice } from '../results/conversion.ts';
import { conclude, ownFinding, toShownFinding } from '../results/findings.ts';
import { FORMAT_LABELS, formatInSentence, kindLabel, NOT_TEXT, shortKindLabel } from '../results/labels.ts';
import { BLANK, type Result, type ShownFinding } from '../results/result.ts';
import { isCodec, type Settings } from '../settings/settings.ts';
import { byteSize, count, growth } from '../text/quantities.ts';
import type { TextSpan } from '../text/view.ts';
import { placeOfBytes } from './explainer.ts';
import { kindOf } from './file-kind.ts';
import { payloadCounts, readPayload } from './payload.ts';
import { isNoise } from './powershell.ts';
import { reportOn } from './report.ts';
import { withToken } from './token.ts';

/** Where a decoded value is, and how deep to show it. */
export interface ValueInInput {
  input: string;
  place: TextSpan;
  /** What to add to the report's offsets to get those of the input. */
  shift: number;
  depth: number;
  /** Its path, where it is a value of a document. */
  path?: string;
}

/** The workbench reads the payload's text itself, and shows deeper layers as buttons. */
const SUPERSEDED = ['more-layers', 'wrong-charset'];
const ABOUT_CHARSET = ['utf16-text', 'legacy-charset'];

/** Turns the inspector's report on one value into what the page shows. */
export async function describeDecoded(
  whole: Report,
  value: ValueInInput,
  settings: Settings,
  choice: Choice,
): Promise<Result> {
  const { input, place, shift, path } = value;
  const written = input.slice(place.start, place.end);
  const format = whole.layers[0]?.format ?? 'base64';
  const depth = Math.min(value.depth, Math.max(1, whole.layers.length));
  const report = await reportAtDepth(whole, Math.max(1, depth));
  const readOnly = await readOnlyReason(report);

  const relevant = report.findings.filter(
    ({ code }) => isRelevant(code, settings) && !isNoise(code, input, place.start),
  );
  let findings = relevant.map((finding) =>
    withFix(toShownFinding(finding, input, shift), finding, { path, canWrite: !readOnly }, choice),
  );
  const fix = relevant.find(({ code, fix }) => fix && code === choice.fix)?.fix;
  const { bytes, charset } = fix ? await reportOn(fix.bytes, { maxLayers: 0 }) : report;
  const { textError, replaced, ...payload } = await readPayload(bytes, settings, charset);
  if (replaced) findings.push(replaced);
  if (textError && report.ok) {
    const places = (depth === 1 ? textError.places : []).flatMap(({ offset, length }) => {
      const span = placeOfBytes(written, format, offset, length);
      return span ? { start: place.start + span.start, end: place.start + span.end } : [];
    });
    // The warnings are about a text that could not be read whole, so they would mislead.
    findings = [
      ...findings.filter(({ severity }) => severity !== 'warning'),
      { ...textError.finding, places },
    ];
  }

  const label = FORMAT_LABELS[format];
  const outcome = conclude(
    `Decoded ${depth > 1 ? count(depth, 'layer') : formatInSentence(format)}`,
    findings,
  );
  const counts = payloadCounts({ ...payload, textError }, outcome.ok);
  if (outcome.ok && payload.bytes.length > 0) counts.push(growth(written.length, payload.bytes.length));
  const isTextByChoice = readOnly === NOT_TEXT && payload.text !== undefined && settings.errors === 'throw';
  const hasFacts = payload.extension === 'cer' || report.layers.some(({ details }) => details);
  const result: Result = {
    ...BLANK,
    ...payload,
    ...outcome,
    direction: 'decode',
    format,
    inputLabel: label,
    outputLabel: kindLabel(payload),
    counts,
    depth,
    steps: stepsOf(whole, label, whole.canonical ?? written),
    readOnly: outcome.ok
      ? isTextByChoice
        ? undefined
        : readOnly
      : 'Fix the error first. Until then only part of the value is shown.',
    views: outcome.ok && report === whole ? whole.views : undefined,
    repairedInput: findings.some(({ severity }) => severity === 'repaired') ? whole.canonical : undefined,
    cards: outcome.ok && hasFacts ? (await import('./cards.ts')).cardsFor(report.layers, payload) : [],
  };
  if (!outcome.ok) return result;
  if (depth === 0) return asRepairedInput(result, whole.canonical ?? written);
  const innermost = report.layers.at(-1);
  if (innermost?.format === 'jwt') return withToken(result, innermost.details, input, place);
  const isUnverified = findings.some(({ code }) => code === 'unverified-signature' || code === 'encrypted');
  return isUnverified && result.tone === 'success' ? { ...result, tone: 'neutral' } : result;
}

/** The report as it would be had the inspector stopped after `depth` layers. */
export async function reportAtDepth(whole: Report, depth: number): Promise<Report> {
  const layers = whole.layers.slice(0, depth);
  const last = layers.at(-1);
  if (!last || layers.length === whole.layers.length) return whole;
  const payload = await reportOn(last.bytes, { maxLayers: 0 });
  const findings = whole.findings.filter(({ layer }) => layer < depth);
  const { text, charset, mediaType } = payload;
  const ok = findings.every(({ severity }) => severity !== 'error');
  return { ...whole, ok, layers, findings, bytes: last.bytes, text, charset, mediaType };
}

/** One layer of a codec can always be written, which spares most values the script of the writers. */
async function readOnlyReason(report: Report): Promise<string | undefined> {
  const isPlain = report.layers.length <= 1 && report.layers.every(({ format }) => isCodec(format));
  if (isPlain) return report.text === undefined ? NOT_TEXT : undefined;
  return (await import('./read-only.ts')).whyReadOnly(report);
}

function isRelevant(code: string, settings: Settings): boolean {
  if (SUPERSEDED.includes(code)) return false;
  if (code === 'payload-bom') return settings.bom === 'keep';
  return settings.charset === 'auto' || !ABOUT_CHARSET.includes(code);
}

/** A fix to the payload is encoded into the input. Where it cannot be, it is only shown. */
export function withFix(
  shown: ShownFinding,
  { code, fix, severity }: Finding,
  { path, canWrite }: { path?: string; canWrite: boolean },
  choice: Choice = {},
): ShownFinding {
  if (!fix) return shown;
  if (choice.fix === code) {
    const hint = 'The output is no longer what the input holds.';
    const changed = ownFinding('warning', code, `Changed the output: ${fix.label}`, hint);
    return { ...changed, actions: [{ label: 'Show the original', choice: { fix: undefined } }] };
  }
  const action =
    canWrite || (severity === 'error' && path !== undefined)
      ? { label: fix.label, write: { path, payload: fix.bytes } }
      : { label: fix.label, choice: { fix: code } };
  return { ...shown, actions: [action, ...shown.actions.filter(({ label }) => label !== fix.label)] };
}

function stepsOf({ layers, bytes, text }: Report, outermost: string, input: string): Result['steps'] {
  const inner = layers.map((layer, index) => {
    const next = layers[index + 1];
    const label = next ? FORMAT_LABELS[next.format] : shortKindLabel(kindOf(bytes, text !== undefined));
    return { label, size: byteSize(layer.bytes.length) };
  });
  return [{ label: outermost, size: count(input.length, 'character') }, ...inner];
}

function asRepairedInput(result: Result, text: string): Result {
  return {
    ...result,
    ...kindOf(BLANK.bytes, true),
    summary: `Showing the ${result.inputLabel} itself`,
    outputLabel: result.inputLabel,
    readOnly: 'This is the input itself. Edit it there.',
    text,
    bytes: utf8.encode(text, { errors: 'replace' }),
    charset: 'utf-8',
    counts: [count(text.length, 'character')],
    cards: [],
  };
}
