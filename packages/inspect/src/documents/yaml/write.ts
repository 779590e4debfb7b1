import { CST, isMap, isScalar, parseDocument } from 'yaml';
import type { Place, Span, TextChange } from '../../model/finding.ts';
import { applyChanges, changeBetween } from '../changes.ts';
import { doubleQuoted } from '../double-quoted.ts';
import { lineBreakOf, lineEnd, lineStart } from '../line-bounds.ts';
import { canBePlain } from './plain-scalars.ts';

/** Where a scalar stands, which decides the styles that it may have. */
export interface ScalarSetting {
  /** Between brackets or braces. */
  flow: boolean;
  key?: boolean;
  /** The indentation of its key, in a block map. */
  indent?: number | undefined;
}

export interface Scalar {
  source: string;
  token: CST.FlowScalar | CST.BlockScalar;
  text: string;
  content: Place;
  end: number;
  position: ScalarSetting;
}

/** Characters that only an escape keeps in both YAML 1.1 and 1.2. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: YAML does not allow them
const NEEDS_ESCAPE = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/;

/** Changes parts of a scalar and keeps its style. Undefined where that style cannot hold the new text. */
export function writeInStyle(
  scalar: Scalar,
  changes: readonly TextChange[],
  locate: (place: Place) => Place,
): TextChange[] | undefined {
  const { source, token, content, position } = scalar;
  const text = applyChanges(scalar.text, changes);
  if (token.type !== 'double-quoted-scalar' && NEEDS_ESCAPE.test(text)) return undefined;
  if (token.type === 'scalar' && !canBePlain(text, position.flow)) return undefined;
  if (token.type === 'single-quoted-scalar' && text.includes('\n') && !scalar.text.includes('\n'))
    return undefined;
  const written = changes.map((change) => {
    const place = locate(change);
    const old = source.slice(place.offset, place.offset + place.length);
    return { ...place, text: inStyle(scalar, change.text, old) };
  });
  const oneLine = token.type !== 'block-scalar' && !token.source.includes('\n');
  if (oneLine) return written;
  // Folding has many rules, so the parser is asked whether the result means what it should.
  const end = token.type === 'block-scalar' ? blockEnd(token) : scalar.end;
  const result = applyChanges(source.slice(token.offset, end), written, token.offset);
  return content.length > 0 && text.trim() !== '' && reads(result, token) === text ? written : undefined;
}

function blockEnd(token: CST.BlockScalar): number {
  return token.offset + CST.stringify(token).length;
}

function inStyle({ source, token, content }: Scalar, text: string, old: string): string {
  let escaped = text;
  if (token.type === 'double-quoted-scalar') escaped = doubleQuoted(text).slice(1, -1);
  if (token.type === 'single-quoted-scalar') escaped = text.replaceAll("'", "''");
  const literal = token.type === 'block-scalar' && source[token.offset] === '|';
  if (literal) {
    const indent = source.slice(lineStart(source, content.offset), content.offset);
    return escaped.replace(/\n(?=(\n)?)/g, (_, blank) => lineBreakOf(source) + (blank ? '' : indent));
  }
  // In the other styles a line break reads as a space, and a blank line as a line break.
  const fold = /\r?\n(?:\r?\n)?[ \t]*/.exec(old)?.[0];
  if (!fold || old.includes('\\\n') || old.includes('\\\r')) return escaped;
  if (/\n\r?\n/.test(fold)) return escaped.replaceAll('\n', fold);
  return /\S \S/.test(old) ? escaped : escaped.replaceAll(' ', fold);
}

function reads(scalar: string, token: Scalar['token']): unknown {
  const indent = token.type === 'block-scalar' ? token.indent : 0;
  const { contents, errors } = parseDocument(`${' '.repeat(indent)}key: ${scalar}`, { schema: 'failsafe' });
  const only =
    errors.length === 0 && isMap(contents) && contents.items.length === 1 && contents.items[0]?.value;
  return isScalar(only) ? only.value : undefined;
}

/** Writes a whole scalar in the most readable style that holds the text. A comment after it stays. */
export function writeAfresh(scalar: Scalar, text: string, oneLine = false): TextChange[] {
  const block = oneLine ? undefined : literalBlock(scalar, text);
  const plain = !NEEDS_ESCAPE.test(text) && canBePlain(text, scalar.position.flow);
  const [head, body] = partsOf(scalar);
  const changes = [
    changeBetween(head.start, head.end, block?.header ?? (plain ? text : oneLineQuoted(text))),
  ];
  return block || body.end > body.start
    ? [...changes, changeBetween(body.start, body.end, block?.body ?? '')]
    : changes;
}

/** Where a scalar or its header stands, and where the lines of a block stand or would stand. */
export function partsOf({ source, token, end, position }: Scalar): [head: Span, body: Span] {
  const start = token.offset;
  if (token.type !== 'block-scalar') {
    const after = position.flow ? end : lineEnd(source, end);
    return [
      { start, end },
      { start: after, end: after },
    ];
  }
  const header = /^[|>][-+\d]*/.exec(source.slice(start, start + 3))?.[0] ?? '|';
  return [
    { start, end: start + header.length },
    { start: lineEnd(source, start), end: lineEnd(source, end) },
  ];
}

function oneLineQuoted(text: string): string {
  const singleIsClearer = /["\\]/.test(text) && !/['\n\t]/.test(text) && !NEEDS_ESCAPE.test(text);
  return singleIsClearer ? `'${text}'` : doubleQuoted(text);
}

function literalBlock(
  { source, end, position }: Scalar,
  text: string,
): { header: string; body: string } | undefined {
  const lines = text.replace(/\n$/, '').split('\n');
  if (position.indent === undefined || lines.length < 2 || NEEDS_ESCAPE.test(text)) return undefined;
  if (/^\s/.test(text) || lines.at(-1) === '' || lines.some((line) => /^[ \t]+$/.test(line)))
    return undefined;
  // Blank lines and comments after the scalar would become part of the block if they were indented as far.
  const indent = ' '.repeat(position.indent + 2);
  const following = /\s*/y;
  following.lastIndex = lineEnd(source, end);
  const gap = following.exec(source)?.[0] ?? '';
  if (gap.includes(indent) || gap.includes('\t') || (gap === '' && text.endsWith('\n'))) return undefined;
  const lineBreak = lineBreakOf(source);
  return {
    header: text.endsWith('\n') ? '|' : '|-',
    body: lines.map((line) => lineBreak + (line && indent + line)).join(''),
  };
}
