import type { PathStep } from './document.ts';

const IDENTIFIER = /^[A-Za-z_]\w*$/;
/** A name, and what stands between a name and its value in logs, code and commands. */
const LABEL =
  /(?:([A-Za-z_][\w.-]{0,63})\\{0,3}["']?(?: ?(?:=>|:=|[:=]) ?|\t)|--?([A-Za-z][\w-]{0,40}) )[bu]?\\{0,3}["'`]?$/;

/** Adds steps to a path, as jq writes them but without the first dot. */
export function extendPath(path: string, steps: readonly PathStep[]): string {
  let result = path;
  for (const step of steps) {
    if (typeof step === 'number') result += `[${step}]`;
    else if (IDENTIFIER.test(step)) result += result === '' ? step : `.${step}`;
    else result += `[${JSON.stringify(step)}]`;
  }
  return result;
}

/** The name that stands right before a value in plain text, if any. */
export function labelBefore(text: string, offset: number): string | undefined {
  const before = text.slice(Math.max(0, offset - 80), offset);
  if (!/[=:>\t "'`]$/.test(before)) return undefined;
  const [, name, flag] = LABEL.exec(before) ?? [];
  return name ?? flag;
}

/** Gives the line of each offset, from 1. It is quick where the offsets ascend. */
export function lineCounter(text: string): (offset: number) => number {
  // Old Mac files end their lines with CR alone.
  const lineBreak = text.includes('\n') ? '\n' : '\r';
  let [line, lineStart, next] = [1, 0, text.indexOf(lineBreak)];
  return (offset) => {
    if (offset < lineStart) [line, lineStart, next] = [1, 0, text.indexOf(lineBreak)];
    while (next >= 0 && next < offset)
      [line, lineStart, next] = [line + 1, next + 1, text.indexOf(lineBreak, next + 1)];
    return line;
  };
}

/** Makes paths unique: the second `payload` is `payload#2`. */
export function pathRegistry(): (path: string) => string {
  const counts = new Map<string, number>();
  return function unique(path): string {
    const count = (counts.get(path) ?? 0) + 1;
    counts.set(path, count);
    return count === 1 ? path : unique(`${path}#${count}`);
  };
}
