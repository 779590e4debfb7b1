import type { Field, PathStep, ReaderResult } from './document.ts';
import { type Escaping, escapedField, NOTHING } from './escaped-field.ts';
import { closingQuote } from './quotes.ts';

/** `</` would end a `<style>` element. */
function escaping(unsafe: RegExp): Escaping {
  return {
    pattern: /\\(?:[\da-f]{1,6}\s?|\r?\n|.)/gi,
    unescape(written) {
      if (!/^\\[\da-f]/i.test(written)) return written.endsWith('\n') ? '' : written.slice(1);
      const code = Number.parseInt(written.slice(1), 16);
      return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd';
    },
    unsafe: new RegExp(`${unsafe.source}|[\\\\\\n\\r\\f]|(?<=<)/`, 'g'),
    escape: (character) =>
      character < ' ' ? `\\${character.charCodeAt(0).toString(16)} ` : `\\${character}`,
  };
}

const DOUBLE_QUOTED = escaping(/"/);
const SINGLE_QUOTED = escaping(/'/);
const IN_URL = escaping(/["'() \t]/);
const IN_COMMENT: Escaping = {
  pattern: NOTHING,
  unescape: String,
  unsafe: /(?<=[*<])\//g,
  escape: () => '\\/',
};

export function readCss(text: string): ReaderResult {
  return { kind: 'css', title: 'CSS', fields: cssFields(text, 0, []), findings: [] };
}

/** Strings and URLs are named by their property. Comments and the rules between them have no name of their own. */
export function* cssFields(css: string, offset: number, path: readonly PathStep[]): Iterable<Field> {
  const opener = /\/\*|["']|url\(\s*(?![\s"'])/gi;
  let from = 0;
  let property: string | undefined;
  for (let match = opener.exec(css); match; match = opener.exec(css)) {
    const start = opener.lastIndex;
    const [closer, syntax] = syntaxAfter(match[0]);
    const end = closer === '*/' ? css.indexOf(closer, start) : closingQuote(css, start, closer);
    if (end < 0) break;
    const rules = css.slice(from, match.index);
    yield escapedField(path, offset + from, rules, IN_COMMENT);
    property = propertyAtEnd(rules, property);
    const named = property && closer !== '*/' ? [...path, property] : path;
    yield escapedField(named, offset + start, css.slice(start, end), syntax);
    from = end + closer.length;
    opener.lastIndex = from;
  }
  yield escapedField(path, offset + from, css.slice(from), IN_COMMENT);
}

function syntaxAfter(opener: string): [closer: string, Escaping] {
  if (opener === '/*') return ['*/', IN_COMMENT];
  if (opener === '"') return [opener, DOUBLE_QUOTED];
  return opener === "'" ? [opener, SINGLE_QUOTED] : [')', IN_URL];
}

function propertyAtEnd(rules: string, current: string | undefined): string | undefined {
  const start = Math.max(rules.lastIndexOf(';'), rules.lastIndexOf('{'), rules.lastIndexOf('}'));
  return start < 0 ? current : /^\s*([\w-]+)\s*:/.exec(rules.slice(start + 1))?.[1];
}
