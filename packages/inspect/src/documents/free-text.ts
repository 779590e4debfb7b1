import type { Field, PathStep } from './document.ts';

/** A part of a document that has no syntax, without the white space around it. */
export function freeText(path: readonly PathStep[], offset: number, written: string): Field {
  const text = written.trim();
  return { path, offset: offset + written.length - written.trimStart().length, length: text.length, text };
}

/** Hides text from a parser, and keeps the offsets of what follows it. */
export function blankOut(text: string): string {
  return text.replace(/[^\r\n]+/g, (line) => ' '.repeat(line.length));
}
