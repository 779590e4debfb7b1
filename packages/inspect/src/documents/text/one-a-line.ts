import { decodesAsText } from '../../scoring/text-probe.ts';
import { BOUNDS } from '../../scoring/weights.ts';
import { dataLead } from '../../scoring/word-cost.ts';
import { ALPHABETS, type Alphabet } from '../../text/alphabets.ts';
import type { TextValue } from './text-value.ts';

const LINE = /\S(?:[^\r\n]*\S)?/g;

/** Takes every line that is not blank as a value. */
export function eachLine(text: string): TextValue[] {
  return Array.from(text.matchAll(LINE), ({ 0: line, index }) => ({
    start: index,
    end: index + line.length,
    evidence: 'declared',
  }));
}

/**
 * Where most lines are each one of the values `found`, the others are values too, however short, random or broken.
 * Undefined where the text is not such a list.
 */
export function completeList(text: string, found: readonly TextValue[]): TextValue[] | undefined {
  const sure = found.filter(({ evidence }) => evidence !== 'none');
  const codec = sure[0]?.codec;
  if (sure.length === 0 || !/[\r\n]/.test(text.trim())) return undefined;
  const values: TextValue[] = [];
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
    else if (isLikeData(text, index, end, ALPHABETS[codec === 'hex' ? 'hex' : 'base64'])) {
      values.push({ start: index, end, evidence: 'declared', codec: codec ?? 'base64' });
    }
  }
  // Several PEM blocks or tokens are a list as well, but people call only bare values that.
  return values.length > 1 && next === sure.length && codec ? values : undefined;
}

function isLikeData(text: string, start: number, end: number, alphabet: Alphabet): boolean {
  const isText =
    end - start >= 4 && decodesAsText(text, start, start + text.slice(start, end).search(/=|$/), alphabet);
  return dataLead(text, start, end, alphabet) > (isText ? 0 : BOUNDS.sure);
}

/** A document has its own way to write a list, so even lines in one of its fields are one wrapped value. */
export function joinWrapped(text: string, found: TextValue[]): TextValue[] {
  const [first] = found;
  if (!first?.codec || !text.includes('\n')) return found;
  const lines = text.trim().split(/\s*\n\s*/);
  const width = lines[0]?.length ?? 0;
  const last = lines.pop() ?? '';
  const isEven =
    last.length <= width && lines.every((line) => line.length === width && !/[^\w+/-]/.test(line));
  if (width < 16 || lines.length === 0 || !isEven || !/^[\w+/-]+=*$/.test(last)) return found;
  return [{ ...first, start: text.search(/\S/), end: text.trimEnd().length }];
}
