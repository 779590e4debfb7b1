import { withDamagedEdges } from '../../repair/bounds/edges.ts';
import { growValue } from '../../repair/bounds/grow.ts';
import { type Run, runsAfter, runsBefore, type Span, take } from '../../repair/bounds/runs.ts';
import { settleBounds } from '../../repair/bounds/settle.ts';
import { findBlocks } from '../../repair/rules/pem-blocks.ts';
import { decodesAsText } from '../../scoring/text-probe.ts';
import { dataLead } from '../../scoring/word-cost.ts';
import { ALPHABETS } from '../../text/alphabets.ts';
import type { TextValue } from './text-value.ts';

const { base64 } = ALPHABETS;

/** A format that says what it is. `sign` is searched for everywhere, so it starts with something rare. */
interface SelfDescribing {
  sign: RegExp;
  read(text: string, at: number): TextValue | undefined;
}

const declared = (start: number, end: number): TextValue => ({ start, end, evidence: 'declared' });

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

/** A format whose whole value one sticky pattern matches. */
function matched(sign: RegExp, whole: RegExp): SelfDescribing {
  return {
    sign,
    read(text, at) {
      const found = matchAt(whole, text, at);
      return found ? declared(at, at + found.length) : undefined;
    },
  };
}

/** The Base64 that a run is part of, with any damage in it. */
function base64Around(text: string, run: Run, floor: number): Span {
  const search = { text, alphabet: base64, expectation: 'many', floor } as const;
  return withDamagedEdges(text, settleBounds(search, growValue(search, run)), base64);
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
    return body ? declared(at, body.end) : undefined;
  },
};

const basicCredentials: SelfDescribing = {
  sign: /[Bb]asic /,
  read(text, at) {
    const found = matchAt(/(?<!\w)basic +[A-Za-z\d+/]{4,}=*(?![\w-])/iy, text, at);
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

/** Rails writes Base64, two hyphens and a digest in hex. */
const railsCookie: SelfDescribing = {
  sign: /--[\da-f]{40}/,
  read(text, at) {
    const digest = matchAt(/--[\da-f]{40}(?:[\da-f]{24})?(?![\w-])/y, text, at);
    const body = /(?<![\w+/-])[A-Za-z\d+/]{8,}={0,2}$/.exec(text.slice(Math.max(0, at - 8192), at))?.[0];
    const start = at - (body?.length ?? 0);
    return digest && body && dataLead(text, start, at, base64) > 0
      ? declared(start, at + digest.length)
      : undefined;
  },
};

// The Base64 of a JSON object's start, or a dot and that of a zlib header.
const OPENING = '(?:e(?:y[JA]|w[o0])|\\.eJ)';
const PART = '[\\w-]*={0,2}';
const TOKEN = new RegExp(
  `(?<![A-Za-z\\d+/.])${OPENING}[\\w-]{4,}={0,2}(?:` +
    // Two or four more parts, and an SD-JWT's disclosures.
    `(?:(?:\\.${PART}){3}|\\.${PART})\\.[\\w-]{8,}={0,2}(?:~(?:[\\w-]+(?:\\.[\\w-]+){0,2})?)*` +
    // A token with a short signature or none, or one that is cut off.
    `|\\.${OPENING}[\\w-]*={0,2}(?:\\.{3}|…|\\.[\\w-]*)?` +
    // Django's time and signature.
    '|:\\w{5,7}:[\\w-]{20,})',
  'y',
);

const FORMATS: SelfDescribing[] = [
  dataUrl,
  matched(new RegExp(OPENING), TOKEN),
  basicCredentials,
  matched(/(?:ssh|ecdsa|sk)-/, /(?<![\w-])(?:ssh|ecdsa|sk)-[\w.@-]{1,64}[ \t]+AAAA[\w+/]+=*(?:\.{3}|…)?/y),
  matched(/=\?/, /(?:\s*=\?[\w.:*-]{2,40}\?[BQ]\?[^?\s]*\?=)+/iy),
  matched(/s:[\w{]/, /(?<![\w.-])s:[^\s;&]{1,4096}\.[A-Za-z\d+/]{43}(?![\w+/])/y),
  railsCookie,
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

/** Source code names the BEGIN and END lines too, so a block counts only with data beside them. */
function findPemBlocks(text: string): TextValue[] {
  return findBlocks(text).flatMap(({ start, bodyStart, end, body, problem }) => {
    const bodyEnd = bodyStart + body.length;
    const nearest =
      problem === 'no-begin' ? runsBefore(text, bodyEnd, base64) : runsAfter(text, bodyStart, base64);
    const [run] = take(nearest, 8).filter(
      (each) => each.start >= bodyStart && each.end <= bodyEnd && each.end - each.start >= 16,
    );
    const isData = run && dataLead(text, run.start, run.dataEnd, base64) > 0;
    if (!problem) return isData || /^\s*[\w+/]+=*\s*$/.test(body) ? [declared(start, end)] : [];
    if (!isData) return [];
    const data = base64Around(text, run, bodyStart);
    return [declared(problem === 'no-begin' ? data.start : start, problem === 'no-end' ? data.end : end)];
  });
}

const PLAIN_DATA_URL =
  /(?<![\w-])data:(?:[a-z]+\/[\w.+-]+(?:;[\w.+=-]{1,80}){0,6}|(?:;charset=[\w-]+)?),(?<!;base64,)/gi;

/** Finds data URLs without Base64. Their escapes are their own, so they are looked for before any is undone. */
export function findPlainDataUrls(text: string): TextValue[] {
  const values: TextValue[] = [];
  for (const { 0: prefix, index } of text.includes('data:') ? text.matchAll(PLAIN_DATA_URL) : []) {
    if (index < (values.at(-1)?.end ?? 0)) continue;
    const opening = text.charAt(index - 1);
    const pattern = /["'`]/.test(opening)
      ? new RegExp(`(?:[^${opening}\\\\\\r\\n]|\\\\[^${opening}])*`, 'y')
      : opening === '('
        ? /[^)\r\n]*/y
        : index === 0
          ? /.*/y
          : /\S*/y;
    const body = matchAt(pattern, text, index + prefix.length) ?? '';
    // A template fills its body in later.
    if (body !== '' && !/^(?:\$\{|\{\{|%s)/.test(body))
      values.push(declared(index, index + prefix.length + body.length));
  }
  return values;
}
