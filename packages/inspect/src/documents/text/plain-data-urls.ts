import { declared, matchAt, type TextValue } from './text-value.ts';

const PLAIN_DATA_URL =
  /(?<![\w-])data:(?:[a-z]+\/[\w.+-]+(?:;[\w.+=-]{1,80}){0,6}|(?:;charset=[\w-]+)?),(?<!;base64,)/gi;

/** Finds data URLs without Base64. Their escapes are their own, so they are looked for before any is undone. */
export function findPlainDataUrls(text: string): TextValue[] {
  const values: TextValue[] = [];
  for (const { 0: prefix, index } of text.includes('data:') ? text.matchAll(PLAIN_DATA_URL) : []) {
    if (index < (values.at(-1)?.end ?? 0)) continue;
    const opening = text.charAt(index - 1);
    const pattern = /["'`]/.test(opening)
      ? new RegExp(`[^${opening}\\r\\n]*(?<!\\\\)`, 'y')
      : opening === '('
        ? /[^)\r\n]*/y
        : index === 0
          ? /.*/y
          : /\S*/y;
    const body = matchAt(pattern, text, index + prefix.length) ?? '';
    // A template fills its body in later.
    if (body !== '' && !/^(?:\$\{|\{\{|%s|#)/.test(body))
      values.push(declared(index, index + prefix.length + body.length));
  }
  return values;
}
