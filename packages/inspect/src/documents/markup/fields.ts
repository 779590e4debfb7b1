import { decodeHTMLStrict, decodeXML } from 'entities/decode';
import { applyChanges } from '../changes.ts';
import type { Field, PathStep } from '../document.ts';
import { type Escaping, escapedField } from '../escaped-field.ts';
import { trimmed } from '../free-text.ts';
import { quoteInScript } from '../quoting/script.ts';

type Path = readonly PathStep[];

const NAMES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** A parser reads CR LF as LF, so a carriage return that is data must be an entity. */
function entities(html: boolean, pattern: RegExp, unsafe: RegExp): Escaping {
  return {
    pattern,
    unescape: (written) => (written[0] !== '&' ? '\n' : (html ? decodeHTMLStrict : decodeXML)(written)),
    unsafe,
    escape: (character) => NAMES[character] ?? `&#${character.charCodeAt(0)};`,
  };
}

const IN_TEXT = /&#?\w{1,32};|\r\n/g;
const IN_ATTRIBUTE = /&#?\w{1,32};|\r?\n/g;

const CDATA: Escaping = {
  pattern: /\]\]><!\[CDATA\[|\]\]>&#13;<!\[CDATA\[|\r\n/g,
  unescape: (written) => (written === '\r\n' ? '\n' : written.includes('&') ? '\r' : ''),
  // Ending the section before a ">" keeps "]]>" from forming, also with the text on either side.
  unsafe: /(?<=^|^\]|\]\])>|(?<=\])$|\r/g,
  escape: (character) => (character === '\r' ? ']]>&#13;<![CDATA[' : `]]><![CDATA[${character}`),
};

/** `</` and `<!` could end the element. This escape is one that both JavaScript and JSON know. */
const SCRIPT: Escaping = {
  pattern: /\\u003c/g,
  unescape: () => '<',
  unsafe: /<(?=[/!])/g,
  escape: () => '\\u003c',
};

const [XML_TEXT, HTML_TEXT] = [entities(false, IN_TEXT, /[&<>\r]/g), entities(true, IN_TEXT, /[&<>\r]/g)];

/** An element's text, without the white space around it. Undefined if that is all there is. */
export function textField(path: Path, offset: number, written: string, html: boolean): Field | undefined {
  const start = written.search(/\S/);
  if (start < 0) return undefined;
  const field: Field = escapedField(path, offset + start, written.trim(), html ? HTML_TEXT : XML_TEXT);
  field.meaning = trimmed;
  field.slots = () => [{ offset, length: written.length }];
  field.margins = () => [written.slice(0, start), written.slice(start + field.length)];
  return field;
}

const MARKS = /<!--.*?-->|<\?.*?\?>|<!\[CDATA\[|\]\]>/gs;
const JOINED: Escaping = {
  ...XML_TEXT,
  pattern: new RegExp(`${MARKS.source}|${IN_TEXT.source}`, 'gs'),
  unescape: (written) => (/^[<\]]/.test(written) ? '' : XML_TEXT.unescape(written)),
};

/** One text with comments or the bounds of CDATA in its middle. They stay, after the new text. */
export function joinedField(path: Path, offset: number, written: string): Field {
  const field = escapedField(path, offset, written, JOINED);
  const marksIn = (start: number, length: number) => written.slice(start, start + length).match(MARKS) ?? [];
  return {
    ...field,
    meaning: trimmed,
    write: (changes) =>
      field.write(changes).map((change) => ({
        ...change,
        text: change.text + marksIn(change.offset - offset, change.length).join(''),
      })),
  };
}

export function cdataField(path: Path, offset: number, written: string): Field {
  return escapedField(path, offset, written, CDATA);
}

export function scriptField(path: Path, offset: number, written: string): Field {
  const field = escapedField(path, offset, written, SCRIPT);
  return { ...field, quote: (change) => quoteInScript(field.text, change) };
}

const UNSAFE_IN_ATTRIBUTE = { '"': /[&<"\t\n\r]/g, "'": /[&<'\t\n\r]/g };

/** `quote` is the character before the value. A value without quotes gets them where it needs them. */
export function attributeField(
  path: Path,
  offset: number,
  written: string,
  quote: string,
  html: boolean,
): Field {
  const escaping = entities(html, IN_ATTRIBUTE, UNSAFE_IN_ATTRIBUTE[quote === "'" ? quote : '"']);
  const field = escapedField(path, offset, written, escaping);
  if (quote === '"' || quote === "'") return field;
  return {
    ...field,
    write(changes) {
      const text = applyChanges(written, field.write(changes), offset);
      return [{ offset, length: written.length, text: /^$|[>'`\s]/.test(text) ? `"${text}"` : text }];
    },
  };
}
