import { checkEnding } from '../compression/check-ending.ts';
import { isError } from '../model/finding.ts';
import { tooLarge } from '../model/limits.ts';
import type { Input, Repair, RepairOptions } from '../model/report.ts';
import { alreadyDecoded } from '../repair/mistaken-codec.ts';
import { repairText, withoutFutileRepairs } from '../repair/pipeline.ts';
import { withoutSettledGuesses } from '../text/draft.ts';
import { readDocumentText, relocate, viewOf } from '../text/file-text.ts';
import { prefixesOf, textOf } from './list-values.ts';
import { findOnlyValue } from './only-value.ts';
import { resolveOptions } from './options.ts';
import { placeFindings } from './read-value.ts';

/**
 * Decodes one layer of the named codec. It undoes whatever damage has only one sensible reading, and lists each
 * repair with its place. In a longer text it reads the one value that is there. Input that is valid as it stands,
 * line breaks aside, is never changed. A reading that is likely but not proved has the warning `uncertain-reading`.
 * Bad input gives `ok: false` and an error among the findings.
 *
 * @throws {TypeError | RangeError} Only for a wrong argument or option.
 * @example
 * (await repair('"aGk%3D"', { codec: 'base64' })).canonical // => 'aGk='
 */
export async function repair(input: Input, repairOptions: RepairOptions = {}): Promise<Repair> {
  const given = viewOf(input);
  const { codec = 'base64', foreign = 'reject' } = repairOptions;
  const options = { ...(await resolveOptions({ ...repairOptions, codec })), foreign };
  if (foreign !== 'reject' && foreign !== 'ignore')
    throw new RangeError("foreign must be 'reject' or 'ignore'.");
  const nothing = { ok: false, bytes: new Uint8Array(), canonical: '' };
  const refusal =
    given.length > options.limits.input ? tooLarge('input', options.limits, 0) : alreadyDecoded(given, codec);
  if (refusal) return { ...nothing, findings: [refusal] };

  const file = await readDocumentText(given);
  const { value, findings, isWhole } = await findOnlyValue(file, options, 'error');
  if (!value) return { ...nothing, findings: findings.map((finding) => relocate(finding, file, 0)) };
  const block = isWhole ? options.block : undefined;
  const repaired = repairText(textOf(value), codec, { ...options, block, linePrefixes: prefixesOf(value) });
  const { bytes, canonical, guesses = [] } = repaired;
  const ending = await checkEnding(bytes, guesses.length > 0);
  const own = withoutSettledGuesses(repaired, ending.checksOut);
  const placed = [...findings, ...placeFindings(value, own)].map((finding) => relocate(finding, file, 0));
  const all = withoutFutileRepairs([...file.findings, ...placed]);
  return {
    ok: !all.some(isError),
    bytes,
    canonical,
    findings: ending.finding ? [...all, ending.finding] : all,
  };
}
