import { decodeHTMLStrict, decodeXML } from 'entities/decode';
import type { Field, PathStep } from '../document.ts';
import { type Escaping, escapedField, NOTHING } from '../escaped-field.ts';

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

const SCRIPT: Escaping = {
  pattern: NOTHING,
  unescape: String,
  unsafe: /(?<=<)[/!]/g,
  escape: (character) => `\\${character}`,
};

/** An element's text, without the white space around it. Undefined if that is all there is. */
export function textField(path: Path, offset: number, written: string, html: boolean): Field | undefined {
  const start = written.search(/\S/);
  if (start < 0) return undefined;
  return escapedField(path, offset + start, written.trim(), entities(html, IN_TEXT, /[&<>\r]/g));
}

export function cdataField(path: Path, offset: number, written: string): Field {
  return escapedField(path, offset, written, CDATA);
}

export function scriptField(path: Path, offset: number, written: string): Field {
  return escapedField(path, offset, written, SCRIPT);
}

/** `quote` is the character before the value. */
export function attributeField(
  path: Path,
  offset: number,
  written: string,
  quote: string,
  html: boolean,
): Field {
  const unsafe = quote === '"' ? /[&<"\t\n\r]/g : quote === "'" ? /[&<'\t\n\r]/g : /[&<>"'`\s]/g;
  return escapedField(path, offset, written, entities(html, IN_ATTRIBUTE, unsafe));
}
