import { EVIDENCE } from '../scoring/weights.ts';
import { dataLead, decodesToText } from '../scoring/word-cost.ts';
import { ALPHABETS, type Alphabet } from '../text/alphabets.ts';
import { type Candidate, declared, isEvident } from './candidate.ts';

const LINE = /\S(?:[^\r\n]*\S)?/g;

/** Takes every line that is not blank as a value. */
export function eachLine(text: string): Candidate[] {
  return Array.from(text.matchAll(LINE), ({ 0: line, index }) => declared(index, index + line.length));
}

/**
 * Where most lines are each one of the values `found`, the others are values too, however short, random or broken.
 * Undefined where the text is not such a list.
 */
export function completeList(text: string, found: readonly Candidate[]): Candidate[] | undefined {
  const sure = found.filter(isEvident);
  const codec = sure[0]?.codec;
  if (sure.length === 0 || !/[\r\n]/.test(text.trim())) return undefined;
  const values: Candidate[] = [];
  let next = 0;
  let strays = 0;
  for (const { 0: line, index } of text.matchAll(LINE)) {
    const value = sure[next];
    const end = index + line.length;
    if (index < (values.at(-1)?.end ?? 0) || line.startsWith('#')) continue;
    if (value && value.start < end) {
      if (value.start !== index || value.end < end) return undefined;
      values.push(value);
      next++;
    } else if (/\s/.test(line) || ++strays > sure.length) return undefined;
    else if (isLikeData(line, ALPHABETS[codec === 'hex' ? 'hex' : 'base64'])) {
      values.push({ ...declared(index, end), codec: codec ?? 'base64' });
    }
  }
  // Several PEM blocks or tokens are a list as well, but people call only bare values that.
  return values.length > 1 && next === sure.length && codec ? values : undefined;
}

/** Whether a text that stands among values is likelier one of them than a word. */
export const isLikeData = (line: string, alphabet: Alphabet) =>
  dataLead(line, alphabet) > (line.length >= 4 && decodesToText(line, alphabet) ? 0 : EVIDENCE.data);
