import { type Finding, type Format, type InspectOptions, inspect, type Report } from '@sextet/inspect';
import { base64, type CodecName, codecs } from 'sextet';
import { symbolsOfBytes } from '../extras/bits.ts';
import { conclude, findingFromError, ownFinding, toShownFinding } from '../results/findings.ts';
import { type Action, BLANK, type Choice, type Result, type ShownFinding } from '../results/result.ts';
import { isCodec, type Settings } from '../settings/settings.ts';
import { decodeOptions, encodeOptions } from '../settings/to-options.ts';
import { byteSize, count, growth } from '../text/quantities.ts';
import { findEdit } from '../text/view.ts';
import { cardsFor, pemBlocksOf } from './cards.ts';
import { elsewhere } from './decoder-comparison.ts';
import { FORMAT_LABELS, kindLabel, kindOf } from './file-kind.ts';
import { payloadCounts, readPayload } from './payload.ts';
import { waysPast } from './quick-fixes.ts';

export interface Decoding {
  text: string;
  format: Format;
  settings: Settings;
  choice: Choice;
  /** What the inspector made of `text` when left to detect it. */
  detection?: Report;
}

/** The workbench reads the payload's text itself, and shows deeper layers as chips. */
const SUPERSEDED = ['more-layers', 'wrong-charset'];
const CUT_SHORT = ['truncated', 'invalid-length'];
const ABOUT_CHARSET = ['utf16-text', 'legacy-charset'];

export async function decode(decoding: Decoding): Promise<Result> {
  const { text, format, settings, choice, detection } = decoding;
  const isDetected = detection?.layers[0]?.format === format;
  if (!isCodec(format)) {
    const other = isDetected
      ? undefined
      : detection?.alternatives.find((reading) => reading.format === format);
    if (!other) return peel(decoding, text, {}, detection);
    // The inspector can be held only to a codec, so it is handed this reading's bytes in one.
    return peel(decoding, base64.encode(other.bytes), { codec: 'base64' });
  }
  const codec = format;
  const hasOwnOptions = (codec === 'percent' && settings.flavor === 'form') || settings.delimiters;
  if (settings.rules === 'repair' && !(hasOwnOptions && passes(text, codec, settings))) {
    return peel(decoding, text, { codec }, isDetected ? detection : undefined);
  }

  // Under the library's rules its codec is the judge, and the inspector only looks inside the result.
  const { bytes, error } = codecs[codec].tryDecode(text, decodeOptions(codec, settings));
  if (!error) return peel(decoding, base64.encode(bytes), { codec: 'base64' });
  const fault = findingFromError(error, text, 0, await waysPast(error, text, codec, settings));
  const stopped = { ...decoding, choice: { ...choice, depth: 1 } };
  return peel(stopped, base64.encode(bytes), { codec: 'base64', maxLayers: 1 }, undefined, fault);
}

const passes = (text: string, codec: CodecName, settings: Settings) =>
  !codecs[codec].tryDecode(text, decodeOptions(codec, settings)).error;

