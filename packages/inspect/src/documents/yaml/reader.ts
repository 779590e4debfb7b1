import { Composer, CST, type Document, Lexer, Parser } from 'yaml';
import type { Finding, Span } from '../../model/finding.ts';
import { grouped } from '../../model/wording.ts';
import { Comments } from '../comments.ts';
import type { Field, ParsedDocument, ReaderResult, UnparsedDocument } from '../document.ts';
import { freeText } from '../free-text.ts';
import { treeFields } from '../tree/fields.ts';
import { titleOf } from '../tree/title.ts';
import type { TreeNode } from '../tree/tree.ts';
import { MAX_DEPTH, pastLimit, tooDeep, unparsed } from '../unreadable.ts';
import { toTree } from './to-tree.ts';

/** The failsafe schema reads `1234` as a string. The check for unique keys takes quadratic time. */
const OPTIONS = {
  schema: 'failsafe',
  resolveKnownTags: false,
  uniqueKeys: false,
  keepSourceTokens: true,
} as const;

/** The parser takes about a kilobyte for each key, value or list item of a document. */
const MOST_NODES = 1_000_000;
/** Each takes two characters at least, so a shorter document need not be counted. */
const LONGEST_UNCOUNTED = 2 * MOST_NODES;
const NODE_OPENERS = `${CST.SCALAR}"'[{*`;

/** No scalar can hold such a line, so it starts a document wherever it stands. */
const DOCUMENT_START = /^(?:%.*\r?\n){0,8}---(?!\S)/gm;

/** The text from one document's start to the next, parsed or not. */
type Piece = Span & ({ roots: TreeNode[]; comments: Comments } | UnparsedDocument | ParsedDocument);

/** Reads one or more YAML documents, each only when its fields are asked for. Aliases are not followed. */
export function readYaml(text: string): ReaderResult {
  const pieces = piecesOf(text);
  // Whether the first document is numbered depends on there being a second.
  const ahead: Piece[] = [];
  let first: TreeNode | undefined;
  let count = 0;
  for (let next = pieces.next(); !next.done; next = pieces.next()) {
    const piece = next.value;
    // Text that only starts as YAML, such as Markdown with front matter, is no YAML. A manifest shows that it is.
    if (!('roots' in piece) && !titleOf(first, true)) return withoutSpan(piece);
    ahead.push(piece);
    const roots = 'roots' in piece ? piece.roots : undefined;
    first ??= roots?.[0];
    count += roots?.length ?? 1;
    if (count > 1) break;
  }
  const isSeveral = count > 1;
  const title = titleOf(first, isSeveral) ?? 'YAML';

  ahead.reverse();

  const findings: Finding[] = [];
  function* fields(): Iterable<Field> {
    let index = 0;
    function* inRoots(all: TreeNode[]): Iterable<Field> {
      for (const root of all) yield* treeFields(text, root, isSeveral ? [index++] : []);
    }
    for (let piece = ahead.pop(); piece; piece = ahead.pop() ?? pieces.next().value) {
      if ('roots' in piece) yield* piece.comments.among(inRoots(piece.roots));
      else if ('fields' in piece) return void findings.push(...piece.findings);
      else {
        index++;
        if (findings.length === 0) findings.push(piece.unparsed);
        yield freeText([], piece.start, text.slice(piece.start, piece.end));
      }
    }
  }
  return { kind: 'yaml', title, fields: fields(), findings };
}

const withoutSpan = ({ start: _start, end: _end, ...result }: Span & (UnparsedDocument | ParsedDocument)) =>
  result;

function* piecesOf(text: string): Generator<Piece, undefined> {
  let start = 0;
  for (const { index } of text.matchAll(DOCUMENT_START)) {
    if (index > start) yield { start, end: index, ...parse(text, start, index) };
    start = index;
  }
  yield { start, end: text.length, ...parse(text, start, text.length) };
}

function parse(source: string, start: number, end: number) {
  const text = source.slice(start, end);
  if (hasTooManyNodes(text)) {
    const message = `A YAML document has more keys and values than the limit of ${grouped(MOST_NODES)}`;
    return pastLimit(
      'yaml',
      'YAML',
      start,
      message,
      'Save it as JSON, split it at "---", or scan it line by line.',
    );
  }
  const comments = new Comments(source);
  const parser = new Parser();
  parser.offset = start;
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
  if (error) return unparsed('YAML', `${error.message}.`, Math.min(error.pos[0], end));
  const roots = documents.map(({ contents }) => toTree(source, contents));
  return { roots: roots.filter((root) => root.end > root.start), comments };
}

function hasTooManyNodes(text: string): boolean {
  if (text.length <= LONGEST_UNCOUNTED) return false;
  let count = 0;
  for (const lexeme of new Lexer().lex(text))
    if (lexeme !== '' && NODE_OPENERS.includes(lexeme.charAt(0)) && ++count > MOST_NODES) return true;
  return false;
}
