import { Comments } from '../comments.ts';
import type { Field, PathStep, ReaderResult } from '../document.ts';
import { lineEnd, nextLineStart } from '../line-bounds.ts';
import { unparsed } from '../unreadable.ts';
import { envValue } from './env-value.ts';
import { propertyValue } from './property-value.ts';

const ASSIGNMENT = /[ \t]*(?:export[ \t]+)?([^\s=#;"'][^\s="']*)[ \t]*=[ \t]*/y;
const SECTION = /^\[+([^\]]+)\]+$/;

/** Reads `.env`, INI and Java properties files: one `name=value` a line. */
export function readSettings(text: string): ReaderResult {
  const title = titleOf(text);
  const readValue = title === 'Properties file' ? propertyValue : envValue;
  const comments = new Comments(text);
  const fields: Field[] = [];
  let section: PathStep[] = [];
  for (let at = text.startsWith('\ufeff') ? 1 : 0; at < text.length; ) {
    let end = lineEnd(text, at);
    const line = text.slice(at, end).trim();
    const heading = SECTION.exec(line)?.[1];
    if (/^[#;!]/.test(line)) comments.addLine(text.indexOf(line.charAt(0), at) + 1, end);
    else if (heading !== undefined) section = [heading];
    else if (line !== '') {
      ASSIGNMENT.lastIndex = at;
      const name = ASSIGNMENT.exec(text)?.[1];
      if (name === undefined) return unparsed('name=value settings', 'This line sets no variable.', at);
      const exported = /^export\s/.test(line);
      const value = readValue([...section, name], text, ASSIGNMENT.lastIndex, exported);
      if (!value) return unparsed('name=value settings', 'The quotes of this value do not match.', at);
      fields.push(value.field);
      end = lineEnd(text, value.end);
      const hash = text.slice(value.end, end).indexOf('#');
      if (hash >= 0) comments.addLine(value.end + hash + 1, end);
    }
    at = nextLineStart(text, end);
  }
  return { kind: 'env', title, fields: comments.among(fields), findings: [] };
}

/** The three look alike, but only a properties file has backslash escapes outside quotes, and no quoting. */
function titleOf(text: string): string {
  if (/^\[.+\][ \t]*$/m.test(text)) return 'INI file';
  const likeProperties =
    /^[\w-]+\.[\w.-]+[ \t]*=|\\=$/m.test(text) && !/^[^\s=]+[ \t]*=[ \t]*["']|^export /m.test(text);
  return likeProperties ? 'Properties file' : '.env file';
}
