import { readLayers } from '../layers/read-layers.ts';
import { type Finding, isError } from '../model/finding.ts';
import { tooLarge } from '../model/limits.ts';
import type { Input, InspectOptions, Report } from '../model/report.ts';
import { withoutFutileRepairs } from '../repair/pipeline.ts';
import { readDocumentText, relocate, viewOf } from '../text/file-text.ts';
import { ESCAPE_FORMATS } from './bare-value.ts';
import { chooseValue, isAllValue, isComplete } from './only-value.ts';
import { resolveOptions } from './options.ts';
import { readValue } from './read-value.ts';

/**
 * Finds out what the input is, takes off its layers for as long as there is evidence of another, and lists what
 * was repaired, what is wrong and what is suspect in the payload. Bad input gives `ok: false` and as much as
 * could be read. In a longer text it reads the one value that is there. Use `scan` for a text with several.
 *
 * @throws {TypeError | RangeError} Only for a wrong argument or option, or the signal's reason once aborted.
 * @example
 * (await inspect('"YUdWc2JHOGdkMjl5YkdRPQ%3D%3D"')).text // => 'hello world'
 * @example
 * (await inspect('password')).layers // => []
 */
export async function inspect(input: Input, inspectOptions: InspectOptions = {}): Promise<Report> {
  const given = viewOf(input);
  const options = await resolveOptions(inspectOptions);
  if (given.length > options.limits.input) {
    const findings = [tooLarge('input', options.limits, 0)];
    const mediaType = 'application/octet-stream';
    return { ok: false, layers: [], findings, bytes: new Uint8Array(), mediaType, alternatives: [] };
  }

  const { report, place } = await readLayers(given, options);
  const format = report.layers[0]?.format;
  // Any document with an escape in it reads as one of these, and PEM blocks may stand in one too.
  const isWeak = format !== undefined && ESCAPE_FORMATS.includes(format);
  const whole = {
    findings: report.findings.filter(({ layer }) => layer === 0),
    place: isWeak ? undefined : place,
  };
  const isBinary = format ? !place : report.text === undefined;
  if (options.codecOptions || options.maxLayers === 0 || isBinary) return report;
  if (isComplete(whole) && format !== 'pem' && format !== 'ssh-key') return report;
  if (isWeak && report.ok && report.layers.length > 1) return report;

  const file = await readDocumentText(given);
  if (isAllValue(file.text, options.codec)) return report;
  const shift = typeof given === 'string' ? given.length - file.text.length : 0;
  const moved = whole.place && { ...whole.place, offset: whole.place.offset - shift };
  const choice = await chooseValue(file.text, { ...whole, place: moved }, options, 'note');
  if (!choice) return report;

  const fresh = { ...options, allowance: { bytes: options.limits.decompressed } };
  const chosen = choice.value
    ? (await readValue(choice.value, { ...fresh, codec: undefined })).report
    : (await readLayers(given, { ...fresh, codec: undefined, maxLayers: 0 })).report;
  const inFile = (finding: Finding) => (finding.layer === 0 ? relocate(finding, file, 0) : finding);
  const own = choice.value
    ? [...file.findings, ...[...choice.findings, ...chosen.findings].map(inFile)]
    : choice.findings.map(inFile);
  const findings = withoutFutileRepairs(own);
  return { ...chosen, findings, ok: !findings.some(isError) };
}
