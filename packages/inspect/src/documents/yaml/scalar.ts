import type { CST } from 'yaml';
import type { Place, TextChange } from '../../model/finding.ts';
import type { RuledDeclaration } from '../../model/value-rules.ts';
import { OffsetMap } from '../../text/offset-map.ts';
import { applyChanges } from '../changes.ts';
import type { Field, PathStep } from '../document.ts';
import type { TreeString } from '../tree/tree.ts';
import { typeInGo } from './plain-scalars.ts';
import { partsOf, type Scalar, type ScalarSetting, writeAfresh, writeInStyle } from './write.ts';

export type { ScalarSetting };

const BINARY: RuledDeclaration = {
  codec: 'base64',
  by: 'The !!binary tag',
  rules: { allowsSpaces: true, enforcedBy: 'A YAML parser' },
};

/** What may differ between a scalar and its text. */
const WHITE_SPACE = /[ \t\r\n]+/g;
const SYNTAX = {
  'single-quoted-scalar': /[ \t\r\n]+|''/g,
  'double-quoted-scalar': /[ \t\r\n]+|\\(?:x..|u.{4}|U.{8}|\r?\n[ \t]*|.)/g,
};

export class YamlString implements TreeString {
  readonly type = 'string';
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly anchored: boolean;
  readonly #scalar: Scalar;
  readonly #tag: string | undefined;
  #map: OffsetMap | undefined;

  constructor(
    source: string,
    token: CST.FlowScalar | CST.BlockScalar,
    text: string,
    position: ScalarSetting,
    { tag, anchor }: { tag?: string; anchor?: string } = {},
  ) {
    const content = contentOf(token);
    this.start = token.offset;
    this.end = content.offset + content.length + (token.type.endsWith('quoted-scalar') ? 1 : 0);
    this.text = text;
    this.anchored = anchor !== undefined;
    this.#tag = tag;
    this.#scalar = { source, token, text, content, end: this.end, position };
  }

  get readAs(): string | undefined {
    return this.#scalar.token.type === 'scalar' && !this.#tag ? typeInGo(this.text) : undefined;
  }

  get #binary(): boolean {
    return this.#tag === 'tag:yaml.org,2002:binary' || this.#tag === '!binary';
  }

  static empty(source: string, offset: number): YamlString {
    return new YamlString(source, { type: 'scalar', offset, indent: 0, source: '' }, '', { flow: true });
  }

  field(path: readonly PathStep[]): Field {
    const { offset, length } = this.#scalar.content;
    const field: Field = {
      path,
      offset,
      length,
      text: this.text,
      locate: (place) => this.#locate(place),
      slots: () => this.#slots(),
      write: (changes) =>
        writeInStyle(this.#scalar, changes, (place) => this.#locate(place)) ??
        writeAfresh(this.#scalar, applyChanges(this.text, changes)),
      reveal: (payloads) => [...payloads.values()].flatMap((payload) => this.rewrite(payload)),
    };
    if (this.#binary) {
      field.declared = BINARY;
      field.exact = true;
    }
    return field;
  }

  /** The new string is text, so a `!!binary` tag goes. */
  rewrite(text: string, oneLine = false): TextChange[] {
    const changes = writeAfresh(this.#scalar, text, oneLine);
    if (!this.#binary) return changes;
    const tag = this.#tagPlace();
    return tag ? [{ ...tag, text: '' }, ...changes] : [];
  }

  #tagPlace(): Place | undefined {
    const from = Math.max(0, this.start - 200);
    const tag = /!\S*binary>?[ \t]*(?=\s*(?:&\S+\s+)?$)/.exec(this.#scalar.source.slice(from, this.start));
    return tag ? { offset: from + tag.index, length: tag[0].length } : undefined;
  }

  /** The scalar or its header, and then the lines of a block. A comment may stand between the two. */
  #slots(): Place[] {
    const start = (this.#binary ? this.#tagPlace()?.offset : undefined) ?? this.start;
    const [head, body] = partsOf(this.#scalar);
    return [
      { offset: start, length: head.end - start },
      { offset: body.start, length: body.end - body.start },
    ];
  }

  #locate(place: Place): Place {
    const { source, token, content } = this.#scalar;
    const written = source.slice(content.offset, content.offset + content.length);
    if (written === this.text) return { offset: content.offset + place.offset, length: place.length };
    this.#map ??= align(written, this.text, token.type);
    // A block scalar's last line break lies outside its content.
    const { offset, length } = this.#map.back(place);
    const start = Math.min(offset, content.length);
    return { offset: content.offset + start, length: Math.min(length, content.length - start) };
  }
}

/** Where a scalar's text is written: without quotes, or without a block's header and outer white space. */
function contentOf(token: CST.FlowScalar | CST.BlockScalar): Place {
  const { offset, source } = token;
  if (token.type === 'scalar') return { offset, length: source.length };
  if (token.type !== 'block-scalar') return { offset: offset + 1, length: source.length - 2 };
  const props = token.props.map((prop) => ('source' in prop ? prop.source : '')).join('');
  const first = source.search(/[^ \t\r\n]/);
  if (first < 0) return { offset: offset + props.trimEnd().length, length: 0 };
  let end = source.length;
  while (' \t\r\n'.includes(source.charAt(end - 1))) end--;
  return { offset: offset + props.length + first, length: end - first };
}

/** The parser gives only the finished text, so this walks both forms to see which part became which. */
function align(written: string, text: string, type: CST.Token['type']): OffsetMap {
  const map = new OffsetMap();
  const blankRun = /[ \t\r\n]*/y;
  const blanksEnd = (from: number) => {
    blankRun.lastIndex = from;
    return blankRun.test(text) ? blankRun.lastIndex : from;
  };
  let inText = type === 'block-scalar' ? blanksEnd(0) : 0;
  let inWritten = 0;
  if (inText > 0) map.add(inText, 0, 0);
  const quoted = type === 'single-quoted-scalar' || type === 'double-quoted-scalar';
  for (const { 0: match, index } of written.matchAll(quoted ? SYNTAX[type] : WHITE_SPACE)) {
    const start = inText + index - inWritten;
    inWritten = index + match.length;
    if (/^\\[\r\n]/.test(match)) inText = start;
    else if (match[0] === '\\' || match === "''") inText = start + (/^\\U(?!0000)/.test(match) ? 2 : 1);
    else if (!quoted) inText = blanksEnd(start);
    else inText = start + (match.includes('\n') ? Math.max(1, match.split('\n').length - 2) : match.length);
    if (text.slice(start, inText) !== match) map.add(inText, index, inWritten);
  }
  return map;
}
