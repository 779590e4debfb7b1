import { malformed } from '../input/errors.ts';
import { matchFrom, skip, skipSpace, type TextRange } from '../input/scanning.ts';

const HEADER_NAME = /(?:proxy-)?authorization[ \t]*:\s*/iy;
const SCHEME = /(basic|bearer|digest|negotiate|ntlm)(?:\s+|$)/iy;

/** Finds the credentials in `Authorization: Scheme credentials`, of which both prefixes may be absent. */
export function credentialsSpan(text: string, scheme: 'Basic' | 'Bearer'): TextRange {
  const afterName = skip(HEADER_NAME, text, skipSpace(text, 0));
  const [prefix = '', found = scheme] = matchFrom(SCHEME, text, afterName) ?? [];
  if (found.toLowerCase() !== scheme.toLowerCase()) {
    throw malformed(
      afterName,
      found.length,
      `Expected the ${scheme} scheme but found ${found}`,
      'Each scheme has its own form of credentials.',
    );
  }
  const start = afterName + prefix.length;
  return { start, end: Math.max(start, text.trimEnd().length) };
}
