import type { Declaration } from '../model/scan.ts';
import { LOOSELY_STANDARD } from '../model/value-rules.ts';
import { changeBetween } from './changes.ts';
import type { Field, PathStep, ReaderResult } from './document.ts';
import { encodedMeaning } from './encoded-meaning.ts';
import type { Escaping } from './escaped-field.ts';
import { type FoldedLine, foldedField, foldedLines } from './folded-lines.ts';
import { freeText } from './free-text.ts';
import { SiblingNames } from './sibling-names.ts';

const ENCODING = /;(?:ENCODING=)?(B|BASE64|QUOTED-PRINTABLE)(?=[;:])/i;

/** Most programs leave the comma and semicolon of a data URL bare, so new text does too. */
const TEXT: Escaping = {
  pattern: /\r?\n[ \t]|\\[\\,;:nN]/g,
  unescape: (written) => (written[0] !== '\\' ? '' : /n/i.test(written) ? '\n' : written.slice(1)),
  unsafe: /\r\n|[\\\r\n]/g,
  escape: (character) => (/[\r\n]/.test(character) ? '\\n' : `\\${character}`),
};
const BASE64: Escaping = { ...TEXT, pattern: /\r?\n[ \t]+/g };

interface Property {
  line: FoldedLine;
  /** Its name and parameters, with the colon. Empty for a line that is no property. */
  head: string;
  path: () => PathStep[];
}

/** Reads vCard and iCalendar. Several cards are numbered: `[1].PHOTO`. */
export function readVcard(text: string): ReaderResult {
  const properties: Property[] = [];
  let cards = 0;
  let names = new SiblingNames();
  for (const line of foldedLines(text)) {
    const last = properties.at(-1);
    if (last && continues(last, line)) {
      const { start } = last.line;
      last.line = { start, end: line.end, written: text.slice(start, line.end).trimEnd() };
      continue;
    }
    if (/^BEGIN:(?:VCARD|VCALENDAR)/i.test(line.written)) {
      cards++;
      names = new SiblingNames();
    }
    const [head = '', name] = /^([\w.-]+)(?:;(?:[^":]|"[^"]*")*)?:/.exec(line.written.slice(0, 2048)) ?? [];
    const card = Math.max(0, cards - 1);
    const steps = name === undefined ? () => [] : names.add(name);
    properties.push({ line, head, path: () => (cards > 1 && name ? [card, ...steps()] : steps()) });
  }
  const title = /^\s*BEGIN:VCALENDAR/i.test(text) ? 'iCalendar file' : 'vCard';
  return { kind: 'vcard', title, fields: properties.map(fieldOf), findings: [] };
}

/** vCard 2.1 does not indent the further lines of an encoded value. */
function continues({ head, line }: Property, next: FoldedLine): boolean {
  const encoding = ENCODING.exec(head)?.[1];
  if (!encoding || next.written === '') return false;
  return /^q/i.test(encoding) ? line.written.endsWith('=') : !next.written.includes(':');
}

function fieldOf({ line, head, path }: Property): Field {
  const [parameter, encoding] = ENCODING.exec(head) ?? [];
  if (!parameter || !encoding) return { ...foldedField(path(), line, head.length, TEXT), meaning };
  const codec = /^q/i.test(encoding) ? 'quoted-printable' : 'base64';
  const field =
    codec === 'base64'
      ? foldedField(path(), line, head.length, BASE64)
      : quotedPrintableField(path(), line, head.length);
  const plainHead = head
    .replace(parameter, '')
    .replace(/;CHARSET=[^;:]*/i, ';CHARSET=UTF-8')
    .replace(/;VALUE=BINARY(?=[;:])/i, ';VALUE=TEXT');
  // Quoted-printable leaves the separators of a name or an address as they are. In Base64 they are text.
  const unsafe = codec === 'base64' ? /\r\n|[\\\r\n,;]/g : TEXT.unsafe;
  const rules = codec === 'base64' ? LOOSELY_STANDARD : undefined;
  return {
    ...field,
    declared: { codec, by: 'The ENCODING parameter', rules, ...describePayload(head) },
    meaning: (text) => encodedMeaning(codec, text),
    reveal: (payloads) =>
      [...payloads.values()].map((payload) =>
        changeBetween(line.start, line.end, plainHead + payload.replace(unsafe, TEXT.escape)),
      ),
  };
}

/** A card has one escape for every kind of line break. */
const meaning = (text: string) => text.replace(/\r\n?/g, '\n').trimEnd();

/** Android ends a value with a soft break and an empty line. A line break that is data must be escaped. */
function quotedPrintableField(path: PathStep[], line: FoldedLine, skip: number): Field {
  const field = freeText(path, line.start + skip, line.written.slice(skip).replace(/=$/, ''));
  const escapeBreaks = (text: string) =>
    text.replace(/(?<![=\r])\r?\n/g, (lineBreak) => `${lineBreak.length > 1 ? '=0D' : ''}=0A=${lineBreak}`);
  return {
    ...field,
    write: (changes) =>
      changes.map(({ offset, length, text }) => ({
        offset: field.offset + offset,
        length,
        text: escapeBreaks(text).replace(/=\r?\n$/, ''),
      })),
  };
}

function describePayload(head: string): Pick<Declaration, 'charset' | 'mediaType' | 'fileName'> {
  const charset = /;CHARSET=([\w-]+)/i.exec(head)?.[1];
  const mediaType = /;(?:FMT|MEDIA)?TYPE=(\w+\/[\w.+-]+)/i.exec(head)?.[1]?.toLowerCase();
  const fileName = /;(?:X-(?:APPLE-)?)?FILENAME="?([^";:]+)/i.exec(head)?.[1];
  return { ...(charset && { charset }), ...(mediaType && { mediaType }), ...(fileName && { fileName }) };
}
