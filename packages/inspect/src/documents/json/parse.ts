import type { Comments } from '../comments.ts';
import { closingQuote } from '../quotes.ts';
import type { TreeEntry, TreeList, TreeMap, TreeNode, TreeString } from '../tree/tree.ts';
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
/** A pattern is slow to start, so the first characters of a string are passed by hand. */
const PLAIN_REST = /[^"\\\n]*"/y;
const [QUOTE, COMMA, BACKSLASH] = [0x22, 0x2c, 0x5c];
const LINE_COMMENT = /[^\r\n]*/y;

/** A longer object or list is read only when it is asked for, so that the tree of a large document is never built. */
const LONGEST_BUILT = 16_384;
/** An object with more entries is a table of names. */
const MOST_FIELDS = 1000;

/** Reads one or more JSON values, with comments and trailing commas. Call `check` before `roots`. */
export class JsonParser {
  readonly #source: string;
  /** Set only while checking, when nothing is built. */
  #comments: Comments | undefined;
  /** The long objects and lists, by where they start. */
  readonly #long = new Map<number, { end: number; count: number }>();
  #at = 0;

  constructor(source: string) {
    this.#source = source;
  }

  /**
   * Goes through the whole text, and gives the number of values at its top.
   *
   * @throws {JsonProblem}
   */
  check(comments: Comments): number {
    this.#comments = comments;
    let count = 0;
    for (this.#at = this.#start(); this.#peek() !== undefined; count++) this.#checkValue(1);
    this.#comments = undefined;
    return count;
  }

  roots(): Iterable<TreeNode> {
    return this.#each(this.#start(), undefined, () => this.#value());
  }

  #start(): number {
    return this.#source.startsWith('\ufeff') ? 1 : 0;
  }

  #checkValue(depth: number): void {
    const first = this.#peek();
    if (first === '"') this.#text();
    else if (first === '{' || first === '[') this.#checkContainer(first, depth);
    else this.#literal();
  }

  #checkContainer(first: '{' | '[', depth: number): void {
    const start = this.#at++;
    if (depth > MAX_DEPTH) throw new JsonProblem('It is nested too deeply.', start, true);
    const closer = first === '{' ? '}' : ']';
    let count = 0;
    for (; this.#peek() !== closer; count++) {
      if (first === '{') {
        if (this.#peek() !== '"') this.#expected('a key in double quotes');
        this.#text();
        this.#colon();
      }
      this.#checkValue(depth + 1);
      this.#comma(closer);
    }
    if (++this.#at - start > LONGEST_BUILT) this.#long.set(start, { end: this.#at, count });
  }

  #value(): TreeNode {
    const first = this.#peek();
    const start = this.#at;
    if (first === '"') return this.#string();
    if (first === '{') return this.#map(start);
    if (first === '[') return this.#list(start);
    this.#literal();
    return { type: 'literal', start, end: this.#at, text: this.#source.slice(start, this.#at) };
  }

  #map(start: number): TreeMap {
    const long = this.#long.get(start);
    if (long) {
      const each = () => this.#each(start + 1, '}', () => this.#entry());
      this.#at = long.end;
      return {
        type: 'map',
        start,
        end: long.end,
        get entries() {
          return [...each()];
        },
        ...(long.count > MOST_FIELDS && { eachEntry: each }),
      };
    }
    const entries: TreeEntry[] = [];
    for (this.#at++; this.#peek() !== '}'; this.#comma('}')) entries.push(this.#entry());
    return { type: 'map', start, end: ++this.#at, entries };
  }

  #entry(): TreeEntry {
    const key = this.#string();
    this.#colon();
    return { key, value: this.#value() };
  }

  #list(start: number): TreeList {
    const long = this.#long.get(start);
    if (long) {
      const items = { [Symbol.iterator]: () => this.#each(start + 1, ']', () => this.#value()) };
      this.#at = long.end;
      return new JsonList(this.#source, start, long.end, items);
    }
    const items: TreeNode[] = [];
    for (this.#at++; this.#peek() !== ']'; this.#comma(']')) items.push(this.#value());
    return new JsonList(this.#source, start, ++this.#at, items);
  }

  /** Keeps its own place, since other parts are read between two of its steps. */
  *#each<Part>(from: number, closer: string | undefined, read: () => Part): Generator<Part> {
    for (this.#at = from; this.#peek() !== closer; ) {
      const part = read();
      if (closer) this.#comma(closer);
      const next = this.#at;
      yield part;
      this.#at = next;
    }
  }

  #literal(): void {
    let end = this.#at;
    let code = this.#source.charCodeAt(end);
    while (code >= 0x30 && code <= 0x39) code = this.#source.charCodeAt(++end);
    // Most are whole numbers, which need no pattern.
    if (end > this.#at && code === COMMA) {
      this.#at = end;
      return;
    }
    LITERAL.lastIndex = this.#at;
    if (!LITERAL.test(this.#source)) this.#expected('a value');
    this.#at = LITERAL.lastIndex;
  }

  #colon(): void {
    if (this.#peek() !== ':') this.#expected('a colon');
    this.#at++;
  }

  #comma(closer: string): void {
    const next = this.#peek();
    if (next === ',') this.#at++;
    else if (next !== closer) this.#expected(`a comma or ${closer}`);
  }

  #string(): TreeString {
    const start = this.#at;
    const text = this.#text() ?? this.#source.slice(start + 1, this.#at - 1);
    return new JsonString(this.#source, start, this.#at, text);
  }

  /** Passes a string. It gives the text only where that is not as it is written. */
  #text(): string | undefined {
    const source = this.#source;
    const start = this.#at;
    let end = start + 1;
    for (let code = source.charCodeAt(end); code > QUOTE && code !== BACKSLASH && end - start < 32; )
      code = source.charCodeAt(++end);
    PLAIN_REST.lastIndex = end;
    if (source.charCodeAt(end) === QUOTE || PLAIN_REST.test(source)) {
      this.#at = Math.max(end + 1, PLAIN_REST.lastIndex);
      return undefined;
    }
    this.#at = closingQuote(source, start + 1, '"') + 1;
    if (this.#at === 0) throw new JsonProblem('A string has no closing quote.', start);
    try {
      return JSON.parse(source.slice(start, this.#at));
    } catch {
      throw new JsonProblem('A string has a line break or an invalid escape in it.', start);
    }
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
      this.#comments?.addLine(start, this.#at);
    } else if (opener === '*') {
      const end = this.#source.indexOf('*/', start);
      if (end < 0) throw new JsonProblem('A comment is not closed.', this.#at);
      this.#comments?.addBlock(start, end, /\*(?=\/|$)/g);
      this.#at = end + 2;
    }
    return opener === '/' || opener === '*';
  }

  #expected(what: string): never {
    const ended = this.#at >= this.#source.length;
    throw new JsonProblem(ended ? `The text ends where ${what} should be.` : `Expected ${what}.`, this.#at);
  }
}
