import type { Declaration } from '../model/scan.ts';
import { changeBetween } from './changes.ts';
import type { Field, PathStep, ReaderResult } from './document.ts';
import type { Escaping } from './escaped-field.ts';
import { type FoldedLine, foldedField, foldedLines } from './folded-lines.ts';
import { SiblingNames } from './sibling-names.ts';
import { unparsed } from './unreadable.ts';

const DECLARED: Declaration = { codec: 'base64', by: 'The double colon of LDIF' };
const ATTRIBUTE = /^([\w.;=*-]+):([:<]?) */;

const FOLDING: Escaping = {
  pattern: /\r?\n[ \t]/g,
  unescape: () => '',
  unsafe: /[\r\n]/g,
  escape: (character) => (character === '\n' ? '\\n' : '\\r'),
};

/** Reads LDIF (RFC 2849). Several entries are numbered: `[1].userPassword`. */
export function readLdif(text: string): ReaderResult {
  const lines: { line: FoldedLine; path: () => PathStep[] }[] = [];
  let entries = 0;
  let names = new SiblingNames();
  for (const line of foldedLines(text)) {
    if (/^-?\s*$/.test(line.written)) continue;
    if (line.written.startsWith('#')) {
      lines.push({ line, path: () => [] });
      continue;
    }
    const name = ATTRIBUTE.exec(line.written)?.[1];
    if (name === undefined)
      return unparsed('LDIF', 'This line is not an attribute and its value.', line.start);
    if (name.toLowerCase() === 'dn') {
      entries++;
      names = new SiblingNames();
    }
    const entry = Math.max(0, entries - 1);
    const steps = names.add(name);
    lines.push({ line, path: () => (entries > 1 ? [entry, ...steps()] : steps()) });
  }
  return {
    kind: 'ldif',
    title: 'LDIF',
    fields: lines.map(({ line, path }) => fieldOf(line, path())),
    findings: [],
  };
}

function fieldOf(line: FoldedLine, path: PathStep[]): Field {
  const [head = '#', name = '', marker] = ATTRIBUTE.exec(line.written) ?? [];
  const field = foldedField(path, line, head.length, FOLDING);
  if (marker !== ':') return field;
  const secondColon = line.start + name.length + 1;
  return {
    ...field,
    declared: DECLARED,
    // LDIF has no escapes, so a text that a plain line cannot hold stays encoded.
    reveal: (payloads) =>
      [...payloads.values()]
        .filter((payload) => !/^[\s:<]|[\r\n]|\s$/.test(payload))
        .map((payload) => changeBetween(secondColon, line.end, ` ${payload}`)),
  };
}
