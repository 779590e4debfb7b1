import { cut } from '../../model/tally.ts';
import { ALPHABET_CODECS, hasForeign } from '../../text/alphabets.ts';
import type { FindingText } from '../../text/draft.ts';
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
const SEARCHED_LENGTH = 8192;

interface Line {
  text: string;
  /** Where its indentation starts. A space there may be a plus sign. */
  lineStart: number;
  start: number;
  end: number;
}

/** The lines that hold something, trimmed, in a stretch of a text. */
function linesOf(text: string, from = 0, to = from + SEARCHED_LENGTH): Line[] {
  const lines: Line[] = [];
  for (const { 0: line, index } of text.slice(from, to).matchAll(/[^\r\n]+/g)) {
    const trimmed = line.trim();
    const start = from + index + line.indexOf(trimmed);
    if (trimmed) lines.push({ text: trimmed, lineStart: from + index, start, end: start + trimmed.length });
  }
  return lines;
}

const REMOVED_PROMPT: FindingText = {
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
      return draft.change([cut(first.start, second.lineStart)], REMOVED_PROMPT);
    const last = linesOf(draft.text, end - tail.length, end)
      .slice(1)
      .at(-1);
    if (last && (isPrompt(last) || (last.text === '>>>' && !first.text.startsWith('>')))) {
      return draft.change([cut(last.start, draft.text.length)], REMOVED_PROMPT);
    }
    // Output with no final newline runs into the next prompt. Padding shows where.
    const glued = alphabet?.groups && /=([^=\r\n]{3,})$/.exec(tail)?.[1];
    return (
      !!glued &&
      PROMPT.test(glued) &&
      draft.change([cut(end - glued.length, draft.text.length)], REMOVED_PROMPT)
    );
  },
};
