import type { RuledDeclaration } from '../model/value-rules.ts';
import { changeBetween } from './changes.ts';
import type { Field, PathStep, ReaderResult } from './document.ts';
import { removing } from './escaped-field.ts';
import { type FoldedLine, foldedField, foldedLines } from './folded-lines.ts';
import { SiblingNames } from './sibling-names.ts';
import { unparsed } from './unreadable.ts';

const DECLARED: RuledDeclaration = {
  codec: 'base64',
  by: 'The double colon of LDIF',
  rules: { allowsSpaces: false, enforcedBy: 'An LDAP tool' },
};
const ATTRIBUTE = /^([\w.;=*-]+):([:<]?) */;

const FOLDING = removing(/\r?\n[ \t]/g);
/** LDIF has no escapes, and only ASCII may follow one colon. */
const NEEDS_BASE64 = /^[\s:<]|[^\t -~]|\s$/;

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
  const { write } = field;
  if (marker !== ':')
    return {
      ...field,
      write: (changes) => (changes.some(({ text }) => /[^\0-~]/.test(text)) ? [] : write(changes)),
    };
  const secondColon = line.start + name.length + 1;
  return {
    ...field,
    declared: DECLARED,
    reveal: (payloads) =>
      [...payloads.values()]
        .filter((payload) => !NEEDS_BASE64.test(payload))
        .map((payload) => changeBetween(secondColon, line.end, ` ${payload}`)),
  };
}
