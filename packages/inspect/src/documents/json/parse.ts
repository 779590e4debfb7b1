import type { Comments } from '../comments.ts';
import { closingQuote } from '../quotes.ts';
import type { TreeList, TreeMap, TreeNode, TreeString } from '../tree/tree.ts';
import { MAX_DEPTH } from '../unreadable.ts';
import { JsonList, JsonString } from './strings.ts';

// jsonc-parser gives offsets too, but its main file is UMD, which breaks in programs that bundle this package for Node.

export class JsonProblem extends Error {
  readonly offset: number;
  readonly tooDeep: boolean;

  constructor(message: string, offset: number, tooDeep = false) {
    super(message);
    this.offset = offset;
    this.tooDeep = tooDeep;
  }
}

/** Python writes `NaN` and `Infinity`, so notebooks have them. */
const LITERAL = /-?(?:\d+(?:\.\d+)?(?:[eE][+-]?\d+)?|Infinity)|true|false|null|NaN/y;
const LINE_COMMENT = /[^\r\n]*/y;

/** Reads one or more JSON values, with comments and trailing commas. */
export class JsonParser {
  readonly #source: string;
  readonly #comments: Comments;
  #at = 0;

  constructor(source: string, comments: Comments) {
    this.#source = source;
    this.#comments = comments;
    if (source.startsWith('\ufeff')) this.#at = 1;
  }

  /** @throws {JsonProblem} */
  roots(): TreeNode[] {
    const roots: TreeNode[] = [];
    while (this.#peek() !== undefined) roots.push(this.#value(1));
    return roots;
  }

  #value(depth: number): TreeNode {
    const first = this.#peek();
    if (first === '"') return this.#string();
    if (first === '{' || first === '[') {
      if (depth > MAX_DEPTH) throw new JsonProblem('It is nested too deeply.', this.#at, true);
      return first === '{' ? this.#map(depth) : this.#list(depth);
    }
    const start = this.#at;
    LITERAL.lastIndex = start;
    const text = LITERAL.exec(this.#source)?.[0] ?? this.#expected('a value');
    this.#at += text.length;
    return { type: 'literal', start, end: this.#at, text };
  }

  #map(depth: number): TreeMap {
    const map: TreeMap = { type: 'map', start: this.#at++, end: 0, entries: [] };
    while (this.#peek() !== '}') {
      if (this.#peek() !== '"') this.#expected('a key in double quotes');
      const key = this.#string();
      if (this.#peek() !== ':') this.#expected('a colon');
      this.#at++;
      map.entries.push({ key, value: this.#value(depth + 1) });
      this.#comma('}');
    }
    map.end = ++this.#at;
    return map;
  }

  #list(depth: number): TreeList {
    const list = new JsonList(this.#source, this.#at++);
    while (this.#peek() !== ']') {
      list.items.push(this.#value(depth + 1));
      this.#comma(']');
    }
    list.end = ++this.#at;
    return list;
  }

  #comma(closer: string): void {
    const next = this.#peek();
    if (next === ',') this.#at++;
    else if (next !== closer) this.#expected(`a comma or ${closer}`);
  }

  #string(): TreeString {
    const source = this.#source;
    const start = this.#at;
    const close = closingQuote(source, start + 1, '"');
    if (close < 0) throw new JsonProblem('A string has no closing quote.', start);
    this.#at = close + 1;
    let text = source.slice(start + 1, close);
    if (text.includes('\\') || text.includes('\n')) {
      try {
        text = JSON.parse(source.slice(start, this.#at));
      } catch {
        throw new JsonProblem('A string has a line break or an invalid escape in it.', start);
      }
    }
    return new JsonString(source, start, this.#at, text);
  }

  /** The next character that is not white space or in a comment. */
  #peek(): string | undefined {
    const source = this.#source;
    for (;;) {
      const next = source[this.#at];
      if (next === ' ' || next === '\n' || next === '\r' || next === '\t') this.#at++;
      else if (next !== '/' || !this.#comment()) return next;
    }
  }

  #comment(): boolean {
    const start = this.#at + 2;
    const opener = this.#source[start - 1];
    if (opener === '/') {
      LINE_COMMENT.lastIndex = start;
      LINE_COMMENT.test(this.#source);
      this.#at = LINE_COMMENT.lastIndex;
      this.#comments.addLine(start, this.#at);
    } else if (opener === '*') {
      const end = this.#source.indexOf('*/', start);
      if (end < 0) throw new JsonProblem('A comment is not closed.', this.#at);
      this.#comments.addBlock(start, end, /\*(?=\/|$)/g);
      this.#at = end + 2;
    }
    return opener === '/' || opener === '*';
  }

  #expected(what: string): never {
    const ended = this.#at >= this.#source.length;
    throw new JsonProblem(ended ? `The text ends where ${what} should be.` : `Expected ${what}.`, this.#at);
  }
}
