import { encodeLike, encodeValues, openDocument, type Report } from '@sextet/inspect';
import { CodecError } from 'sextet';
import { type Conversion, type NewDocument, type NewPayload, settingsOf } from '../results/conversion.ts';
import { conclude, ownFinding } from '../results/findings.ts';
import { FORMAT_LABELS } from '../results/labels.ts';
import type { Result } from '../results/result.ts';
import { count } from '../text/quantities.ts';
import type { TextSpan } from '../text/view.ts';
import { readAs } from './decode.ts';
import { reportAtDepth } from './decoded-result.ts';
import { readFileBytes } from './file-content.ts';
import { textToBytes, withBom } from './payload-text.ts';
import { rememberLast } from './remember-last.ts';
import { reportOn } from './report.ts';

const openText = rememberLast((text) => openDocument(text));

/** The new input and where the selection now is, or why the payload cannot be written. */
export type Written = { text: string; selection?: TextSpan } | { problem: string };

/** Encodes a new payload into the input. For a single value, `choice` must name its format and depth. */
export async function writeBack(conversion: Conversion, change: NewPayload | NewDocument): Promise<Written> {
  const { charset } = settingsOf(conversion);
  const input = await textOf(conversion.input);
  try {
    if ('document' in change) {
      const { document } = change;
      return {
        text: await (document === undefined ? encodeValues(input) : encodeValues(document, { like: input })),
      };
    }
    const { path, payload, layers } = change;
    const isChosenCharset = typeof payload === 'string' && charset !== 'auto';
    const content = isChosenCharset ? await textToBytes(payload, charset, 'throw') : payload;
    if (path !== undefined)
      return { text: await (await openText(input)).replace([{ path, payload: content, layers }]) };

    const { report, place } = await decodedValue(input, conversion);
    const text = input.slice(0, place.start) + (await encodeLike(report, content)) + input.slice(place.end);
    const selection = conversion.choice?.selection;
    return {
      text,
      selection: selection && { ...selection, end: selection.end + text.length - input.length },
    };
  } catch (thrown) {
    return { problem: problemOf(thrown) };
  }
}

/** After Swap, encodes through all the layers that were decoded, or says which were left out. */
export async function encodeThroughLayers(plain: Result, like: Conversion): Promise<Result> {
  if (!plain.ok) return plain;
  const { report } = await decodedValue(await textOf(like.input), like);
  const labels = report.layers.map(({ format }) => FORMAT_LABELS[format]).reverse();
  try {
    const text = await encodeLike(report, plain.bytes);
    const outputLabel = labels.join(' + ');
    const outcome = conclude(`Encoded as ${labels.join(', then ')}`, plain.findings);
    const format = report.layers[0]?.format ?? plain.format;
    const readings = [{ label: `Encode as ${plain.outputLabel} only`, choice: { like: undefined } }];
    const counts = [count(text.length, 'character')];
    return { ...plain, ...outcome, text, format, outputLabel, readings, counts, depth: labels.length };
  } catch (thrown) {
    const message = `This is only ${plain.outputLabel}, not the ${labels.join(' and ')} that was decoded`;
    const warning = ownFinding('warning', 'layer-left-out', message, problemOf(thrown));
    return { ...plain, ...conclude(`Encoded as ${plain.outputLabel}`, [warning, ...plain.findings]) };
  }
}

/** The document with its text values decoded in place, and a note for each that it could not hold. */
export async function decodedDocument(input: string | File): Promise<{ text: string; notes: string[] }> {
  const document = await openText(await textOf(input));
  return { text: document.reveal(), notes: document.revealNotes().map(({ message }) => message) };
}

async function textOf(input: string | File): Promise<string> {
  if (typeof input === 'string') return input;
  const { text = '' } = await readFileBytes(new Uint8Array(await input.arrayBuffer()));
  return withBom(text, 'strip', 'utf-8');
}

/** The value that was shown, and where it stands among the quotes or the label around it. */
async function decodedValue(
  input: string,
  conversion: Conversion,
): Promise<{ report: Report; place: TextSpan }> {
  const {
    reading = 'base64',
    depth = 1,
    selection = { start: 0, end: input.length },
  } = conversion.choice ?? {};
  const text = input.slice(selection.start, selection.end);
  const whole = await readAs(text, reading, settingsOf(conversion), await reportOn(text));
  const { written = text } = whole;
  const start = selection.start + text.lastIndexOf(written);
  const place = start < selection.start ? selection : { start, end: start + written.length };
  return { report: await reportAtDepth(whole, Math.max(1, depth)), place };
}

function problemOf(thrown: unknown): string {
  if (thrown instanceof CodecError) return `${thrown.reason}. ${thrown.hint}`;
  if (thrown instanceof Error) return thrown.message;
  throw thrown;
}
