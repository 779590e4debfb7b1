import { latin1 } from 'sextet';
import { readLayers } from '../layers/read-layers.ts';
import { type Finding, isError } from '../model/finding.ts';
import { tooLarge } from '../model/limits.ts';
import type { Input, InspectOptions, Report } from '../model/report.ts';
import { alreadyDecoded } from '../repair/mistaken-codec.ts';
import { withoutFutileRepairs } from '../repair/pipeline.ts';
import { hasSignature } from '../scoring/payload-cost.ts';
import { sniffEncoding } from '../text/file-encoding.ts';
import { readDocumentText, relocate, viewOf } from '../text/file-text.ts';
import { findOnlyValue } from './only-value.ts';
import { resolveOptions } from './options.ts';
import { placeFindings, readValue } from './read-value.ts';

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

  const asItIs = async (findings: Finding[]) => {
    const { report } = await readLayers(given, {
      ...options,
      codec: undefined,
      maxLayers: 0,
      hasWords: true,
    });
    return { ...report, findings, ok: !findings.some(isError) };
  };
  const refusal = options.codec && !options.codecOptions && alreadyDecoded(given, options.codec);
  if (refusal) return asItIs([refusal]);
  if (options.codecOptions || options.maxLayers === 0 || (!options.codec && isBinary(given)))
    return (await readLayers(given, options)).report;

  const file = await readDocumentText(given);
  const inFile = (finding: Finding) => (finding.layer === 0 ? relocate(finding, file, 0) : finding);
  const { value, findings: around, isWhole, hasWords } = await findOnlyValue(file, options, 'note');
  if (!value) return asItIs(around.map(inFile));
  const codec = options.codec ?? value.codec;
  const { report } = isWhole
    ? await readLayers(given, { ...options, codec, hasWords, digest: value.digest })
    : await readValue(value, { ...options, block: undefined }, 'warning');
  if (report.layers.length === 0)
    return isWhole ? report : (await readLayers(given, { ...options, hasWords: true })).report;

  const findings = withoutFutileRepairs(
    isWhole
      ? [...[...around, ...placeFindings(value, [])].map(inFile), ...report.findings]
      : [...file.findings, ...[...around, ...report.findings].map(inFile)],
  );
  const evidence = options.codec ? 'declared' : (value.evidence ?? report.evidence);
  return { ...report, findings, ok: !findings.some(isError), ...(report.evidence && { evidence }) };
}

/** Whether a file is one that no value is looked for in. */
function isBinary(given: string | Uint8Array): boolean {
  if (typeof given === 'string') return false;
  const head = given.subarray(0, 1024);
  return (
    (head.includes(0) &&
      sniffEncoding(head).encoding === 'utf-8' &&
      !/^[\s!-~]+\0*$/.test(latin1.decode(head))) ||
    (hasSignature(head) && /[^\w\s+/=-]/.test(latin1.decode(head)))
  );
}
