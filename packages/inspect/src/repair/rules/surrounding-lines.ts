import { cut } from '../../model/tally.ts';
import { counted } from '../../model/wording.ts';
import { typedBits } from '../../scoring/typed-text.ts';
import { ALPHABET_CODECS, type Alphabet, hasForeign } from '../../text/alphabets.ts';
import type { FindingText } from '../../text/draft.ts';
import { TRUNCATION_MARK } from './foreign-characters.ts';
import { hasArmour } from './pem-blocks.ts';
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
const OPENS_A_VALUE = /base64,|^(?:<\w+[ >]|```|~~~|basic \S+$|bearer \S+$)|[{[(]$|%[\dA-F]{2}|&#|\\u00/i;
const OPENS_WRAPPER = /^(?:b?["'`“‘]|<\w+[ >]|data:|url\()/;
const LONGEST_LINE = 400;
const SEARCHED_LENGTH = 8192;

export interface Line {
  text: string;
  /** Where its indentation starts. A space there may be a plus sign. */
  lineStart: number;
  start: number;
  end: number;
}

/** The lines that hold something, trimmed, in a stretch of a text. */
export function linesOf(text: string, from = 0, to = from + SEARCHED_LENGTH): Line[] {
  const lines: Line[] = [];
  for (const { 0: line, index } of text.slice(from, to).matchAll(/[^\r\n]+/g)) {
    const trimmed = line.trim();
    const start = from + index + line.indexOf(trimmed);
    if (trimmed) lines.push({ text: trimmed, lineStart: from + index, start, end: start + trimmed.length });
  }
  return lines;
}

export function titleRemark(count: number, where = 'above'): FindingText {
  return {
    code: 'title-line',
    message: `Removed ${counted(count, 'a line')} of text ${where} the data`,
    hint: 'It reads as words, not as data. A lenient decoder would decode its letters too.',
    action: count > 1 ? 'Remove the lines' : 'Remove the line',
  };
}

const PROMPT_REMARK: FindingText = {
  code: 'shell-prompt',
  message: 'Removed a shell prompt',
  hint: 'It was copied from the terminal together with the output.',
  action: 'Remove the prompt',
};

export const shellPrompt: RepairRule = {
  codecs: [...ALPHABET_CODECS, 'percent'],
  stage: 'surroundings',
  apply({ draft, alphabet }) {
    const isPrompt = ({ text }: Line) =>
      PROMPT.test(text) && (/\s/.test(text) || !alphabet || hasForeign(text, alphabet));
    const { start, end, tail } = draft.edges;
    const [first, second] = linesOf(draft.text, start);
    if (!first) return false;
    const inPython =
      first.text.startsWith('>>> ') && !second?.text.startsWith('>>>  ') && first.text.includes('(');
    if (second && (isPrompt(first) || inPython))
      return draft.change([cut(first.start, second.lineStart)], PROMPT_REMARK);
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
  codecs: ALPHABET_CODECS,
  stage: 'surroundings',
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
        // With words down to the last line, there is no data for them to be the title of.
        if (wordMargin(text, sample, alphabet) > 4 && !/["'<=]/.test(text)) return false;
      } else if (
        COMMENT.test(text) ||
        (words && (!bare || OPENS_WRAPPER.test(next)) && !isSameShape(text, next))
      ) {
        count = index + 1;
      } else if (!words || !bare) break;
    }
    const [first, data] = [lines[0], lines[count]];
    if (count === 0 || !first || !data || hasArmour(draft.text)) return false;
    return draft.change([cut(first.start, data.lineStart)], titleRemark(count));
  },
};

/** A short last line is normal for data, so words count only after padding or a blank line. */
export const closingLines: RepairRule = {
  codecs: ALPHABET_CODECS,
  stage: 'surroundings',
  apply({ draft, alphabet }) {
    if (!alphabet) return false;
    const { end, tail } = draft.edges;
    const lines = linesOf(draft.text, end - tail.length, end);
    const sample = lines[0]?.text ?? '';
    const margin = ({ text }: Line) => (COMMENT.test(text) ? Infinity : wordMargin(text, sample, alphabet));
    const lastData = lines.findLastIndex((line) => margin(line) < -6);
    const at = lines.findIndex((line, index) => {
      const above = lines[index - 1];
      if (!above || index <= lastData || margin(line) <= 5) return false;
      const apart = /\n\s*\n/.test(draft.text.slice(above.end, line.start)) && /[^\w+/]/.test(line.text);
      return apart || COMMENT.test(line.text) || (alphabet.groups && above.text.endsWith('='));
    });
    const first = lines[at];
    if (lastData < 0 || !first || hasArmour(draft.text)) return false;
    const count = lines.length - at;
    return draft.change([cut(first.start, end)], titleRemark(count, 'below'));
  },
};

/** A wrapped line with a stray character in it is still as wide as the next. */
function isSameShape(line: string, next: string): boolean {
  return Math.abs(line.length - next.length) <= 1 && !/\s|:$/.test(line);
}

/** Words around a long run of random symbols are its wrapper or label. To drop that line would drop data. */
function holdsData(line: string, { bitsPerCharacter }: Alphabet): boolean {
  if (line.endsWith(':')) return false;
  const runs = line.match(/[A-Za-z\d+/]{12,}/g) ?? [];
  return runs.some((run) => typedBits(run) > run.length * (bitsPerCharacter + 0.5));
}

/** By how many bits a line is better explained as words than as damaged data like `sample`. */
function wordMargin(line: string, sample: string, alphabet: Alphabet): number {
  if (line.length > LONGEST_LINE || !/\p{L}{2}/u.test(line) || /[^\s=]=+$/.test(line)) return -Infinity;
  if (TRUNCATION_MARK.test(line) || OPENS_A_VALUE.test(line) || holdsData(line, alphabet)) return -Infinity;
  const foreign = line.match(alphabet.foreign) ?? [];
  // In hex, x and h mark a notation, and one other letter among digits is a typing error.
  const fewestLetters = alphabet.codec !== 'hex' ? 0 : /\d/.test(line) ? 2 : 1;
  if (foreign.filter((mark) => /[^\P{L}xXhH]/u.test(mark)).length < fewestLetters) return -Infinity;
  const otherCase = alphabet.caseless && /[a-z]/.test(line) && (/[A-Z]/.test(line) || !/[a-z]/.test(sample));
  const asData =
    (line.length - foreign.length) * (otherCase ? 7 : alphabet.bitsPerCharacter) +
    foreign.reduce((bits, mark) => bits + (mark > '~' ? 16 : 11), 0);
  const captioned = /[:：]$|\.[A-Za-z][A-Za-z\d]{1,4}$/.test(line) && (line.length < 32 || /\s/.test(line));
  return asData + (captioned ? 16 : 0) - typedBits(line);
}
