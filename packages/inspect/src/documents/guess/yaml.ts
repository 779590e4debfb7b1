import type { KindGuess } from '../document.ts';

const YAML_KEY = /^(?:[A-Za-z_.$/][\w./$@-]*|"[^"]+"|'[^']+'):(?=\s|$)/;
const LOG_LEVEL = /^(?:trace|debug|info|notice|warn|warning|error|fatal|note|hint|remote):/i;

export function guessYaml(lines: readonly string[]): KindGuess | undefined {
  const indent = lines[0]?.search(/\S/) ?? 0;
  const outer = lines.filter((line) => line.search(/\S/) <= indent).map((line) => line.trim());
  const fits = (line: string) => YAML_KEY.test(line) || /^(?:---|\.\.\.|-)(?:\s|$)|^%YAML/.test(line);
  const has = (pattern: RegExp) => lines.some((line) => pattern.test(line));
  const first = outer[0] ?? '';
  if (
    ((fits(first) && !/^- [^:]*$|^- \[/.test(first)) || first.startsWith('{{')) &&
    has(/^[\s-]*(?:apiVersion: |kind: Secret)/)
  )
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
  // Neither has a value on the line below its key, though.
  const hasValueBelow = lines.some(
    (line, index) => /^\S+:\s*$/.test(line.slice(indent)) && (lines[index + 1]?.search(/\S/) ?? 0) > indent,
  );
  const settings =
    (hasValueBelow || outer.length === lines.length) &&
    new Set(keys).size === keys.length &&
    keys.every((key) => key !== '' && !LOG_LEVEL.test(key)) &&
    ((hasValueBelow && keys.length > 1) || keys.every((key) => !/^[A-Z][a-z]/.test(key)));
  return settings && (keys.length > 1 || /^\S+\s+\S+$/.test(lines.join('\n').trim()))
    ? { kind: 'yaml', sure: false }
    : undefined;
}
