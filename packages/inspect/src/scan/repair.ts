import { resolveLimits, tooLarge } from '../model/limits.ts';
import type { Input, Repair, RepairOptions } from '../model/report.ts';
import { checkEnding } from '../payload/cut-off.ts';
import { repairText } from '../repair/pipeline.ts';
import { readFileText, relocate, viewOf } from '../text/file-text.ts';

/**
 * Decodes one layer of the named codec, undoing whatever damage has only one sensible reading and listing
 * each repair with its place. Input that is valid as it stands, line breaks aside, is never changed.
 * Bad input gives `ok: false` and an error among the findings.
 *
 * @throws {TypeError | RangeError} Only for a wrong argument or option.
 * @example
 * (await repair('"aGk%3D"', { codec: 'base64' })).canonical // => 'aGk='
 */
export async function repair(input: Input, options: RepairOptions = {}): Promise<Repair> {
  const given = viewOf(input);
  const limits = resolveLimits(options);
  const { codec = 'base64', foreign = 'reject' } = options;
  if (foreign !== 'reject' && foreign !== 'ignore')
    throw new RangeError("foreign must be 'reject' or 'ignore'.");
  if (given.length > limits.input) {
    return { ok: false, bytes: new Uint8Array(), canonical: '', findings: [tooLarge('input', limits, 0)] };
  }
  const source = await readFileText(given);
  const { ok, bytes, canonical, findings } = repairText(source.text, codec, options);
  const cutOff = await checkEnding(bytes);
  return {
    ok,
    bytes,
    canonical,
    findings: [
      ...source.findings,
      ...findings.map((finding) => relocate(finding, source, 0)),
      ...(cutOff ? [cutOff] : []),
    ],
  };
}