/** Takes layers off `read`, which is the input or a clean stand-in for it, down to the chosen depth. */
async function peel(
  decoding: Decoding,
  read: string,
  options: InspectOptions,
  known?: Report,
  fault?: ShownFinding,
): Promise<Result> {
  const { text, format, settings, choice } = decoding;
  const whole = known ?? (await inspect(read, options));
  const deepest = Math.max(1, whole.layers.length);
  const depth = Math.min(choice.depth ?? (settings.direction === 'auto' ? deepest : 1), deepest);
  const isPart = Math.max(depth, 1) < deepest;
  const report = isPart ? await inspect(read, { ...options, maxLayers: Math.max(depth, 1) }) : whole;
  const isOwnText = read === text && (options.codec ?? format) === format;

  const relevant = report.findings.filter(({ code }) => isRelevant(code, settings));
  const mend = relevant.find(({ code, fix }) => fix && code === choice.mend)?.fix;
  const findings: ShownFinding[] = fault
    ? [fault]
    : relevant.map((finding) => ({
        ...toShownFinding(finding, isOwnText ? text : undefined),
        ...(finding.fix && mendable(finding, decoding, depth)),
      }));
  const mended = mend && (await inspect(base64.encode(mend.bytes), { codec: 'base64', maxLayers: 1 }));
  const payload = await readPayload((mended ?? report).bytes, settings, (mended ?? report).charset);
  if (payload.fault && !fault) {
    const { remark, offset, length } = payload.fault;
    const place = depth === 1 && isCodec(format) && symbolsOfBytes(text, format, offset, length);
    findings.push({ ...remark, places: place ? [place] : [] });
  }

  const cut = findings.find(({ code, places }) => CUT_SHORT.includes(code) && places.length > 0);
  if (cut && isCodec(format) && report.layers[0]?.bytes.length) {
    const kept = codecs[format].encode(report.layers[0].bytes, encodeOptions(format, settings));
    cut.actions.push({ label: 'Keep what was read', edits: [findEdit(text, kept)] });
  }

  const label = FORMAT_LABELS[format];
  const outcome = conclude(`Decoded ${depth > 1 ? count(depth, 'layer') : label}`, findings);
  const canonical = isOwnText ? whole.canonical : undefined;
  const counts = payloadCounts(payload, outcome.ok);
  if (outcome.ok && payload.bytes.length > 0) counts.push(growth(text.length, payload.bytes.length));
  const { fault: _, ...output } = payload;
  const result: Result = {
    ...BLANK,
    ...output,
    ...outcome,
    direction: 'decode',
    format,
    formatLabel: label,
    counts,
    depth,
    steps: fault ? [] : stepsOf(whole, label, canonical ?? text),
    repairedInput: findings.some(({ severity }) => severity === 'repaired') ? canonical : undefined,
    elsewhere: format === 'base64' ? elsewhere(text, outcome.ok ? whole.layers[0]?.bytes : undefined) : [],
    cards: outcome.ok ? cardsFor(report.layers, payload) : [],
    attachments: outcome.ok ? pemBlocksOf(report.layers) : [],
  };
  return depth === 0 && outcome.ok ? asRepairedInput(result, canonical ?? text) : result;
}

function isRelevant(code: string, settings: Settings): boolean {
  if (SUPERSEDED.includes(code)) return false;
  if (code === 'payload-bom') return settings.bom === 'keep';
  return settings.charset === 'auto' || !ABOUT_CHARSET.includes(code);
}

/** A warning's fix can be shown as the output or, under one plain layer, written back into the input. */
function mendable({ code, fix }: Finding, { text, format, settings, choice }: Decoding, depth: number) {
  if (!fix) return {};
  if (choice.mend === code) {
    const undo = { label: 'Show the original', choice: { mend: undefined } };
    const hint = 'The output is no longer what the input holds.';
    return { ...ownFinding('repaired', code, `Changed the output: ${fix.label}`, hint), actions: [undo] };
  }
  const actions: Action[] = [{ label: fix.label, choice: { mend: code } }];
  if (depth === 1 && isCodec(format) && format !== 'z85') {
    const encoded = codecs[format].encode(fix.bytes, encodeOptions(format, settings));
    actions.push({ label: 'Mend the input', edits: [findEdit(text, encoded)] });
  }
  return { actions };
}

function stepsOf({ layers, bytes, text }: Report, outermost: string, input: string): Result['steps'] {
  const inner = layers.map((layer, index) => {
    const next = layers[index + 1];
    const label = next ? FORMAT_LABELS[next.format] : kindLabel(kindOf(bytes, text !== undefined));
    return { label, size: byteSize(layer.bytes.length) };
  });
  return [{ label: outermost, size: count(input.length, 'character') }, ...inner];
}

function asRepairedInput(result: Result, text: string): Result {
  return {
    ...result,
    ...kindOf(BLANK.bytes, true),
    summary: `Showing the ${result.formatLabel} itself`,
    text,
    bytes: new TextEncoder().encode(text),
    charset: 'utf-8',
    counts: [count(text.length, 'character')],
    cards: [],
    attachments: [],
  };
}
