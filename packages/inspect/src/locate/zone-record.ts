// The records of a DNS zone that end in Base64 (RFC 4034, 4398, 4701 and 7929).
import { LOOSELY_STANDARD } from '../model/value-rules.ts';
import { dataLead } from '../scoring/word-cost.ts';
import { ALPHABETS } from '../text/alphabets.ts';
import { matchAt } from '../text/patterns.ts';
import { type Candidate, declared } from './candidate.ts';

/** The type of a record. Those that are also ordinary words need a class or a time to live before them. */
export const ZONE_RECORD_SIGN =
  /(?:DNSKEY|RRSIG|OPENPGPKEY|DHCID|KEY|CERT)[ \t](?<=(?:\sIN|\d)[ \t]+\w+.|(?:DNSKEY|RRSIG).)/;

const COMMENT = /;[^\r\n]*/g;
const GAP = `(?:[\\s(]|${COMMENT.source}[\\r\\n]){1,200}`;
/** The type and the fields before the data. */
const HEAD = new RegExp(
  `(?:(?:DNSKEY|KEY|CERT)(?:${GAP}\\w{1,20}){3}|RRSIG(?:${GAP}[\\w-]{1,20}){7}${GAP}[^\\s;]{1,255}|OPENPGPKEY|DHCID)${GAP}`,
  'y',
);
/** Spaces may split the data anywhere. Between parentheses, so may line breaks and comments. */
const IN_LINE = /(?:[A-Za-z\d+/]+[ \t]+){0,256}[A-Za-z\d+/]*(?: ?=){0,2}(?=[ \t]*(?:[;"'\r\n]|$))/y;
const IN_PARENTHESES = /[A-Za-z\d+/=\s]*(?:;[^\r\n]*[\r\n][A-Za-z\d+/=\s]*){0,200}(?=\))/y;

export function zoneRecordAt(text: string, at: number): Candidate | undefined {
  const head = matchAt(HEAD, text, at);
  if (!head) return undefined;
  const start = at + head.length;
  const written =
    matchAt(head.replace(COMMENT, '').includes('(') ? IN_PARENTHESES : IN_LINE, text, start) ?? '';
  const data = written.replace(COMMENT, (comment) => ' '.repeat(comment.length)).trimEnd();
  if (!/^\S{16}/.test(data) || dataLead(data.replace(/\s/g, ''), ALPHABETS.base64) <= 0) return undefined;
  const comments = Array.from(written.slice(0, data.length).matchAll(COMMENT), ({ 0: comment, index }) => ({
    offset: start + index,
    length: comment.length,
  }));
  const declaration = { codec: 'base64', by: 'A DNS record' } as const;
  const value = { ...declared(start, start + data.length), codec: declaration.codec };
  return comments.length > 0
    ? { ...value, declared: declaration, linePrefixes: comments }
    : { ...value, declared: { ...declaration, rules: LOOSELY_STANDARD } };
}
