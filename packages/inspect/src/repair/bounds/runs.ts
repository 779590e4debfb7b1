import type { Alphabet } from '../../text/alphabets.ts';
import { markerAt, markerBefore } from '../../text/markers.ts';

/** A stretch of a text. */
export interface Span {
  start: number;
  end: number;
}

/** A word or a piece of data: letters, digits and the alphabet's other characters, and any `=` after them. */
export interface Run extends Span {
  /** Where its `=` signs start. */
  dataEnd: number;
}

const EQUALS = 0x3d;
const WORD = '(?:[A-Z]?[a-z]+|[A-Z]{2,32})\\d{0,3}|\\d+';
/** Words joined to the start or end of a run, as in a URL's path. A lone sign may be that of a diff. */
const LEADING_WORD = new RegExp(`(?:${WORD})[-_/]+|[-+/]+`, 'y');
const TRAILING_WORD = new RegExp(`[-_/]+(?:${WORD})?$`);
const MOST_JOINED_WORDS = 12;
const TIMESTAMP =
  /(?<![\w:-])(?:\d{4}[-/]\d\d[-/]\d\d(?:T\d\d:\d\d[\d:.]*(?:Z|[+-][\d:]{4,5})?)?|[0-2]\d:[0-5]\d:[0-6]\d(?:[.,]\d+)?Z?)(?![\w-]|:\w)/g;

const tables = new Map<Alphabet, Uint8Array>();

/** For each ASCII character, 1 if a run can hold it. */
export function runCharacters(alphabet: Alphabet): Uint8Array {
  let table = tables.get(alphabet);
  if (!table) {
    const pattern = new RegExp(`[A-Za-z\\d${alphabet.characterClass}]`);
    table = Uint8Array.from({ length: 128 }, (_, code) => Number(pattern.test(String.fromCharCode(code))));
    tables.set(alphabet, table);
  }
  return table;
}

/** The runs from `from` on, in order. */
export function* runsAfter(text: string, from: number, alphabet: Alphabet): Generator<Run> {
  const table = runCharacters(alphabet);
  const pads = alphabet.groups !== undefined;
  for (let at = from; at < text.length; ) {
    const start = at;
    while (table[text.charCodeAt(at)]) at++;
    const dataEnd = at;
    while (pads && text.charCodeAt(at) === EQUALS) at++;
    if (at === start) at++;
    else yield* splitRun(text, { start, dataEnd, end: at }, alphabet);
  }
}

/** The runs that end at or before `from`, the nearest first. */
export function* runsBefore(text: string, from: number, alphabet: Alphabet): Generator<Run> {
  const table = runCharacters(alphabet);
  const pads = alphabet.groups !== undefined;
  for (let at = from; at > 0; ) {
    const end = at;
    while (pads && text.charCodeAt(at - 1) === EQUALS) at--;
    const dataEnd = at;
    while (table[text.charCodeAt(at - 1)]) at--;
    if (at === end) at--;
    else yield* splitRun(text, { start: at, dataEnd, end }, alphabet).reverse();
  }
}

/** Splits off what looks like words at either end, so that each can be judged on its own. */
export function splitRun(text: string, run: Run, { bitsPerCharacter }: Alphabet): Run[] {
  if (bitsPerCharacter !== 6 || !/[-_/+]/.test(text.slice(run.start, run.dataEnd))) return [run];
  const piece = (start: number, end: number): Run => ({ start, dataEnd: end, end });
  const leading: Run[] = [];
  const trailing: Run[] = [];
  let { start, dataEnd } = run;
  while (leading.length < MOST_JOINED_WORDS) {
    LEADING_WORD.lastIndex = start;
    const length = (markerAt(text, start)?.text ?? LEADING_WORD.exec(text)?.[0])?.length;
    if (!length || start + length >= dataEnd) break;
    leading.push(piece(start, start + length));
    start += length;
  }
  while (run.end === run.dataEnd && trailing.length < MOST_JOINED_WORDS) {
    const length = TRAILING_WORD.exec(text.slice(Math.max(start, dataEnd - 32), dataEnd))?.[0].length;
    if (!length || dataEnd - length <= start) break;
    trailing.unshift(piece(dataEnd - length, dataEnd));
    dataEnd -= length;
  }
  return [...leading, { start, dataEnd, end: trailing.length > 0 ? dataEnd : run.end }, ...trailing];
}

/** Whether a run is certainly not data, however it scores: a marker, or part of a date or time. */
export function isNeverData(text: string, { start, end }: Run): boolean {
  if (end - start > 16) return false;
  if (/[-_]/.test(text.charAt(end - 1)) && markerBefore(text, end)) return true;
  const code = text.charCodeAt(start);
  if (code < 0x30 || code > 0x39) return false;
  const from = Math.max(0, start - 32);
  for (const { 0: time, index } of text.slice(from, end + 32).matchAll(TIMESTAMP)) {
    if (from + index <= start && from + index + time.length >= end) return true;
  }
  return false;
}

export function take(runs: Iterable<Run>, most: number): Run[] {
  const taken: Run[] = [];
  for (const run of runs) if (taken.push(run) === most) break;
  return taken;
}

/** The run that a piece was split from. */
export function wholeRun(text: string, piece: Run, alphabet: Alphabet): Run {
  const table = runCharacters(alphabet);
  let { start, dataEnd } = piece;
  while (table[text.charCodeAt(start - 1)]) start--;
  while (table[text.charCodeAt(dataEnd)]) dataEnd++;
  let end = dataEnd;
  while (alphabet.groups && text.charCodeAt(end) === EQUALS) end++;
  return { start, dataEnd, end };
}
