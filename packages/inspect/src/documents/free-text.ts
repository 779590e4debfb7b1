import type { Field, PathStep } from './document.ts';

/** The meaning of a field that is read without the white space around it. */
export const trimmed = (text: string): string => text.trim();

/** A part of a document that has no syntax, without the white space around it. */
export function freeText(path: readonly PathStep[], offset: number, written: string): Field {
  const text = written.trim();
  const start = offset + written.length - written.trimStart().length;
  return { path, offset: start, length: text.length, text, meaning: trimmed };
}

/** Hides text from a parser, and keeps the offsets of what follows it. */
export function blankOut(text: string): string {
  return text.replace(/[^\r\n]+/g, (line) => ' '.repeat(line.length));
}
