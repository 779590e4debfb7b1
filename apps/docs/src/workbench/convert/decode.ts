import type { Format, Layer, Report } from '@sextet/inspect';
import { codecs } from 'sextet';
import type { Choice } from '../results/conversion.ts';
import type { Result, ShownFinding } from '../results/result.ts';
import { isCodec, type Settings } from '../settings/settings.ts';
import { encodeOptions, readingOptions } from '../settings/to-options.ts';
import { findEdit } from '../text/view.ts';
import { describeDecoded } from './decoded-result.ts';
import { reportOn } from './report.ts';

const CUT_SHORT = ['truncated', 'invalid-length'];

/** The inspector only notes that it found several values or none. Asked to decode, that is a failure. */
function asRefusal(report: Report): Report {
  if (report.layers.length > 0 || report.findings.length === 0) return report;
  const findings = report.findings.map((finding) => ({ ...finding, severity: 'error' as const }));
  return { ...report, ok: false, bytes: new Uint8Array(), text: undefined, findings };
}

/** Reads one value in a format. `known` is an earlier report on the same text, which is used if it fits. */
export async function readAs(
  text: string,
  format: Format,
  settings: Settings,
  known?: Report,
): Promise<Report> {
  if (isCodec(format)) {
    const options = readingOptions(format, settings);
    const isUsual = settings.rules === 'repair' && !options.flavor && !options.delimiters;
    return isUsual && known?.layers[0]?.format === format ? known : asRefusal(await reportOn(text, options));
  }
  const detection = known ?? (await reportOn(text));
  const other = detection.alternatives.find((reading) => reading.format === format);
  if (!other) return detection;
  const inner = await reportOn(other.bytes);
  const layers = [{ format, bytes: other.bytes } as Layer, ...inner.layers];
  const findings = inner.findings.map((finding) => ({ ...finding, layer: finding.layer + 1 }));
  return { ...inner, layers, findings, canonical: text, written: text };
}

/** The result for one value that is the whole input, or that starts at `shift` in it. */
export async function decode(
  report: Report,
  source: { input: string; text: string; shift: number },
  settings: Settings,
  choice: Choice,
): Promise<Result> {
  const { input, text, shift } = source;
  const place = { start: shift, end: shift + text.length };
  const depth = choice.depth ?? (settings.direction === 'auto' ? Infinity : 1);
  const result = await describeDecoded(report, { input, place, shift, depth }, settings, choice);
  const [first] = result.findings;
  const { format } = result;
  if (format === 'hex' && first) nameOddDigit(first);
  if (first?.severity !== 'error' || first.places.length === 0 || !isCodec(format) || shift > 0)
    return result;

  const error = report.findings.find(({ code }) => code === first.code);
  if (error?.layer === 0 && settings.rules !== 'repair') {
    first.actions = await (await import('./inspector.ts')).fixesFor(error, text, format, settings);
  }
  const read = report.layers[0]?.bytes;
  // Bytes that look like nothing may be wrong from anywhere on, and keeping them would pass for a success.
  const isReadable = report.text !== undefined || report.mediaType !== 'application/octet-stream';
  if (CUT_SHORT.includes(first.code) && read?.length && isReadable && first.actions.length === 0) {
    const kept = codecs[format].encode(read, encodeOptions(format, settings));
    first.actions.push({ label: 'Keep what was read', edits: [findEdit(text, kept)] });
  }
  // Someone who left Decode on may have pasted what they want encoded.
  if (
    first.actions.length === 0 &&
    settings.direction === 'decode' &&
    !result.text &&
    text === input &&
    result.extension === 'txt'
  ) {
    first.actions.push({ label: 'Encode it instead', choice: { settings: { direction: 'encode' } } });
  }
  return result;
}

/** The inspector's words fit every codec. People who paste hex know this one as an odd digit. */
function nameOddDigit(finding: ShownFinding): void {
  const [place, another] = finding.places;
  if (!place || another || place.end - place.start !== 1) return;
  if (finding.code === 'invalid-length') finding.message = 'The hex has an odd digit at its end';
  if (finding.code !== 'dump-assumption' || finding.severity !== 'warning') return;
  finding.message = 'The hex has an odd digit, so one may have been lost';
  finding.actions.push({ label: 'Remove the odd digit', edits: [{ ...place, text: '' }] });
}
