import { toHex } from '../vector.ts';
import type { DecoderCase } from './cases.ts';

/** What a decoder did with one input: it gave bytes, refused, or failed in another way, such as by hanging. */
export type DecoderAnswer = { bytes: Uint8Array } | { refusal: string } | { failure: string };

/**
 * `right` is the right bytes for valid input, or a refusal of invalid input. `accepted` is invalid input that was
 * accepted, and `refused` is valid input that was refused. `wrong` is wrong bytes for valid input. `failed` is no
 * answer at all.
 */
export type DecoderVerdict = 'right' | 'accepted' | 'refused' | 'wrong' | 'failed' | 'not-run';

/** A case, with the verdict on a decoder's answer. */
export interface JudgedCase extends DecoderCase {
  verdict: DecoderVerdict;
  /** The bytes that the decoder gave, in hex. */
  gave?: string;
  /** What the decoder said when it refused, or why it failed. */
  message?: string;
  /** Set where invalid input was accepted, and the bytes are not those that it stands for. */
  changesData?: true;
}

/** What a decoder is, judged by all its answers. */
export interface DecoderReport {
  /** A `lenient` decoder accepts some invalid input, and is right about all valid input. */
  decoder: 'strict' | 'lenient' | 'wrong';
  /** The verdict in a sentence or two. */
  summary: string;
  counts: Record<DecoderVerdict, number>;
  results: JudgedCase[];
}

function judgeCase(question: DecoderCase, answer: DecoderAnswer | undefined): JudgedCase {
  if (!answer) return { ...question, verdict: 'not-run' };
  if ('failure' in answer) return { ...question, verdict: 'failed', message: answer.failure };
  if ('refusal' in answer) {
    return { ...question, verdict: question.valid ? 'refused' : 'right', message: answer.refusal };
  }
  const gave = toHex(answer.bytes);
  if (question.valid) return { ...question, verdict: gave === question.hex ? 'right' : 'wrong', gave };
  const changesData = question.hex !== undefined && gave !== question.hex;
  return { ...question, verdict: 'accepted', gave, ...(changesData && { changesData }) };
}

function summarize(
  decoder: DecoderReport['decoder'],
  results: JudgedCase[],
  counts: DecoderReport['counts'],
) {
  const inputs = (count: number, kind = '') => `${count} ${kind}input${count === 1 ? '' : 's'}`;
  if (
    counts.refused > 0 &&
    results.every(({ valid, verdict }) => verdict === (valid ? 'refused' : 'right'))
  ) {
    return 'The decoder refused every input, so it probably could not run at all.';
  }
  const changed = results.filter(({ changesData }) => changesData).length;
  const faults = [
    counts.wrong && `gave wrong bytes for ${inputs(counts.wrong, 'valid ')}`,
    counts.refused && `refused ${inputs(counts.refused, 'valid ')}`,
    counts.failed && `gave no answer for ${inputs(counts.failed)}`,
    counts.accepted && `accepted ${inputs(counts.accepted, 'invalid ')}`,
  ].filter((fault) => fault !== 0);
  const withLineBreak = results.filter(
    ({ verdict, gave, hex }) => verdict === 'wrong' && (gave === `${hex}0a` || gave === `${hex}0d0a`),
  );
  return [
    `The decoder is ${decoder}.`,
    decoder === 'strict' && `It is right about all ${inputs(results.length)}.`,
    faults.length > 0 && `It ${new Intl.ListFormat('en-GB').format(faults)}.`,
    changed > 0 && `For ${inputs(changed, 'invalid ')}, it lost or changed data without an error.`,
    withLineBreak.length > counts.wrong / 2 && 'It adds a line break after the bytes.',
    counts['not-run'] > 0 && `It was not tried on ${inputs(counts['not-run'])}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/**
 * Judges a decoder by its answers, which are in the order of the cases. A case with no answer counts as not run.
 *
 * @example
 * const cases = decoderCases('base64');
 * const answers = cases.map(({ input }) => {
 *   try {
 *     return { bytes: Uint8Array.from(atob(input), (character) => character.charCodeAt(0)) };
 *   } catch (error) {
 *     return { refusal: String(error) };
 *   }
 * });
 * judgeDecoder(cases, answers).decoder // => 'lenient'
 */
export function judgeDecoder(
  cases: readonly DecoderCase[],
  answers: readonly DecoderAnswer[],
): DecoderReport {
  if (cases.length === 0) throw new RangeError('There is no case to judge the decoder by.');
  const results = cases.map((question, index) => judgeCase(question, answers[index]));
  const counts = { right: 0, accepted: 0, refused: 0, wrong: 0, failed: 0, 'not-run': 0 };
  for (const { verdict } of results) counts[verdict] += 1;
  const isWrong = counts.right + counts.accepted < results.length;
  const decoder = isWrong ? 'wrong' : counts.accepted > 0 ? 'lenient' : 'strict';
  return { decoder, summary: summarize(decoder, results, counts), counts, results };
}
