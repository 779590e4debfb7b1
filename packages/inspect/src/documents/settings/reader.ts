import { Comments } from '../comments.ts';
import type { DocumentReader, Field, PathStep, ReaderResult } from '../document.ts';
import { freeText } from '../free-text.ts';
import { SHELL_LINE } from '../guess/settings.ts';
import { lineEnd, nextLineStart } from '../line-bounds.ts';
import { DECLARING, quoteInShell } from '../quoting/shell.ts';
import { unparsed } from '../unreadable.ts';
import { envValue, iniValue } from './env-value.ts';
import { propertyValue } from './property-value.ts';

type Dialect = '.env file' | 'INI file' | 'Properties file';

const NAMES: Record<Dialect, RegExp> = {
  '.env file': new RegExp(`[ \\t]*(?:${DECLARING})?([^\\s=#;"'][^\\s="']*)[ \\t]*=[ \\t]*`, 'y'),
  'INI file': /[ \t]*(?:export[ \t]+)?([^\s=#;"'](?:[^\s="']*(?=[ \t]*=)|[^\s=:"']*))[ \t]*[=:][ \t]*/y,
  'Properties file': /[ \t]*((?:[^\s=:\\]|\\.){1,1000})(?:[ \t]*[=:][ \t]*|(?<=\.[\w-]+)[ \t]+)/y,
};
const SECTION = /^\[+([^\]\s][^\]]*)\]+$/;
const DECLARED = new RegExp(`^${DECLARING}`);

/** Makes the reader of a `.env`, INI or Java properties file, which has one `name=value` a line. */
export function settingsReader(first: string): DocumentReader {
  const dialect = dialectOf(first);
  return (text) => readSettings(text, dialect);
}

function readSettings(text: string, title: Dialect): ReaderResult {
  const readValue = { '.env file': envValue, 'INI file': iniValue, 'Properties file': propertyValue }[title];
  const assignment = NAMES[title];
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
      assignment.lastIndex = at;
      const name = assignment.exec(text)?.[1];
      const value = name && readValue([...section, name], text, assignment.lastIndex, DECLARED.test(line));
      if (value) {
        fields.push(value.field);
        end = lineEnd(text, value.end);
        const hash = text.slice(value.end, end).indexOf('#');
        if (hash >= 0) comments.addLine(value.end + hash + 1, end);
      } else if (title === '.env file' && (SHELL_LINE.test(line) || DECLARED.test(line))) {
        fields.push({
          ...freeText([], at, text.slice(at, end)),
          quote: (change) => quoteInShell(line.slice(0, change.offset), change.text),
        });
      } else {
        const reason = name ? 'The quotes of this value do not match.' : 'This line sets no variable.';
        return unparsed('name=value settings', reason, at);
      }
    }
    at = nextLineStart(text, end);
  }
  return { kind: 'env', title, fields: comments.among(fields), findings: [] };
}

/**
 * The three look alike, but only a properties file has backslash escapes outside quotes, and no quoting. A file
 * with a name that a shell knows may be sourced, so it is taken for one only where its syntax shows that.
 */
function dialectOf(text: string): Dialect {
  if (/^\[\S.*\][ \t]*$/m.test(text)) return 'INI file';
  if (/^[^\s=]+[ \t]*=[ \t]*["']|^export /m.test(text)) return '.env file';
  if (/^[\w-]+\.[\w.-]+[ \t]*:(?![\w:]+=[^=\s])|\\=$/m.test(text)) return 'Properties file';
  const mayBeSourced = /^[A-Za-z_]\w*=/m.test(text) && !/\\[:u\r\n]|^!/m.test(text);
  return /^[\w-]+\.[\w.-]+[ \t]*=/m.test(text) && !mayBeSourced ? 'Properties file' : '.env file';
}
