import type { CodecName } from 'sextet';
import type { Finding, TextChange } from '../model/finding.ts';
import type { DocumentKind } from '../model/scan.ts';
import { cut, Tally } from '../model/tally.ts';
import { unwrap } from '../repair/pipeline.ts';
import { QUOTE } from '../repair/rules/quotes.ts';
import { alphabetOf } from '../text/alphabets.ts';
import { Draft, type FindingText } from '../text/draft.ts';
import { type ListedValue, placeOf, textOf } from './list-values.ts';
import { shownPath } from './value-names.ts';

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

type SurroundingCode = keyof typeof DESCRIPTIONS;

/** The codes of the findings that say where in a longer text the value stood. */
export const SURROUNDING_CODES: readonly FindingText['code'][] = [
  'label',
  'markup',
  'css-url',
  'mail-headers',
  'title-line',
  'surrounding-text',
];

const CODE_BY_KIND: Partial<Record<DocumentKind, SurroundingCode>> = {
  mail: 'mail-headers',
  json: 'label',
  yaml: 'label',
  env: 'label',
  url: 'label',
};

const SAMPLE_LENGTH = 2048;
/** More text than this around a value is no wrapper, unless the value is a PEM block. */
const LONGEST_ENCLOSURE = 8192;
const OPENING_QUOTE = new RegExp(`(?:\\b[bru])?${QUOTE}$`);
const CLOSING_QUOTE = new RegExp(`^${QUOTE}`);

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

/** Whether all that stands around a value is what the repair rules take off: quotes, a fence, a prompt or a wrapper. */
export function isEnclosed(text: string, value: ListedValue, codec: CodecName = 'base64'): boolean {
  const { offset, length } = placeOf(value);
  const draft = new Draft(text);
  const isInside = (): boolean => {
    const { place } = draft;
    const end = place.offset + place.length;
    // A prompt that starts in the middle of the value's last line would take that line with it.
    return (
      place.length > 0 &&
      place.offset >= offset &&
      end <= offset + length &&
      (value.isBlock || !text.slice(end, offset + length).includes('@'))
    );
  };
  if (value.linePrefixes || (text.length - length > LONGEST_ENCLOSURE && !value.isBlock)) return false;
  if (value.isBlock && value.field.path.length > 0 && textOf(value) !== text.slice(offset, offset + length))
    return false;
  unwrap({ draft, codec, alphabet: alphabetOf(codec), settings: { block: 'first' } }, isInside);
  return isInside();
}

/** The value, with the finding that says where in the text it stood. Its own quotes are left to the repair rules. */
export function takeOut(text: string, found: ListedValue, findings: Finding[], kind?: DocumentKind) {
  const isNamed = found.field.path.length > 0;
  const [opening, closing] = [
    OPENING_QUOTE.exec(text.slice(Math.max(0, found.start - 3), found.start)),
    CLOSING_QUOTE.exec(text.slice(found.end, found.end + 1)),
  ];
  const isQuoted = opening && closing && found.field.text === text && found.evidence !== 'declared';
  const value = isQuoted ? { ...found, start: found.start - opening[0].length, end: found.end + 1 } : found;

  const draft = new Draft(text);
  const { edges } = draft;
  const { offset: start, length } = placeOf(value);
  const end = start + length;
  const after = text.slice(end, edges.end);
  const changes: TextChange[] = [
    cut(Math.min(edges.start, start), start),
    cut(/^\s*\n/.test(after) ? edges.end - after.trimStart().length : end, Math.max(end, edges.end)),
  ].filter(({ length }) => length > 0);
  const code =
    (kind && CODE_BY_KIND[kind]) ??
    nameOf(text.slice(Math.max(0, start - SAMPLE_LENGTH), start), after.slice(0, SAMPLE_LENGTH));
  draft.report('repaired', Tally.of(changes), {
    code,
    ...DESCRIPTIONS[code],
    ...(isNamed && { message: `Read the value of ${shownPath(value.path)}` }),
    action: text.slice(start, end) === textOf(value) ? KEEP : undefined,
  });
  return { value, findings: [...draft.findings, ...findings] };
}
