import type { Place } from '../../model/finding.ts';

/** The name of a parameter, in a URL's query or in the form data that curl is given. */
const PARAMETER = /(?:\?|&(?:amp;)?|(?:\s-d|--data(?:-raw|-binary)?)[ =]["']?)[\w.%[\]-]+=$/;
const REACH = 160;

/** Whether a value is a parameter of a URL that stands in a command, a link or a log. */
export function isParameter(text: string, { offset, length }: Place): boolean {
  const end = offset + length;
  return (
    PARAMETER.test(text.slice(Math.max(0, offset - REACH), offset)) ||
    (text[offset - 1] === '=' && /^&[\w.%[\]-]+=/.test(text.slice(end, end + REACH)))
  );
}
