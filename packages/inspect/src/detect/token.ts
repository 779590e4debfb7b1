import { jwt, type SignedToken } from '@sextet/formats';
import { base64url, CodecError } from 'sextet';
import { attempt } from '../model/attempt.ts';
import type { Detector } from '../model/decoded-layer.ts';
import type { Finding } from '../model/finding.ts';
import { cut, matches } from '../model/tally.ts';
import { describeError, reportCharacter } from '../repair/rules/foreign-characters.ts';
import { removeSpaces } from '../repair/rules/spaces.ts';
import { ALPHABETS } from '../text/alphabets.ts';
import type { Draft } from '../text/draft.ts';
import { JSON_OPENING, OMISSION_MARK } from '../text/patterns.ts';
import { unwrapTo } from './unwrap.ts';

const OPENING = new RegExp(`^${JSON_OPENING}[\\w=\\s-]{8,}(?:\\.|$)`);
const HAS_HEADER = new RegExp(JSON_OPENING);
const FOREIGN = /[^\w.=~\s-]/;

export const token: Detector = (text, { now }) => {
  if (!HAS_HEADER.test(text.slice(0, 2048)) || !/\.|%2e/i.test(text.slice(0, 65_536))) return undefined;
  const draft = unwrapTo(
    text,
    (head) => OPENING.test(head),
    (bare) => !FOREIGN.test(bare) && !/\n[^\S\n]*\n/.test(bare.trimEnd()),
  );
  if (!draft?.text.includes('.')) return undefined;
  draft.change(matches(draft.text, /[\r\n]+/g));
  removeSpaces(draft, /\s+/g);
  const parts = draft.text.replace(/~.*/, '').split('.', 6);
  const opened = attempt(() => jwt.parseHeader(`${parts[0]}..`));
  if (opened instanceof CodecError || !('alg' in opened.header)) return undefined;

  const { header, headerText } = opened;
  const encrypted = parts.length === 5 && 'enc' in header;
  const lenient = (part = '') => base64url.tryDecode(part, { mode: 'lenient' }).bytes;
  const signed = isUnbroken(draft) && !encrypted ? readSigned(draft) : undefined;
  const { iat, nbf, exp } = signed?.dates ?? {};
  const dates = {
    ...(iat && { issuedAt: iat }),
    ...(nbf && { notBefore: nbf }),
    ...(exp && { expiresAt: exp }),
  };
  const disclosures = signed?.disclosures?.map(({ name, valueText }) => ({
    ...(name !== undefined && { name }),
    json: valueText,
  }));
  const findings = draft.findings.filter(({ code }) => code !== 'auth-scheme');
  const repaired = findings.length > 0;
  return {
    layer: {
      format: 'jwt',
      bytes: signed?.payload ?? lenient(parts[encrypted ? 3 : 1]),
      details: {
        header,
        headerText,
        signature: lenient(parts[encrypted ? 4 : 2]),
        encrypted,
        ...dates,
        ...(disclosures && { disclosures }),
      },
    },
    findings: [
      ...findings,
      ...checkDates(signed?.dates ?? {}, now),
      trustNote(encrypted, header.alg, signed),
    ],
    // A payload that is not claims may be another token, or compressed.
    innermost: !signed || signed.claims !== undefined,
    ...(!draft.failed && { canonical: repaired ? draft.text : text }),
  };
};

function isUnbroken(draft: Draft): boolean {
  const at = [FOREIGN, OMISSION_MARK]
    .map((pattern) => draft.text.search(pattern))
    .find((index) => index >= 0);
  if (at !== undefined) reportCharacter(draft, ALPHABETS.base64url, at);
  return at === undefined;
}

function readSigned(draft: Draft): SignedToken | undefined {
  const signed = attempt(() => jwt.parseSigned(draft.text));
  if (!(signed instanceof CodecError)) return signed;
  draft.fail(cut(signed.offset, signed.offset + signed.length), describeError(signed));
  return undefined;
}

function checkDates({ exp, nbf }: SignedToken['dates'], now: number): Finding[] {
  const moment = (date: Date) =>
    date
      .toISOString()
      .replace('T', ' ')
      .replace(/\.\d+Z/, ' UTC');
  const warning = { severity: 'warning', layer: 0 } as const;
  if (exp && exp.getTime() <= now) {
    const hint = `Its exp claim is ${moment(exp)}. A server will refuse it.`;
    return [{ ...warning, code: 'expired-token', message: 'The token has expired', hint }];
  }
  if (nbf && nbf.getTime() > now) {
    const hint = `Its nbf claim is ${moment(nbf)}. A clock may be wrong, or the claim is in milliseconds instead of seconds.`;
    return [{ ...warning, code: 'token-not-yet-valid', message: 'The token is not valid yet', hint }];
  }
  return [];
}

function trustNote(encrypted: boolean, algorithm: unknown, signed?: SignedToken): Finding {
  const note = { severity: 'note', layer: 0 } as const;
  if (encrypted) {
    const hint = 'It has the five parts of a JWE. Only its header can be read without the key.';
    return { ...note, code: 'encrypted', message: 'The token is encrypted', hint };
  }
  return {
    ...note,
    code: 'unverified-signature',
    message: algorithm === 'none' ? 'The token is not signed' : 'The signature is not verified',
    hint:
      signed?.payload.length === 0
        ? 'The payload is detached: it is sent apart from the token, which holds only its header and signature.'
        : 'Anyone can write a token with any content. Do not trust it until its signature has been checked.',
  };
}
