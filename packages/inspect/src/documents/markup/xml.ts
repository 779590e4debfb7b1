import type { RuledDeclaration } from '../../model/value-rules.ts';
import { withUtf8Label } from '../../text/markup-charset.ts';
import { Comments } from '../comments.ts';
import type { Field, PathStep, ReaderResult } from '../document.ts';
import { quoteInScript } from '../quoting/script.ts';
import { MAX_DEPTH, tooDeep, unparsed } from '../unreadable.ts';
import { attributeField, cdataField, joinedField, textField } from './fields.ts';
import { type MarkupToken, tokenize } from './tokens.ts';
import { declaredByElement, dialectOf, localName, type XmlDialect } from './xml-declarations.ts';

type OpenTag = Extract<MarkupToken, { type: 'open' }>;
type Text = Extract<MarkupToken, { start: number }>;

/** An element that is open. No other is kept. */
interface XmlElement {
  tag?: OpenTag;
  /** For each name among its children so far: how many have it, and where the first starts. */
  children?: Map<string, { count: number; first: number }>;
  /** In a property list, the name that its last `<key>` gives to the next child. */
  key?: string | undefined;
  path?: readonly PathStep[];
}

/**
 * Reads XML. Paths leave out namespace prefixes. Entities that a DOCTYPE defines are not expanded.
 * An element is numbered if a later sibling has its name, so a first pass finds those, and checks the tags.
 */
export function readXml(text: string): ReaderResult {
  const comments = new Comments(text);
  const repeated = new Set<number>();
  const open = new OpenElements(text);
  for (const token of tokenize(text, true, comments)) {
    if (token.type === 'open') {
      if (open.depth >= MAX_DEPTH) return tooDeep('xml', 'XML', token.offset);
      const { count, first } = open.enter(token);
      if (count === 2) repeated.add(first);
      if (token.selfClosing) open.leave();
    } else if (token.type !== 'close') open.read(token);
    else if (token.name === open.current.tag?.name) open.leave();
    else return unparsed('XML', 'This closing tag does not match the tag that is open.', token.offset);
  }
  if (open.current.tag) return unparsed('XML', 'This element is not closed.', open.current.tag.offset);
  if (open.root === undefined) return unparsed('XML', 'It has no element.', 0);
  const dialect = dialectOf(text, open.root);
  const fields = comments.among(fieldsOf(text, repeated, dialect));
  return { kind: 'xml', title: dialect.title, fields, findings: [], asUnicode: withUtf8Label };
}

class OpenElements {
  root: string | undefined;
  current: XmlElement = {};
  readonly #outer: XmlElement[] = [];
  readonly #source: string;

  constructor(source: string) {
    this.#source = source;
  }

  get depth(): number {
    return this.#outer.length;
  }

  get parent(): XmlElement | undefined {
    return this.#outer.at(-1);
  }

  /** Gives the element's name in a path, and how it stands among the siblings of that name. */
  enter(tag: OpenTag): { name: string; count: number; first: number } {
    const parent = this.current;
    const name = parent.key ?? localName(tag.name);
    this.root ??= name;
    parent.key = undefined;
    parent.children ??= new Map();
    const { count, first } = parent.children.get(name) ?? { count: 0, first: tag.offset };
    const counted = { name, count: count + 1, first };
    parent.children.set(name, counted);
    this.#outer.push(parent);
    this.current = { tag };
    return counted;
  }

  read({ start, end }: Text): void {
    if (this.root === 'plist' && this.current.tag?.name === 'key' && this.parent)
      this.parent.key ??= this.#source.slice(start, end);
  }

  leave(): void {
    this.current = this.#outer.pop() ?? {};
  }
}

function* fieldsOf(text: string, repeated: ReadonlySet<number>, dialect: XmlDialect): Iterable<Field> {
  const open = new OpenElements(text);
  let pieces: Text[] = [];
  for (const token of tokenize(text, true)) {
    if (token.type !== 'open' && token.type !== 'close') {
      open.read(token);
      pieces.push(token);
      continue;
    }
    if (pieces.length > 0) {
      const { tag, path = [] } = open.current;
      yield* textFields(text, pieces, path, () => tag && declaredByElement(tag, open.parent?.tag, dialect));
      pieces = [];
    }
    if (token.type === 'open') {
      const { path: outer = [] } = open.current;
      const { name, count } = open.enter(token);
      const path = count > 1 || repeated.has(token.offset) ? [...outer, name, count - 1] : [...outer, name];
      open.current.path = path;
      for (const { name, offset, written } of token.attributes)
        yield attributeField([...path, localName(name)], offset, written, text.charAt(offset - 1), false);
    }
    if (token.type === 'close' || token.selfClosing) open.leave();
  }
  yield* textFields(text, pieces, [], () => undefined);
}

/** The texts between two tags. Comments and CDATA sections split them, which means nothing in encoded data. */
function textFields(
  source: string,
  pieces: readonly Text[],
  path: readonly PathStep[],
  declare: () => RuledDeclaration | undefined,
): Field[] {
  const fields: Field[] = [];
  for (const { type, start, end } of pieces) {
    const written = source.slice(start, end);
    const field: Field | undefined =
      type === 'cdata' ? cdataField(path, start, written) : textField(path, start, written, false);
    if (field && path.findLast((step) => typeof step === 'string') === 'script')
      field.quote = (change) => quoteInScript(field.text, change);
    if (field) fields.push(field);
  }
  const [first, last] = [fields[0], fields.at(-1)];
  if (!first || !last) return fields;
  const declared = declare();
  const isOneValue = first !== last && (declared || fields.every(({ text }) => isOnlyData(text)));
  const found = isOneValue
    ? [joinedField(path, first.offset, source.slice(first.offset, last.offset + last.length))]
    : fields;
  if (declared) for (const field of found) field.declared = declared;
  return found;
}

const isOnlyData = (text: string) => !/[^\w\s+/=-]|\S[ \t]+\S/.test(text);
