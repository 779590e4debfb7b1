import { signedCookie } from '@sextet/formats';
import type { CodecName } from 'sextet';
import type { Span } from '../../repair/bounds/runs.ts';
import { decodesAsText } from '../../scoring/text-probe.ts';
import { dataLead } from '../../scoring/word-cost.ts';
import { ALPHABETS } from '../../text/alphabets.ts';
import { base64Around, findPemBlocks } from './pem-in-text.ts';
import { declared, matchAt, type TextValue } from './text-value.ts';

const { base64 } = ALPHABETS;

/** A format that says what it is. `sign` is searched for everywhere, so it starts with something rare. */
interface SelfDescribing {
  sign: RegExp;
  read(text: string, at: number): TextValue | undefined;
}

/** A format whose whole value one sticky pattern matches. */
function matched(sign: RegExp, whole: RegExp, codec?: CodecName): SelfDescribing {
  return {
    sign,
    read(text, at) {
      const found = matchAt(whole, text, at);
      return found ? { ...declared(at, at + found.length), codec } : undefined;
    },
  };
}

function base64From(text: string, from: number): Span | undefined {
  const start = from + (matchAt(/\s{0,80}/y, text, from)?.length ?? 0);
  const dataEnd = start + (matchAt(/[\w+/-]+/y, text, start)?.length ?? 0);
  const isData = dataEnd > start && (start === from || dataLead(text, start, dataEnd, base64) > 0);
  const end = dataEnd + (matchAt(/=+/y, text, dataEnd)?.length ?? 0);
  return isData ? base64Around(text, { start, dataEnd, end }, start) : undefined;
}

const dataUrl: SelfDescribing = {
  sign: /data:/,
  read(text, at) {
    const prefix = matchAt(/(?<!\w)data:[\w.+/-]{0,100}(?:; ?[\w.+=%"-]{1,80}){0,6}; ?base64,/iy, text, at);
    const body = prefix && base64From(text, at + prefix.length);
    return body && body.end - body.start > 2 ? declared(at, body.end) : undefined;
  },
};

const basicCredentials: SelfDescribing = {
  sign: /[Bb]asic /,
  read(text, at) {
    const found = matchAt(/(?<!\w)basic +[A-Za-z\d+/]{4}[A-Za-z\d+/]*=*(?![\w-])/iy, text, at);
    if (!found) return undefined;
    const [start, end] = [at + found.lastIndexOf(' ') + 1, at + found.replace(/=+$/, '').length];
    const inHeader = /authorization\W{1,6}$/i.test(text.slice(Math.max(0, at - 24), at));
    const isData = dataLead(text, start, end, base64) > 0;
    if (!isData || !(inHeader || decodesAsText(text, start, end, base64))) return undefined;
    return declared(at, base64From(text, start)?.end ?? end);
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
    if (end - at > 256 || !(text[at] === '-' || dataLead(text, at + 1, end, base64) > 0)) return undefined;
    const lead = COOKIE_START.exec(text.slice(Math.max(0, at - LONGEST_COOKIE), at))?.[0] ?? '';
    const name = /^[\w.-]+=(?![=-])/.exec(lead)?.[0] ?? '';
    const start = at - lead.length + name.length;
    return signedCookie.recognize(text.slice(start, end)) ? declared(start, end) : undefined;
  },
};

/** PostgreSQL's bytea, and a Buffer as Node prints it. */
const PRINTED_BYTES = /\\x[\da-f]{6}[\da-f]*(?!\w)|<Buffer [\da-f ]+(?:\.{3} \d+ more bytes?)?>/y;

// The Base64 of a JSON object's start.
const OPENING = 'e(?:y[JA]|w[o0])';
// Here and below, V8 would run out of stack on an open count such as {4,} over a long value.
const PART = '[\\w-]*={0,2}';
const TOKEN = new RegExp(
  `(?<![A-Za-z\\d+/.])${OPENING}[\\w-]{4}[\\w-]*={0,2}(?:` +
    // Two or four more parts, and an SD-JWT's disclosures.
    `(?:(?:\\.${PART}){3}|\\.${PART})\\.[\\w-]{8}[\\w-]*={0,2}(?:~(?:[\\w-]+(?:\\.[\\w-]+){0,2})?){0,1000}` +
    // A token with a short signature or none, or one that is cut off.
    `|\\.${OPENING}[\\w-]*={0,2}(?:\\.{3}|…|\\.[\\w-]*)?)`,
  'y',
);

const FORMATS: SelfDescribing[] = [
  dataUrl,
  matched(new RegExp(OPENING), TOKEN),
  basicCredentials,
  matched(/(?:ssh|ecdsa|sk)-/, /(?<![\w-])(?:ssh|ecdsa|sk)-[\w.@-]{1,64}[ \t]+AAAA[\w+/]+=*(?:\.{3}|…)?/y),
  matched(/=\?/, /(?:\s*=\?[\w.:*-]{2,40}\?[BQ]\?[^?\s]*\?=){1,1000}/iy),
  cookie,
  matched(/\\x[\da-f]{6}|<Buffer /, PRINTED_BYTES, 'hex'),
  oneTimeSecret,
];

const SIGNS = new RegExp(FORMATS.map(({ sign }) => `(${sign.source})`).join('|'), 'g');

/** Finds the values that say what they are: data URLs in Base64, tokens, credentials, PEM blocks and the like. */
export function findSelfDescribing(text: string): TextValue[] {
  const values: TextValue[] = text.includes('---') ? findPemBlocks(text) : [];
  SIGNS.lastIndex = 0;
  for (let match = SIGNS.exec(text); match; match = SIGNS.exec(text)) {
    const format = FORMATS[match.findIndex((group, index) => index > 0 && group !== undefined) - 1];
    const value = format?.read(text, match.index);
    if (!value) continue;
    values.push(value);
    SIGNS.lastIndex = value.end;
  }
  return values;
}
