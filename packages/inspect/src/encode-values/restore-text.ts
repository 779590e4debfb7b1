// Tells, in the edited text of one field, what is payload and what stood around it.
import { percent } from 'sextet';
import type { Field, Source } from '../documents/document.ts';
import { attempt } from '../model/attempt.ts';
import { isRevealedWhole, quoterOf, type ShownValue } from '../scan/reveal.ts';

/** What stands in the place of each value, if all the text around them is as it was. */
export function typedValues(
  around: readonly string[],
  values: readonly ShownValue[],
  typed: string,
): string[] | undefined {
  const [first = '', last = ''] = [around[0], around.at(-1)];
  if (!typed.startsWith(first) || !typed.endsWith(last) || typed.length < first.length + last.length)
    return undefined;
  const isAlone = around.join('').trim() === '';
  const texts: string[] = [];
  let at = first.length;
  for (const [index, { change }] of values.entries()) {
    const next = around[index + 1] ?? '';
    const from = typed.startsWith(change.text + next, at) ? at + change.text.length : at;
    const end = index === values.length - 1 ? typed.length - last.length : typed.indexOf(next, from);
    const text = typed.slice(at, end);
    // A line that was added after a value is more likely a line of its own.
    if (end < at || (!isAlone && text.includes('\n') && !change.text.includes('\n'))) return undefined;
    texts.push(text);
    at = end + next.length;
  }
  return texts;
}

/** The typed text with each value as it was written, if no payload has changed. */
export function withOldValues(
  around: readonly string[],
  values: readonly ShownValue[],
  field: Field,
  typed: string,
): string | undefined {
  let [result, at] = ['', 0];
  for (const [index, { change }] of values.entries()) {
    // The characters on both sides show that the payload was not lengthened.
    const [before = '', after = ''] = [around[index]?.at(-1), around[index + 1]?.[0]];
    const found = typed.indexOf(before + change.text + after, Math.max(0, at - before.length));
    const [start, end] = [found + before.length, found + before.length + change.text.length];
    if (
      found < 0 ||
      (!before && /\S/.test(typed.charAt(start - 1))) ||
      (!after && /\S/.test(typed.charAt(end)))
    )
      return undefined;
    result += typed.slice(at, start) + field.text.slice(change.offset, change.offset + change.length);
    at = end;
  }
  return result + typed.slice(at);
}

/** Takes off the quotes or escapes that a payload has in a script or a link. Undefined where they are not understood. */
export function unquoted(
  { change, scheme, payload }: ShownValue,
  field: Field,
  source: Source | undefined,
  typed: string,
) {
  if (isRevealedWhole(field, change)) return typed;
  const shown = scheme + payload.text;
  const inside = typed.slice(1, -1);
  if (
    change.text.slice(1, -1) === shown &&
    typed === change.text[0] + inside + change.text[0] &&
    !/["'\\$`]/.test(inside)
  )
    return inside;
  const quote = quoterOf(field, source);
  const readings = [
    typed,
    inside.replaceAll("'\\''", "'"),
    typed.replace(/\\(.)/g, (_, escaped: string) => ({ n: '\n', r: '\r', t: '\t' })[escaped] ?? escaped),
    attempt(() => percent.decodeText(typed)),
  ];
  const fits = (text: unknown): text is string =>
    typeof text === 'string' && quote({ ...change, text }) === typed;
  return readings.find(fits) ?? (change.text === shown ? typed : undefined);
}
