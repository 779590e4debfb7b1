import type { DocumentKind } from '../model/scan.ts';

/** A kind of document that a text looks like. */
export interface KindGuess {
  kind: DocumentKind;
  /** Whether to tell the user if it does not parse. Logs and prose often start as YAML or a list does. */
  sure: boolean;
}

const HEAD_LENGTH = 4096;

/** Looks only at the start and the end of the text. Undefined for plain text and for a bare value. */
export function guessKind(text: string): KindGuess | undefined {
  const head = text.slice(text.startsWith('\ufeff') ? 1 : 0, HEAD_LENGTH);
  if (!/[:=<{["]/.test(head)) return undefined;
  const lines = head.split(/\r?\n/).filter((line) => !/^\s*(?:#|$)/.test(line));
  // The last line may have been cut before the character that shows what it is.
  if (text.length > HEAD_LENGTH && lines.length > 1 && (lines.at(-1)?.length ?? 0) < 200) lines.pop();
  return json(head) ?? yaml(lines);
}

function json(head: string): KindGuess | undefined {
  const start = head.replace(/\/\/.*|\/\*[\s\S]*?\*\/|"[\s\S]*/g, (match) => (match[0] === '"' ? '"' : ''));
  if (/^[\s[]*\{\s*"/.test(start)) return { kind: 'json', sure: /^[^"]*"[^"\n]*"\s*:|^\s*\//.test(head) };
  return /^\s*\[[-\w\s.,:[\]{}]*"/.test(start) ? { kind: 'json', sure: false } : undefined;
}

const YAML_KEY = /^(?:[A-Za-z_.$/][\w./$@-]*|"[^"]+"|'[^']+'):(?=\s|$)/;
const LOG_LEVEL = /^(?:trace|debug|info|notice|warn|warning|error|fatal|note|hint|remote):/i;

function yaml(lines: readonly string[]): KindGuess | undefined {
  const indent = lines[0]?.search(/\S/) ?? 0;
  const outer = lines.filter((line) => line.search(/\S/) <= indent).map((line) => line.trim());
  const fits = (line: string) => YAML_KEY.test(line) || /^(?:---|\.\.\.|-)(?:\s|$)|^%YAML/.test(line);
  const has = (pattern: RegExp) => lines.some((line) => pattern.test(line));
  const first = outer[0] ?? '';
  if ((fits(first) || first.startsWith('{{')) && has(/^[\s-]*(?:apiVersion: |kind: Secret)/))
    return { kind: 'yaml', sure: true };
  if (outer.length === 0 || !outer.every(fits)) return undefined;

  const isKey = (line: string) => YAML_KEY.test(line.replace(/^[\s-]+/, ''));
  const nested = lines.some(
    (line, index) =>
      /: +(?:[|>][-+]?$|!!binary)/.test(line) ||
      (line.trimEnd().endsWith(':') &&
        (isKey(lines[index + 1] ?? '') || /^\s*- /.test(lines[index + 1] ?? ''))),
  );
  if (nested || (/^(?:-|%)/.test(first) && lines.some(isKey))) return { kind: 'yaml', sure: false };
  // Without nesting only the keys tell YAML from a log or from headers: they differ, and are not capitalised words.
  const keys = outer.map((line) => YAML_KEY.exec(line)?.[0] ?? '');
  const settings =
    outer.length === lines.length &&
    new Set(keys).size === keys.length &&
    keys.every((key) => key !== '' && !LOG_LEVEL.test(key) && !/^[A-Z][a-z]/.test(key));
  return settings && (keys.length > 1 || /^\S+ +\S+$/.test(first))
    ? { kind: 'yaml', sure: false }
    : undefined;
}
