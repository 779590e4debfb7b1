import type { TextChange } from '../model/finding.ts';
import { cut, Tally } from '../model/tally.ts';
import type { Draft, FindingText } from '../text/draft.ts';
import type { Span } from './bounds/runs.ts';

const KEEP = 'Keep only the value';

const DESCRIPTIONS = {
  label: {
    message: 'Removed the name before the value',
    hint: 'The value was copied together with its variable, field or parameter.',
  },
  markup: {
    message: 'Removed the markup around the value',
    hint: 'The value was copied together with its XML or HTML element.',
  },
  'css-url': { message: 'Removed the CSS around a data URL', hint: 'Only the URL holds data.' },
  'mail-headers': {
    message: 'Removed the headers around the body',
    hint: 'In a mail or HTTP message, the data starts after the first blank line.',
  },
  'title-line': {
    message: 'Removed the lines of text around the data',
    hint: 'They read as words, not as data. A lenient decoder would decode their letters too.',
  },
  quotes: {
    message: 'Removed the surrounding brackets',
    hint: 'They are not part of the value. They usually come along from JSON or a log.',
  },
  'surrounding-text': {
    message: 'Removed the text around the value',
    hint: 'It reads as words, not as data. A lenient decoder would decode its letters too.',
  },
} satisfies Partial<Record<FindingText['code'], Omit<FindingText, 'code'>>>;

export type SurroundingCode = keyof typeof DESCRIPTIONS;

/** The codes of the findings that say where in a longer text the value stood. */
export const SURROUNDING_CODES: readonly FindingText['code'][] = [
  'label',
  'markup',
  'css-url',
  'mail-headers',
  'title-line',
  'surrounding-text',
];

const SAMPLE_LENGTH = 2048;

/** Names the text around a value by its shape. The name changes only what the finding says. */
function nameOf(before: string, after: string): SurroundingCode {
  if (/^[\w-]+:[ \t].*\r?\n(?:.+\r?\n)+\s*\n\s*$/m.test(before)) return 'mail-headers';
  if (/(?:^|\n)[ \t]*$/.test(before) && /^[ \t]*(?:$|[\r\n])/.test(after)) return 'title-line';
  if (/url\(\W?$/i.test(before)) return 'css-url';
  if (/<\w[^<>]*(?:>\s*|=["']?)$|CDATA\[\s*$/.test(before)) return 'markup';
  if (/^\s*[([{<]+\s*$/.test(before) && /^\s*[)\]}>]+\s*$/.test(after)) return 'quotes';
  const isNamed = /[\w"')](?:\s*[:=(]+[\s|>-]*["'`]?|[-_,}]|\t)$/.test(before);
  const isAlone = before.trim().split('\n').length < 3 && /^\W*(?:["']\w+["']\W*)?$/.test(after);
  return isNamed && isAlone ? 'label' : 'surrounding-text';
}

/** The changes that leave only the value, and what to say of them. */
export function describeSurroundings(draft: Draft, { start, end }: Span, code?: SurroundingCode) {
  const { text, edges } = draft;
  const after = text.slice(end, edges.end);
  const changes: TextChange[] = [
    cut(Math.min(edges.start, start), start),
    cut(/^\s*\n/.test(after) ? edges.end - after.trimStart().length : end, Math.max(end, edges.end)),
  ].filter(({ length }) => length > 0);
  const name =
    code ?? nameOf(text.slice(Math.max(0, start - SAMPLE_LENGTH), start), after.slice(0, SAMPLE_LENGTH));
  const description: FindingText = { code: name, ...DESCRIPTIONS[name], action: KEEP };
  return { changes, description };
}

/** Reports that a value may start or end at either of two places. */
export function reportUnclearBounds(draft: Draft, one: Span, other: Span): void {
  const between = (first: number, second: number) => cut(Math.min(first, second), Math.max(first, second));
  const places = [between(one.start, other.start), between(one.end, other.end)].filter(
    ({ length }) => length > 0,
  );
  draft.report('error', Tally.of(places), {
    code: 'ambiguous',
    message: 'This may be a word or part of the value',
    hint: 'Both readings are valid, and they give different bytes. If it is not data, remove it. If it is, join it to the rest.',
    action: 'Remove it',
  });
}
