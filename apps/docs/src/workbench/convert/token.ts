import type { LayerDetails } from '@sextet/inspect';
import { base64url } from 'sextet';
import { ownFinding } from '../results/findings.ts';
import type { Result, ShownFinding, TokenParts } from '../results/result.ts';
import { byteSize, earliest, nextRelativeTime, readableDate, relativeTime } from '../text/quantities.ts';
import type { TextSpan } from '../text/view.ts';

type TokenDetails = LayerDetails['jwt'];

/** "expired 2 years ago", or nothing for a token without an end. */
export function validityOf({ expiresAt, notBefore }: TokenDetails): string | undefined {
  if (expiresAt && expiresAt.getTime() <= Date.now()) return `expired ${relativeTime(expiresAt)}`;
  if (notBefore && notBefore.getTime() > Date.now()) return `becomes valid ${relativeTime(notBefore)}`;
  return expiresAt && `expires ${relativeTime(expiresAt)}`;
}

export const nextChangeOf = ({ issuedAt, notBefore, expiresAt }: TokenDetails): number | undefined =>
  earliest([issuedAt, notBefore, expiresAt].map((date) => date && nextRelativeTime(date)));

/** As seconds this is in the year 5138, and as milliseconds in 1973. */
const LIKELY_MILLISECONDS = 1e11;

/** What is wrong with a claim that should be a number of seconds. */
function expiryWarning(claims = ''): ShownFinding | undefined {
  const exp = expiryIn(claims);
  if (exp === undefined || (typeof exp === 'number' && exp < LIKELY_MILLISECONDS)) return undefined;
  if (typeof exp !== 'number' || Number.isNaN(new Date(exp).getTime())) {
    const hint =
      'It must count the seconds since 1970, and have no quotes. Many servers refuse such a token.';
    return ownFinding('warning', 'token-expiry', 'The `exp` claim is not a number of seconds', hint);
  }
  const hint = `It must be in seconds, so a server takes this token as valid for thousands of years. As milliseconds it is ${readableDate(new Date(exp))}.`;
  return ownFinding('warning', 'token-expiry', 'The `exp` claim seems to be in milliseconds', hint);
}

function expiryIn(claims: string): unknown {
  try {
    return JSON.parse(claims).exp;
  } catch {
    return undefined;
  }
}

/** A token is never a plain success, since nothing here checks its signature. */
export function withToken(result: Result, details: TokenDetails, input: string, within: TextSpan): Result {
  const { header, headerText, signature, encrypted, issuedAt, notBefore, expiresAt } = details;
  const dates = Object.entries({ iat: issuedAt, nbf: notBefore, exp: expiresAt }).flatMap(([claim, date]) =>
    date ? [[claim, `${readableDate(date)}, ${relativeTime(date)}`]] : [],
  );
  const token: TokenParts = {
    header: headerText,
    signature: signature.length === 0 ? 'None' : `${String(header.alg)}, ${byteSize(signature.length)}`,
    isEncrypted: encrypted,
    dates: Object.fromEntries(dates),
    places: placesOfParts(input, within, headerText),
  };
  const warning = encrypted ? undefined : expiryWarning(result.text);
  const state = encrypted
    ? 'is encrypted'
    : warning
      ? 'has an unclear expiry'
      : (validityOf(details) ?? 'has no expiry');
  return {
    ...result,
    token,
    findings: warning ? [warning, ...result.findings] : result.findings,
    tone: warning ? 'warning' : result.tone === 'success' ? 'neutral' : result.tone,
    summary: `Token ${state}`,
    outdatedAt: nextChangeOf(details),
  };
}

/** For colouring only. A token that needed repairs inside gets no colours. */
function placesOfParts(input: string, within: TextSpan, headerText: string): TextSpan[] {
  const written = input.slice(within.start, within.end);
  const at = written.indexOf(`${base64url.encode(headerText)}.`);
  const parts = at === -1 ? [] : (/^[\w.-]+/.exec(written.slice(at))?.[0].split('.', 5) ?? []);
  let start = within.start + at;
  return parts.map(({ length }) => {
    start += length + 1;
    return { start: start - length - 1, end: start - 1 };
  });
}
