import { isParameter } from '../documents/quoting/query.ts';
import { encodeInCharset } from '../layers/encode-like/save.ts';
import { encodeLike, type Payload } from '../layers/encode-like.ts';
import type { TextChange } from '../model/finding.ts';
import type { Format, Report } from '../model/report.ts';
import type { LocatedValue } from './find-values.ts';
import { asFormatRequires } from './format-rules.ts';

/** Any text is valid in these, so nothing proves that the program that reads a declared value undoes them. */
const ESCAPES: readonly Format[] = ['percent', 'escapes', 'quoted-printable'];

/**
 * The change to a value's field that gives it a new payload, in the old value's style as far as its format allows.
 * Undefined where nothing changes. `layers` and `charset` are what the caller chose, if anything.
 */
export async function encodeValue(
  value: LocatedValue,
  payload: Payload,
  layers?: number,
  charset?: string,
): Promise<TextChange | undefined> {
  const { found, field, span, rules } = value;
  const old = field.text.slice(span.offset, span.offset + span.length);
  const corrected =
    rules && asFormatRequires(field.declared ? field.text : old, found.report, rules, field.readAs);
  let report = corrected ?? found.report;
  const hasOnlyEscapes = report.layers.slice(1).every(({ format }) => ESCAPES.includes(format));
  report = withLayers(
    report,
    layers ?? (found.declared && hasOnlyEscapes && payload !== report.text ? 1 : Infinity),
  );
  const label = report.layers.length <= 1 && !charset ? found.declared?.charset : undefined;
  const isNewText = label && typeof payload === 'string' && payload !== report.text;
  const text = await encodeLike(
    report,
    isNewText ? await encodeInCharset(payload, label, report.bytes) : payload,
  );
  if (text === old && !field.readAs) return undefined;

  const format = report.layers[0]?.format;
  // In quoted-printable text the white space at either end is data too.
  const isWhole =
    (corrected && field.declared) ||
    (format === 'quoted-printable' &&
      (field.declared || found.key === '') &&
      old.trim() === field.text.trim());
  const place = isWhole ? { offset: 0, length: field.text.length } : span;
  // A server reads a bare "+" in a query as a space.
  const isInQuery = format !== 'percent' && isParameter(field.text, place);
  return { ...place, text: isInQuery ? text.replaceAll('+', '%2B') : text };
}

/** Between two layers, text is UTF-8. */
function withLayers(report: Report, count: number): Report {
  const layers = report.layers.slice(0, count);
  const last = layers.at(-1);
  if (!last || layers.length === report.layers.length) return report;
  return { ...report, layers, bytes: last.bytes, text: undefined, charset: 'utf-8' };
}
