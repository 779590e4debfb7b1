import { Composer, CST, type Document, isMap, isScalar, isSeq, Lexer, type ParsedNode, Parser } from 'yaml';
import { Comments } from '../comments.ts';
import type { ReaderResult } from '../document.ts';
import { treeFields } from '../tree/fields.ts';
import { titleOf } from '../tree/title.ts';
import type { TreeEntry, TreeNode } from '../tree/tree.ts';
import { MAX_DEPTH, tooDeep, unparsed } from '../unreadable.ts';
import { type ScalarSetting, YamlString } from './scalar.ts';

/** The failsafe schema reads `1234` as a string. The check for unique keys takes quadratic time. */
const OPTIONS = {
  schema: 'failsafe',
  resolveKnownTags: false,
  uniqueKeys: false,
  keepSourceTokens: true,
} as const;

/** Reads one or more YAML documents. Aliases are not followed. */
export function readYaml(text: string): ReaderResult {
  const comments = new Comments(text);
  const parser = new Parser();
  const composer = new Composer(OPTIONS);
  const documents: Document.Parsed[] = [];
  let inScalar = false;
  for (const lexeme of new Lexer().lex(text)) {
    const { offset } = parser;
    if (lexeme[0] === '#' && !inScalar) comments.addLine(offset + 1, offset + lexeme.length);
    inScalar = lexeme === CST.SCALAR;
    for (const token of parser.next(lexeme)) {
      // The composer makes an Error for each of these, and there may be one for every word.
      if (token.type === 'error') return unparsed('YAML', 'This text belongs to no key.', token.offset);
      documents.push(...composer.next(token));
    }
    // The stack also holds the document and the scalar that is being read.
    if (parser.stack.length > MAX_DEPTH + 2) return tooDeep('yaml', 'YAML', offset);
  }
  for (const token of parser.end()) documents.push(...composer.next(token));
  documents.push(...composer.end());

  const error = documents.find(({ errors }) => errors.length > 0)?.errors[0];
  if (error) return unparsed('YAML', `${error.message}.`, Math.min(error.pos[0], text.length));
  const roots = documents
    .map(({ contents }) => toTree(text, contents, { flow: false }, 0))
    .filter(({ start, end }) => end > start);
  return {
    kind: 'yaml',
    title: titleOf(roots) ?? 'YAML',
    fields: comments.among(treeFields(text, roots)),
    findings: [],
  };
}

/** `after` is where a missing node would stand. */
function toTree(source: string, node: ParsedNode | null, position: ScalarSetting, after: number): TreeNode {
  if (!node) return { type: 'literal', start: after, end: after, text: '' };
  const [start, end] = node.range;
  if (isSeq(node)) {
    const flow = Boolean(node.flow);
    const items = node.items.map((item) => toTree(source, item, { flow }, start));
    return { type: 'list', start, end: flow ? end : (items.at(-1)?.end ?? end), items };
  }
  if (isMap(node)) {
    const flow = Boolean(node.flow);
    const indent = node.srcToken?.type === 'block-map' ? node.srcToken.indent : undefined;
    const entries = node.items.flatMap((pair): TreeEntry[] => {
      const key = toTree(source, pair.key, { flow: true, key: true }, start);
      const value = toTree(source, pair.value, { flow, indent }, key.end);
      if (key.type === 'string') return [{ key, value }];
      // A key that is not a string, such as the inside of a template's `{{ … }}`, gives no name.
      const nameless = YamlString.empty(source, key.start);
      return [key, value].map((part) => ({ key: nameless, value: part }));
    });
    return {
      type: 'map',
      start,
      end: flow ? end : (entries.at(-1)?.value.end ?? end),
      entries,
      block: !flow,
    };
  }
  const token = node.srcToken;
  const text = isScalar(node) ? String(node.value) : '';
  const isNull = token?.type === 'scalar' && !position.key && /^(?:null|~|)$/.test(text);
  if (!isScalar(node) || !CST.isScalar(token) || isNull)
    return { type: 'literal', start, end, text: source.slice(start, end) };
  const binary = node.tag === 'tag:yaml.org,2002:binary' || node.tag === '!binary';
  return new YamlString(source, token, text, { ...position, binary, anchored: node.anchor !== undefined });
}
