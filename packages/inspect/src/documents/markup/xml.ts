import { Comments } from '../comments.ts';
import type { Field, PathStep, ReaderResult } from '../document.ts';
import { SiblingNames } from '../sibling-names.ts';
import { MAX_DEPTH, tooDeep, unparsed } from '../unreadable.ts';
import { attributeField, cdataField, textField } from './fields.ts';
import { type MarkupToken, tokenize } from './tokens.ts';
import { declaredByElement, dialectOf, localName, type XmlDialect } from './xml-declarations.ts';

type OpenTag = Extract<MarkupToken, { type: 'open' }>;

interface XmlElement {
  tag: OpenTag;
  /** Its steps in a path, which are known once its siblings are. */
  steps: () => PathStep[];
  children: (XmlElement | Extract<MarkupToken, { start: number }>)[];
  names: SiblingNames;
}

/** Reads XML. Paths leave out namespace prefixes. Entities that a DOCTYPE defines are not expanded. */
export function readXml(text: string): ReaderResult {
  const comments = new Comments(text);
  const tag: OpenTag = { type: 'open', name: '', offset: 0, attributes: [], selfClosing: false };
  const top: XmlElement = { tag, steps: () => [], children: [], names: new SiblingNames() };
  const open = [top];
  let root: string | undefined;
  for (const token of tokenize(text, true, comments)) {
    const parent = open.at(-1) ?? top;
    if (token.type === 'open') {
      if (open.length > MAX_DEPTH) return tooDeep('xml', 'XML', token.offset);
      root ??= localName(token.name);
      const name = (root === 'plist' && keyBefore(text, parent)) || localName(token.name);
      const element = { tag: token, steps: parent.names.add(name), children: [], names: new SiblingNames() };
      parent.children.push(element);
      if (!token.selfClosing) open.push(element);
    } else if (token.type !== 'close') parent.children.push(token);
    else if (parent !== top && token.name === parent.tag.name) open.pop();
    else return unparsed('XML', 'This closing tag does not match the tag that is open.', token.offset);
  }
  const unclosed = open.at(-1) ?? top;
  if (unclosed !== top) return unparsed('XML', 'This element is not closed.', unclosed.tag.offset);
  if (root === undefined) return unparsed('XML', 'It has no element.', 0);
  const dialect = dialectOf(text, root);
  return {
    kind: 'xml',
    title: dialect.title,
    fields: comments.among(fieldsOf(text, top, dialect)),
    findings: [],
  };
}

/** A property list names each value in the `<key>` element before it. */
function keyBefore(text: string, parent: XmlElement): string | undefined {
  const previous = parent.children.slice(-2).findLast((child) => 'tag' in child);
  const content = previous?.tag.name === 'key' ? previous.children[0] : undefined;
  return content && 'start' in content ? text.slice(content.start, content.end) : undefined;
}

function fieldsOf(text: string, top: XmlElement, dialect: XmlDialect): Field[] {
  const fields: Field[] = [];
  const visit = ({ tag, steps, children }: XmlElement, parentPath: readonly PathStep[]) => {
    const path = [...parentPath, ...steps()];
    for (const { name, offset, written } of tag.attributes)
      fields.push(
        attributeField([...path, localName(name)], offset, written, text.charAt(offset - 1), false),
      );
    const own: Field[] = [];
    for (const child of children) {
      if ('tag' in child) {
        visit(child, path);
        continue;
      }
      const written = text.slice(child.start, child.end);
      const field =
        child.type === 'cdata'
          ? cdataField(path, child.start, written)
          : textField(path, child.start, written, false);
      if (!field) continue;
      own.push(field);
      fields.push(field);
    }
    const declared = own.length > 0 && declaredByElement(localName(tag.name), tag.attributes, dialect);
    if (declared) for (const field of own) field.declared = declared;
  };
  visit(top, []);
  return fields;
}
