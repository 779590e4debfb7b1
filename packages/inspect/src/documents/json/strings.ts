import type { Place, TextChange } from '../../model/finding.ts';
import { changeBetween } from '../changes.ts';
import type { Field, PathStep } from '../document.ts';
import { doubleQuoted, JSON_STRING } from '../double-quoted.ts';
import { escapedField } from '../escaped-field.ts';
import type { TreeList, TreeNode, TreeString } from '../tree/tree.ts';

function withQuotes(this: Field): Place[] {
  return [{ offset: this.offset - 1, length: this.length + 2 }];
}

export class JsonString implements TreeString {
  readonly type = 'string';
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly #source: string;

  constructor(source: string, start: number, end: number, text: string) {
    this.#source = source;
    this.start = start;
    this.end = end;
    this.text = text;
  }

  field(path: readonly PathStep[]): Field {
    const written = this.#source.slice(this.start + 1, this.end - 1);
    const field: Field = escapedField(path, this.start + 1, written, JSON_STRING, this.text);
    field.slots = withQuotes;
    return field;
  }

  rewrite(text: string): TextChange[] {
    return [changeBetween(this.start, this.end, doubleQuoted(text))];
  }
}

export class JsonList implements TreeList {
  readonly type = 'list';
  readonly items: Iterable<TreeNode>;
  readonly start: number;
  readonly end: number;
  readonly #source: string;

  constructor(source: string, start: number, end: number, items: Iterable<TreeNode>) {
    this.#source = source;
    this.start = start;
    this.end = end;
    this.items = items;
  }

  /** The lines of one text: each but the last ends with a line break. What stands between them counts as a fold. */
  joined(path: readonly PathStep[]): Field | undefined {
    const lines: TreeString[] = [];
    for (const item of this.items) {
      if (item.type !== 'string') return undefined;
      lines.push(item);
    }
    const [first, second] = lines;
    if (!first) return undefined;
    let last = first;
    for (const line of lines.slice(1)) {
      if (!last.text.endsWith('\n') || this.#source.slice(last.end, line.start).trim() !== ',')
        return undefined;
      last = line;
    }
    const between = second ? this.#source.slice(first.end - 1, second.start + 1) : '';
    const field = escapedField(
      path,
      first.start + 1,
      this.#source.slice(first.start + 1, last.end - 1),
      {
        ...JSON_STRING,
        pattern: new RegExp(`${JSON_STRING.pattern.source}|"\\s*,\\s*"`, 'g'),
        unescape: (written) => (written[0] === '"' ? '' : JSON_STRING.unescape(written)),
      },
      lines.map((line) => line.text).join(''),
    );
    const splitLines = (text: string) =>
      text.replace(/\\./g, (match, at) =>
        match === '\\n' && at + 2 < text.length ? match + between : match,
      );
    return {
      ...field,
      write: (changes) =>
        field.write(changes).map((change) => ({ ...change, text: splitLines(change.text) })),
    };
  }
}
