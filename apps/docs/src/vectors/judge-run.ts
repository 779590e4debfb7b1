import { type DecoderAnswer, type DecoderCase, type DecoderReport, judgeDecoder } from '@sextet/examples';
import type { Answer } from '../typescript-playground/sandbox/messages.ts';
import type { Run } from '../typescript-playground/use-run.ts';

/** The two things that a decoder can mean by a string. */
const STRING_READINGS = {
  'one byte for each character, as from atob': (text: string): DecoderAnswer =>
    /[\u0100-\uffff]/.test(text)
      ? { failure: 'it returned a character above U+00FF, which is no byte' }
      : { bytes: Uint8Array.from(text, (character) => character.charCodeAt(0)) },
  'UTF-8 text': (text: string): DecoderAnswer => ({ bytes: new TextEncoder().encode(text) }),
};

export interface JudgedRun extends DecoderReport {
  /** Present if the decoder returned strings. All are read in the one way that makes most of them right. */
  stringsAs?: string;
}

/** The verdict on a run, once it has one: a run that failed or was stopped says nothing about the decoder. */
export function judgeRun(
  cases: DecoderCase[],
  { state, answers }: Pick<Run, 'state' | 'answers'>,
): JudgedRun | undefined {
  const isComplete = answers.length === cases.length;
  if (!isComplete && state.type !== 'timed-out') return undefined;
  const all: Answer[] = isComplete
    ? answers
    : [...answers, { failure: 'it was still running at the time limit' }];
  const hasStrings = all.some((answer) => 'text' in answer);
  return Object.entries(STRING_READINGS)
    .map(([name, read]) => ({
      ...judgeDecoder(
        cases,
        all.map((answer) => ('text' in answer ? read(answer.text) : answer)),
      ),
      stringsAs: hasStrings ? name : undefined,
    }))
    .reduce((best, next) => {
      const gain = next.counts.right - best.counts.right || best.counts.failed - next.counts.failed;
      return gain > 0 ? next : best;
    });
}
