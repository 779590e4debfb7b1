import type { LayerDetails } from '@sextet/inspect';
import { base64url } from 'sextet';
import type { Result, TokenParts } from '../results/result.ts';
import { byteSize, readableDate, relativeTime } from '../text/quantities.ts';
import type { TextSpan } from '../text/view.ts';

type TokenDetails = LayerDetails['jwt'];

/** "expired 2 years ago", or nothing for a token without an end. */
export function validityOf({ expiresAt, notBefore }: TokenDetails): string | undefined {
  if (expiresAt && expiresAt.getTime() <= Date.now()) return `expired ${relativeTime(expiresAt)}`;
  if (notBefore && notBefore.getTime() > Date.now()) return `becomes valid ${relativeTime(notBefore)}`;
  return expiresAt && `expires ${relativeTime(expiresAt)}`;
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
  const state = encrypted ? 'is encrypted' : (validityOf(details) ?? 'has no expiry');
  const tone = result.tone === 'success' ? 'neutral' : result.tone;
  return { ...result, token, tone, summary: `Token ${state}` };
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
