import * as latin1 from 'sextet/latin1';
import { unicodeCodec } from '../charset/unicode-codecs.ts';
import { hasBinaryControls, isPlainAscii, sniffUnicode } from '../charset/unicode-sniff.ts';
import { matchFrom, skipSpace } from '../input/scanning.ts';
import type { Extension } from './extensions.ts';

const SAMPLE = 1 << 20;
const UNLIKE_PROSE = /[^\t\n\r -~\x80-\xff]|[\\^`|~]|[a-z][A-Z](?![a-z])|[^\w\s]{4}/;
const HTML_START =
  /<(?:!doctype html|html|head|body|script|style|iframe|meta|title|link|div|span|table|form|img|h[1-6]|[abp]|br|[ou]l)[\s/>]/iy;
const ROOT = /<(?:[\w.-]+:)?([A-Za-z_][\w.-]*)(?:\s[^<>]*)?\/?(?:>|$)/y;
const DOCTYPE = /<!doctype[^>[]*(?:\[[^\]]*\][^>]*)?>/iy;
const JSON_START = /^(?:\[\s*){0,32}(?:\{\s*"[^"]*"\s*:|\[\s*(?:"|[-\d.]+\s*,))/;

export function kindOfText(bytes: Uint8Array): Extension | undefined {
  const cut = bytes.length > SAMPLE;
  const sample = cut ? bytes.subarray(0, SAMPLE) : bytes;
  const content = (isPlainAscii(sample) ? latin1.decode(sample) : readAsText(sample))?.trim();
  if (content === undefined) return undefined;
  if (content.startsWith('<')) return kindOfMarkup(content);
  return (cut ? JSON_START.test(content) : isJson(content)) ? 'json' : 'txt';
}

function readAsText(bytes: Uint8Array): string | undefined {
  const guess = sniffUnicode(bytes);
  if (!guess && !isLegacyText(bytes)) return undefined;
  const codec = unicodeCodec(guess?.charset ?? '') ?? unicodeCodec('utf-8');
  return codec?.decode(bytes, { errors: 'replace' });
}

/** A few random bytes may well lack control codes, so short text must also be mostly ordinary ASCII. */
function isLegacyText(bytes: Uint8Array): boolean {
  if (hasBinaryControls(bytes)) return false;
  if (bytes.length >= 96) return true;
  const highShare = bytes.filter((byte) => byte > 0x7f).length / bytes.length;
  return highShare <= 0.35 && !UNLIKE_PROSE.test(latin1.decode(bytes));
}

function isJson(text: string): boolean {
  if (!/^(?:\[\]|\{\})$/.test(text.charAt(0) + text.slice(-1))) return false;
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** Goes by the root element, after any declaration, comments and document type. */
function kindOfMarkup(text: string): Extension {
  const declared = text.startsWith('<?xml');
  let at = 0;
  for (;;) {
    const closer = text.startsWith('<!--', at) ? '-->' : text.startsWith('<?', at) ? '?>' : undefined;
    if (!closer && !declared && matchFrom(HTML_START, text, at)) return 'html';
    const length = closer
      ? text.indexOf(closer, at) + closer.length - at
      : matchFrom(DOCTYPE, text, at)?.[0].length;
    if (!length || length < 4) break;
    at = skipSpace(text, at + length);
  }
  const [tag, root] = matchFrom(ROOT, text, at) ?? [];
  if (root === 'svg' || root === 'html') return root;
  // "<name> wrote:" is no markup: an element has attributes or is closed.
  return declared || (tag && (/=|\/>$/.test(tag) || text.includes('</'))) ? 'xml' : 'txt';
}
