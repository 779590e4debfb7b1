import { signedCookie } from '@sextet/formats';
import type { CodecName } from 'sextet';
import { judge } from '../scoring/evidence.ts';
import { dataLead, decodesToText } from '../scoring/word-cost.ts';
import { ALPHABETS } from '../text/alphabets.ts';
import { dataUrlAt } from '../text/data-url.ts';
import { JSON_OPENING, matchAt } from '../text/patterns.ts';
import { findBlocks } from '../text/pem.ts';
import { blockAt } from './blocks.ts';
import { boundsAround } from './bounds.ts';
import { type Candidate, declared, type Search, type Wanted } from './candidate.ts';
import { withDamagedEdges } from './edges.ts';
import { nextRun, type Run, widthOf } from './runs.ts';
import { ZONE_RECORD_SIGN, zoneRecordAt } from './zone-record.ts';

const { base64 } = ALPHABETS;

/** A format that says what it is. `sign` is searched for everywhere, so it starts with something rare. */
interface SelfDescribing {
  sign: RegExp;
  read(text: string, at: number, wanted: Wanted): Candidate | Candidate[] | undefined;
}

/** A format whose whole value one sticky pattern matches. */
function matched(sign: RegExp, whole: RegExp, more?: { codec?: CodecName; isBlock?: true }): SelfDescribing {
  return {
    sign,
    read(text, at) {
      const found = matchAt(whole, text, at);
      return found ? { ...declared(at, at + found.length), ...more } : undefined;
    },
  };
}

const looksLikeData = (text: string, { start, end }: Run) => dataLead(text.slice(start, end), base64) > 0;

/** The Base64 that a run is part of, with any damage in it. */
function base64Around(search: Search, run: Run, isStart = false): Candidate {
  const bounds = boundsAround(search, blockAt(search, run), isStart);
  return { ...bounds, ...withDamagedEdges(search.text, bounds, base64) };
}

/** The Base64 that starts at an offset, or after some white space. */
function base64From(text: string, from: number, { isSingle }: Wanted) {
  const start = from + (matchAt(/\s{0,80}/y, text, from)?.length ?? 0);
  const run = nextRun(text, start, 1, base64, 0);
  const isData = run && (start === from || widthOf(run) < 4 || looksLikeData(text, run));
  return isData ? base64Around({ text, alphabet: base64, floor: start, isSingle }, run, true) : undefined;
}

const dataUrl: SelfDescribing = {
  sign: /(?<!\w)[Dd][Aa][Tt][Aa]:/,
  read(text, at, wanted) {
    const url = dataUrlAt(text, at);
    const body = url?.isBase64 && base64From(text, at + url.text.length, wanted);
    return body && widthOf(body) > 2 ? { ...body, ...declared(at, body.end) } : undefined;
  },
};

const basicCredentials: SelfDescribing = {
  sign: /[Bb]asic /,
  read(text, at, wanted) {
    const found = matchAt(/(?<!\w)basic +[A-Za-z\d+/]{4}[A-Za-z\d+/]*=*(?![\w-])/iy, text, at);
    const data = found?.slice(found.lastIndexOf(' ') + 1) ?? '';
    const inHeader = /authorization\W{1,6}$/i.test(text.slice(Math.max(0, at - 24), at));
    if (!found || dataLead(data, base64) <= 0 || !(inHeader || decodesToText(data, base64))) return undefined;
    const body = base64From(text, at + found.length - data.length, wanted);
    return body && { ...body, ...declared(at, body.end) };
  },
};

/** A password hash has its salt and its digest in fields of their own, and often not in the usual alphabet. */
const passwordHash: SelfDescribing = {
  sign: /\$[\w-]{1,32}\$/,
  read(text, at) {
    const hash = matchAt(
      /(?:\$[\w=,-]{1,64}){1,4}?\$[\w./+]{8,200}=*\$[\w./+]{16,200}=*(?![\w$])/y,
      text,
      at,
    );
    const fields = [...(hash ?? '').matchAll(/[^$]+/g)].slice(-2);
    return fields.map(({ 0: field, index }) => {
      const evidence = judge(field, base64).evidence === 'content' ? 'content' : 'random';
      return {
        start: at + index,
        end: at + index + field.length,
        codec: 'base64',
        evidence,
        lead: Infinity,
        isField: true,
      };
    });
  },
};

