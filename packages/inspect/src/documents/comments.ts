import type { Span } from '../model/finding.ts';
import type { Field } from './document.ts';
import { type Escaping, escapedField, NOTHING } from './escaped-field.ts';

/** Shorter comments cannot hold a value. */
export const SHORTEST_COMMENT = 6;

const LINE_COMMENT: Escaping = {
  pattern: /\r?\n[ \t]*(?:[#;!]|\/\/) ?/g,
  unescape: () => '\n',
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these end a line, or are not allowed in YAML
  unsafe: /[\0-\x08\n-\x1f\x7f-\x9f\u2028\u2029\ufffe\uffff]/g,
  escape: (character) => (character === '\n' ? '\\n' : character === '\r' ? '\\r' : unicodeEscape(character)),
};

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

interface CommentSpan extends Span {
  escaping: Escaping;
}

/** Collects a document's comments. Line comments that follow each other are one field, as a value may be wrapped. */
export class Comments {
  readonly #source: string;
  readonly #spans: CommentSpan[] = [];

  constructor(source: string) {
    this.#source = source;
  }

  /** `start` is after the `#` or `//`. */
  addLine(start: number, end: number): void {
    const last = this.#spans.at(-1);
    const continues =
      last?.escaping === LINE_COMMENT &&
      /^\r?\n[ \t]*(?:[#;!]|\/\/)$/.test(this.#source.slice(last.end, start));
    if (last && continues) last.end = end;
    else this.#spans.push({ start, end, escaping: LINE_COMMENT });
  }

  /** A comment between delimiters. `closer` matches the characters that would end it early. */
  addBlock(start: number, end: number, closer: RegExp): void {
    const escaping = { pattern: NOTHING, unescape: String, unsafe: closer, escape: unicodeEscape };
    this.#spans.push({ start, end, escaping });
  }

  /** The document's other fields, with the comments in their places among them. */
  among(fields: Iterable<Field>): Iterable<Field> {
    const spans = this.#spans.filter(({ start, end }) => end - start >= SHORTEST_COMMENT);
    if (spans.length === 0) return fields;
    const source = this.#source;
    const fieldOf = ({ start, end, escaping }: CommentSpan) =>
      escapedField([], start, source.slice(start, end), escaping);
    return (function* () {
      let next = 0;
      for (const field of fields) {
        for (let span = spans[next]; span && span.start < field.offset; span = spans[++next])
          yield fieldOf(span);
        yield field;
      }
      for (const span of spans.slice(next)) yield fieldOf(span);
    })();
  }
}
