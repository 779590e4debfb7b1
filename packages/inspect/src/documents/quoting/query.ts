import type { TextChange } from '../../model/finding.ts';

/** The name of a parameter, in a URL's query or in the form data that curl is given. */
const PARAMETER = /(?:\?|&(?:amp;)?|(?:\s-d|--data(?:-raw|-binary)?)[ =]["']?)[\w.%[\]-]+=$/;
const REACH = 160;

/** A server reads a bare "+" in a query as a space. This is for a URL that stands in a command, a link or a log. */
export function escapeInQuery(text: string, { offset, length, text: value }: TextChange): string {
  const isParameter =
    PARAMETER.test(text.slice(Math.max(0, offset - REACH), offset)) ||
    (text[offset - 1] === '=' && /^&[\w.%[\]-]+=/.test(text.slice(offset + length, offset + length + REACH)));
  return isParameter ? value.replaceAll('+', '%2B') : value;
}