const oneTimeSecret: SelfDescribing = {
  sign: /otpauth:\/\//,
  read(text, at) {
    const url = matchAt(/otpauth:\/\/[^\s"'<>]{0,400}?[?&]secret=[A-Za-z\d=]+/y, text, at);
    if (!url) return undefined;
    const start = at + url.indexOf('secret=') + 'secret='.length;
    const declaration = { codec: 'base32', by: 'An otpauth URL' } as const;
    return { ...declared(start, at + url.length), codec: 'base32', declared: declaration };
  },
};

/** What a cookie has before its signature. Rack wraps its Base64 at 60 characters. */
const COOKIE_START = /(?<![\w+/=.:-])(?:[\w=]*[\w+/]{60}\n)*(?:[\w+/=.:-]+\n?)?$/;
const LONGEST_COOKIE = 4096;

/** A signed cookie shows by its end: a separator and a signature. */
const cookie: SelfDescribing = {
  sign: /--[\w+/]{16}|[.:][\w-]{27}/,
  read(text, at) {
    const end = at + (matchAt(/[\w+/=.:-]{0,256}[\w=-]/y, text, at)?.length ?? 0);
    if (end - at > 256 || !(text[at] === '-' || dataLead(text.slice(at + 1, end), base64) > 0))
      return undefined;
    const lead = COOKIE_START.exec(text.slice(Math.max(0, at - LONGEST_COOKIE), at))?.[0] ?? '';
    const name = /^[\w.-]+=(?=[^=-])/.exec(lead)?.[0] ?? '';
    const start = at - lead.length + name.length;
    return signedCookie.recognize(text.slice(start, end)) ? declared(start, end) : undefined;
  },
};

/** PostgreSQL's bytea, and a Buffer as Node prints it. */
const PRINTED_BYTES = /\\x[\da-f]{6}[\da-f]*(?!\w)|<Buffer [\da-f ]+(?:\.{3} \d+ more bytes?)?>/y;

// Here and below, V8 would run out of stack on an open count such as {4,} over a long value.
const PART = '[\\w-]*={0,2}';
const TOKEN = new RegExp(
  `(?<![A-Za-z\\d+/.])${JSON_OPENING}[\\w-]{4}[\\w-]*={0,2}(?:` +
    // Two or four more parts, and an SD-JWT's disclosures.
    `(?:(?:\\.${PART}){3}|\\.${PART})\\.[\\w-]{8}[\\w-]*={0,2}(?:~(?:[\\w-]+(?:\\.[\\w-]+){0,2})?){0,1000}` +
    // A token with a short signature or none, or one that is cut off.
    `|\\.${JSON_OPENING}[\\w-]*={0,2}(?:\\.{3}|…|\\.[\\w-]*)?)`,
  'y',
);

const FORMATS: SelfDescribing[] = [
  dataUrl,
  matched(new RegExp(JSON_OPENING), TOKEN),
  basicCredentials,
  matched(/(?:ssh|ecdsa|sk)-/, /(?<![\w-])(?:ssh|ecdsa|sk)-[\w.@-]{1,64}[ \t]+AAAA[\w+/]+=*(?:\.{3}|…)?/y, {
    isBlock: true,
  }),
  matched(/=\?/, /(?:\s*=\?[\w.:*-]{2,40}\?[BQ]\?[^?\s]*\?=){1,1000}/iy),
  cookie,
  matched(/\\x[\da-f]{6}|<Buffer /, PRINTED_BYTES, { codec: 'hex' }),
  passwordHash,
  oneTimeSecret,
  { sign: ZONE_RECORD_SIGN, read: zoneRecordAt },
];

const SIGNS = new RegExp(FORMATS.map(({ sign }) => `(${sign.source})`).join('|'), 'g');

/** Finds the values that say what they are: data URLs in Base64, tokens, credentials, PEM blocks and the like. */
export function findSelfDescribing(text: string, wanted: Wanted): Candidate[] {
  const values: Candidate[] = findPemBlocks(text, wanted);
  SIGNS.lastIndex = 0;
  for (let match = SIGNS.exec(text); match; match = SIGNS.exec(text)) {
    const format = FORMATS[match.findIndex((group, index) => index > 0 && group !== undefined) - 1];
    const found = [format?.read(text, match.index, wanted) ?? []].flat();
    values.push(...found);
    SIGNS.lastIndex = found.at(-1)?.end ?? SIGNS.lastIndex;
  }
  return values;
}

/** Source code names the BEGIN and END lines too, so a block counts only with data beside them. */
function findPemBlocks(text: string, { isSingle }: Wanted): Candidate[] {
  return findBlocks(text).flatMap(({ start, bodyStart, end, body, problem }) => {
    const data = (problem === 'no-begin' ? /[\w+/]{16,}=*(?=\W+(?:[\w+/]+=*\W+)?$)/ : /[\w+/]{16,}=*/).exec(
      body.slice(0, 2 ** 20),
    );
    const run = data && nextRun(text, bodyStart + data.index, 1, base64);
    const isData = run && looksLikeData(text, run) && (problem === 'no-begin' || data.index < 256);
    if (!isData && !/^\s*[\w+/-][\w+/=\s-]*$/.test(body.slice(0, 256))) return [];
    if (!problem || problem === 'other-label') return [{ ...declared(start, end), isBlock: true }];
    const bounds = run
      ? base64Around({ text, alphabet: base64, floor: bodyStart, isSingle }, run)
      : undefined;
    const span =
      problem === 'no-begin'
        ? declared(bounds?.start ?? bodyStart, end)
        : declared(start, bounds?.end ?? end);
    return [{ ...span, isBlock: true }];
  });
}

/** Finds data URLs without Base64. Any character may be data in them, so they end where their quotes do. */
export function findPlainDataUrls(text: string): Candidate[] {
  const values: Candidate[] = [];
  for (const { index } of text.includes('data:') ? text.matchAll(/(?<![\w-])data:(?=[\w;,])/g) : []) {
    const url = index < (values.at(-1)?.end ?? 0) ? undefined : dataUrlAt(text, index);
    if (!url || url.isBase64 || /\s/.test(url.text.replaceAll('; ', ';'))) continue;
    const opening = text.charAt(index - 1);
    const quoted = /["'`]/.test(opening) && new RegExp(`[^${opening}\\r\\n]*(?<!\\\\)`, 'y');
    const pattern = quoted || (opening === '(' ? /[^)\r\n]*/y : index === 0 ? /.*/y : /\S*/y);
    const body = matchAt(pattern, text, index + url.text.length)?.trimEnd() ?? '';
    // A template fills its body in later.
    if (body !== '' && !/^(?:\$\{|\{\{|%s|#)/.test(body))
      values.push(declared(index, index + url.text.length + body.length));
  }
  return values;
}
