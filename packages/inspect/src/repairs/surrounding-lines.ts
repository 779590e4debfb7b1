import { typedBits } from '../likelihood/typed-text.ts';
import { type Alphabet, hasForeign, SYMBOL_CODECS } from '../mending/alphabets.ts';
import type { Remark } from '../mending/draft.ts';
import { TRUNCATION_MARK } from '../mending/faults.ts';
import { cut } from '../tally.ts';
import { counted } from '../wording.ts';
import { hasArmour } from './armour-blocks.ts';
import type { RepairRule } from './rule.ts';

const PROMPTS = [
  /[\w.-]+@[\w.-]+(?:[: ][^$#%>]{0,120})?[$#%>]/,
  /[\w.-]+:[^$]{1,80} [\w.-]+\$/,
  /\[[^\]]{1,80}[@ ][^\]]{1,80}\] ?[$#%]/,
  /PS [^>]{0,200}>/,
  /(?:(?:ba|z)?sh-[\d.]+|~[\w./-]* ?|\/[\w./-]* )?[$%]/,
  /(?:(?:ba|z)?sh-[\d.]+|\/ )#/,
  /(?:[\w~./-]+ )?[❯➜λ]/,
  /In \[\d+\]:/,
];
const PROMPT = new RegExp(
  `^(?:\\([\\w.-]+\\) )?(?:(?:${PROMPTS.map(({ source }) => source).join('|')})(?:\\s|$)|[A-Z]:\\\\[\\w .\\\\-]{0,200}>)`,
);
const COMMENT = /^(?:#+|\/\/|;|REM|\/\*) .*\p{L}/u;
const RULER = /^([-=*#~_])\1{2,}$/;
const LONGEST_LINE = 400;
const SEARCHED_LENGTH = 8192;

export interface Line {
  text: string;
  start: number;
  end: number;
}

/** The lines that hold something, trimmed, in a stretch of a text. */
export function linesOf(text: string, from = 0, to = from + SEARCHED_LENGTH): Line[] {
  return Array.from(text.slice(from, to).matchAll(/\S[^\r\n]*/g), ({ 0: line, index }) => {
    const trimmed = line.trimEnd();
    return { text: trimmed, start: from + index, end: from + index + trimmed.length };
  });
}

export function titleRemark(count: number, where = 'above'): Remark {
  return {
    code: 'title-line',
    message: `Removed ${counted(count, 'a line')} of text ${where} the data`,
    hint: 'It reads as words, not as data. A lenient decoder would decode its letters too.',
    action: count > 1 ? 'Remove the lines' : 'Remove the line',
  };
}

const PROMPT_REMARK: Remark = {
  code: 'shell-prompt',
  message: 'Removed a shell prompt',
  hint: 'It was copied from the terminal together with the output.',
  action: 'Remove the prompt',
};

export const shellPrompt: RepairRule = {
  codecs: [...SYMBOL_CODECS, 'percent'],
  apply({ draft, alphabet }) {
    const isPrompt = ({ text }: Line) =>
      PROMPT.test(text) && (/\s/.test(text) || !alphabet || hasForeign(text, alphabet));
    const { start, end, tail } = draft.edges;
    const [first, second] = linesOf(draft.text, start);
    if (!first) return false;
    const inPython =
      first.text.startsWith('>>> ') && !second?.text.startsWith('>>>  ') && first.text.includes('(');
    if (second && (isPrompt(first) || inPython))
      return draft.change([cut(first.start, second.start)], PROMPT_REMARK);
    const last = linesOf(draft.text, end - tail.length, end)
      .slice(1)
      .at(-1);
    if (last && (isPrompt(last) || (last.text === '>>>' && !first.text.startsWith('>')))) {
      return draft.change([cut(last.start, draft.text.length)], PROMPT_REMARK);
    }
    // Output with no final newline runs into the next prompt. Padding shows where.
    const glued = alphabet?.groups && /=([^=\r\n]{3,})$/.exec(tail)?.[1];
    return (
      !!glued &&
      PROMPT.test(glued) &&
      draft.change([cut(end - glued.length, draft.text.length)], PROMPT_REMARK)
    );
  },
};

/** Titles with a space or a foreign character in them. One made only of symbols is weighed later, against the data. */
export const titleLines: RepairRule = {
  codecs: SYMBOL_CODECS,
  apply({ draft, alphabet }) {
    if (!alphabet) return false;
    const lines = linesOf(draft.text, draft.edges.start);
    const sample = lines.at(-1)?.text ?? '';
    let count = 0;
    for (const [index, { text }] of lines.entries()) {
      const next = lines[index + 1]?.text;
      const bare = !hasForeign(text, alphabet) && !/\s/.test(text);
      const words = wordMargin(text, sample, alphabet) > 0;
      if (RULER.test(text)) {
        if (index > 0 && next && text.length !== next.length) count = index + 1;
        else if (!next || bare === !/^=/.test(text)) break;
      } else if (!next) {
        if (words && !bare) return false;
      } else if (COMMENT.test(text) || (words && !bare && !isSameShape(text, next))) {
        count = index + 1;
      } else if (!words || !bare) break;
    }
    const [first, data] = [lines[0], lines[count]];
    if (count === 0 || !first || !data || hasArmour(draft.text)) return false;
    return draft.change([cut(first.start, data.start)], titleRemark(count));
  },
};

/** A short last line is normal for data, so words count only after padding or a blank line. */
export const closingLines: RepairRule = {
  codecs: SYMBOL_CODECS,
  apply({ draft, alphabet }) {
    if (!alphabet) return false;
    const { end, tail } = draft.edges;
    const lines = linesOf(draft.text, end - tail.length, end);
    const sample = lines[0]?.text ?? '';
    const isWords = ({ text }: Line) => COMMENT.test(text) || wordMargin(text, sample, alphabet) > 5;
    const count = lines.length - 1 - lines.findLastIndex((line) => !isWords(line));
    const [data, first] = lines.slice(-count - 1);
    if (count === 0 || count === lines.length || !data || !first) return false;
    const apart = /\n\s*\n/.test(draft.text.slice(data.end, first.start)) && /[^\w+/]/.test(first.text);
    const closed = alphabet.groups && data.text.endsWith('=');
    if (!(apart || closed || COMMENT.test(first.text)) || hasArmour(draft.text)) return false;
    return draft.change([cut(first.start, end)], titleRemark(count, 'below'));
  },
};

/** A wrapped line with a stray character in it is still as wide as the next. */
function isSameShape(line: string, next: string): boolean {
  return Math.abs(line.length - next.length) <= 1 && !/\s|:$/.test(line);
}

/** By how many bits a line is better explained as words than as damaged data like `sample`. */
function wordMargin(line: string, sample: string, alphabet: Alphabet): number {
  if (line.length > LONGEST_LINE || !/\p{L}{2}/u.test(line) || /[^\s=]=+$/.test(line)) return -Infinity;
  if (TRUNCATION_MARK.test(line)) return -Infinity;
  const foreign = line.match(alphabet.foreign) ?? [];
  if (alphabet.codec === 'hex' && foreign.filter((mark) => /[^\P{L}xXhH]/u.test(mark)).length < 2)
    return -Infinity;
  const otherCase = alphabet.caseless && /[a-z]/.test(line) && (/[A-Z]/.test(line) || !/[a-z]/.test(sample));
  const asData =
    (line.length - foreign.length) * (otherCase ? 7 : alphabet.bitsPerSymbol) + foreign.length * 11;
  const captioned = /[:：]$|\.[A-Za-z][A-Za-z\d]{1,4}$/.test(line) && (line.length < 32 || /\s/.test(line));
  return asData + (captioned ? 16 : 0) - typedBits(line);
}
