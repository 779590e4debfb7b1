import type { KindGuess } from '../document.ts';

const ASSIGNMENT = /^\s*(export\s+)?([A-Za-z_/@][\w.:/@[\]-]*)(\s*=\s*)(.*)$/;
/** Java's properties may have a colon for the "=". With a space after every one, the file is read as YAML. */
const PROPERTY = /^[a-z][\w-]*(?:\.[a-z][\w-]*)+ ?:[^\s\d/:]/i;
/** The lines of shell that people put in a `.env` file. */
export const SHELL_LINE =
  /^\s*(?:set [-+]\w|(?:unset|source|export|alias|echo|if|elif|\.|\[\[?) +[^\s=]|(?:then|else|fi)\s*(?:;|$))/;
const VARIABLE = /^[A-Z][A-Z\d]*(?:_+[A-Z\d]+)+$/;

/** A `.env`, INI or properties file. The reader checks the further lines, some of which may be inside quotes. */
export function guessSettings(lines: readonly string[]): KindGuess | undefined {
  const settings = lines.filter(
    (line) =>
      !/^\s*(?:[;!]|\[[\w .:"/-]+\]\s*$)/.test(line) && (ASSIGNMENT.test(line) || !SHELL_LINE.test(line)),
  );
  const [first = ''] = settings;
  if (!ASSIGNMENT.test(first) && !PROPERTY.test(first.replace(': ', ':'))) return undefined;
  let evidence = settings.length < lines.length ? 1 : 0;
  for (const line of settings) {
    const [, exported, name = '', sign = '', value = ''] = ASSIGNMENT.exec(line) ?? [];
    if (PROPERTY.test(line) && !/\s/.test(line.trim())) evidence += settings.length > 1 ? 2 : 0;
    if (value === '' || value.startsWith('=')) continue;
    if (isCodeOrLog(name, sign, value)) return undefined;
    if (exported || VARIABLE.test(name)) evidence += 2;
    else if (!isQuotedPrintable(line) && !isPaddedPiece(name, sign, value))
      evidence += /^[A-Z]{3,12}$|^[a-z]+\.[a-z]/.test(name) ? 2 : 1;
  }
  return evidence >= 2 ? { kind: 'env', sure: false } : undefined;
}

function isCodeOrLog(name: string, sign: string, value: string): boolean {
  if (/^["']/.test(value)) return false;
  const morePairs = /\s[\w.]+=/.test(value);
  return sign === '=' ? morePairs && !VARIABLE.test(name) : /[;,({[]$|^[\w.]+\(|^[a-z]{1,2}["']/.test(value);
}

function isQuotedPrintable(line: string): boolean {
  return !/=(?![\dA-F]{2}|$)/.test(line) && !/^\w{3,}=\d+$/.test(line);
}

/** Two padded values that follow each other look like a name and its value: `aGk=aGk=`. */
function isPaddedPiece(name: string, sign: string, value: string): boolean {
  return (
    sign === '=' &&
    /^[\w+/-]+={0,2}$/.test(value) &&
    name.length % 4 === 3 &&
    /^[^.]*[AEIMQUYcgkosw048]$/.test(name)
  );
}
