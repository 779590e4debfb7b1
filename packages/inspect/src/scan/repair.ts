import { hasAlphabet } from 'sextet';
import { checkEnding } from '../compression/check-ending.ts';
import { isError } from '../model/finding.ts';
import { tooLarge } from '../model/limits.ts';
import type { Input, Repair, RepairOptions } from '../model/report.ts';
import { type RepairedText, repairText, withoutFutileRepairs } from '../repair/pipeline.ts';
import { readDocumentText, relocate, viewOf } from '../text/file-text.ts';
import { textOf } from './list-values.ts';
import { chooseValue, isAllValue, isComplete } from './only-value.ts';
import { resolveOptions, type SearchOptions } from './options.ts';
import { placeFindings } from './read-value.ts';

/**
 * Decodes one layer of the named codec. It undoes whatever damage has only one sensible reading, and lists each
 * repair with its place. In a longer text it reads the one value that is there. Input that is valid as it stands,
 * line breaks aside, is never changed. Bad input gives `ok: false` and an error among the findings.
 *
 * @throws {TypeError | RangeError} Only for a wrong argument or option.
 * @example
 * (await repair('"aGk%3D"', { codec: 'base64' })).canonical // => 'aGk='
 */
export async function repair(input: Input, repairOptions: RepairOptions = {}): Promise<Repair> {
  const given = viewOf(input);
  const { codec = 'base64', foreign = 'reject' } = repairOptions;
  const options = await resolveOptions({ ...repairOptions, codec });
  if (foreign !== 'reject' && foreign !== 'ignore')
    throw new RangeError("foreign must be 'reject' or 'ignore'.");
  if (given.length > options.limits.input) {
    return {
      ok: false,
      bytes: new Uint8Array(),
      canonical: '',
      findings: [tooLarge('input', options.limits, 0)],
    };
  }

  const file = await readDocumentText(given);
  const { bytes, canonical, findings } = await repairValue(file.text, { ...options, codec, foreign });
  const cutOff = await checkEnding(bytes);
  const all = [...file.findings, ...findings.map((finding) => relocate(finding, file, 0))];
  return {
    ok: !all.some(isError),
    bytes,
    canonical,
    findings: [...withoutFutileRepairs(all), ...(cutOff ? [cutOff] : [])],
  };
}

async function repairValue(
  text: string,
  options: SearchOptions & Required<Pick<RepairOptions, 'codec' | 'foreign'>>,
): Promise<Pick<RepairedText, 'bytes' | 'canonical' | 'findings'>> {
  const { codec } = options;
  const whole = repairText(text, codec, options);
  const hasBlocks = whole.wrapper?.format === 'pem' || whole.wrapper?.format === 'ssh-key';
  if (isAllValue(text, codec) || (isComplete(whole) && !hasBlocks && hasAlphabet(codec))) return whole;

  const choice = await chooseValue(text, whole, options, 'error');
  if (!choice) return whole;
  if (!choice.value) return { bytes: new Uint8Array(), canonical: '', findings: choice.findings };
  const repaired = repairText(textOf(choice.value), codec, { ...options, block: undefined, isolated: true });
  return { ...repaired, findings: [...choice.findings, ...placeFindings(choice.value, repaired.findings)] };
}
