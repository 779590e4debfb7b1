import type { KindGuess } from './document.ts';
import { guessHttp, guessMail } from './guess/headers.ts';
import { guessSettings } from './guess/settings.ts';
import { tableShape } from './guess/table.ts';
import { guessYaml } from './guess/yaml.ts';

const HEAD_LENGTH = 4096;

/** The kinds that a text may be, likeliest first, going by its start. None for plain text or a bare value. */
export function guessKinds(text: string): KindGuess[] {
  const head = text.slice(text.startsWith('\ufeff') ? 1 : 0, HEAD_LENGTH);
  // Padding is the only one of these characters that a bare value has.
  if (!/[:<{["?,;\t]|=[^=\s]/.test(head)) return [];
  const start = head.trimStart();
  const lines = head.split(/\r?\n/).filter((line) => !/^\s*(?:#|$)/.test(line));
  // The last line may have been cut before the character that shows what it is.
  if (text.length > HEAD_LENGTH && lines.length > 1 && (lines.at(-1)?.length ?? 0) < 200) lines.pop();
  const byOpening = guessJson(start) ?? guessMarkup(start, text) ?? guessByFirstLine(lines);
  if (byOpening) return [byOpening];
  return [
    guessMail(lines),
    guessHttp(lines),
    guessUrl(start, text),
    guessSettings(lines),
    guessYaml(lines),
    guessCss(start, text),
    guessTable(text),
  ].filter((guess) => guess !== undefined);
}

/** The likeliest kind. */
export function guessKind(text: string): KindGuess | undefined {
  return guessKinds(text)[0];
}

function guessJson(head: string): KindGuess | undefined {
  if (!/^[{[/]/.test(head)) return undefined;
  const start = head.replace(/\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|("(?:[^"\n]*"\s*:)?)[\s\S]*/g, '$1');
  // Node's JSON form of a Buffer is one value.
  if (/^\{\s*"type"\s*:\s*"Buffer"\s*,\s*"data"\s*:\s*\[/.test(head)) return undefined;
  if (/^[\s[]*\{\s*"/.test(start)) return { kind: 'json', sure: start.endsWith(':') };
  return /^\s*\[[-\w\s.,:[\]{}]*"/.test(start) ? { kind: 'json', sure: false } : undefined;
}

const HTML_TAG =
  /^<(?:!doctype html|(?:html|head|body|div|span|p|a(?= href)|img|script|style|link|meta|form|input|table|ul|section|main|template|iframe|h[1-6])[\s/>])/i;

function guessMarkup(head: string, text: string): KindGuess | undefined {
  if (!head.startsWith('<')) return undefined;
  const start = head.replace(/^(?:<!--[\s\S]*?-->\s*)+/, '');
  if (HTML_TAG.test(start)) return { kind: 'html', sure: false };
  if (/^<(?:\?xml|!DOCTYPE)/.test(start)) return { kind: 'xml', sure: true };
  const isElement = /^<(?:!--|[A-Za-z_][\w.:-]*(?:\s*\/?>|\s+[\w.:-]+\s*=))/.test(start);
  return isElement && text.trimEnd().endsWith('>') ? { kind: 'xml', sure: false } : undefined;
}

function guessByFirstLine([first = '', second = '']: readonly string[]): KindGuess | undefined {
  if (/^BEGIN:(?:VCARD|VCALENDAR)\s*$/i.test(first)) return { kind: 'vcard', sure: true };
  const entry = /^version: *1\s*$/.test(first) ? second : first;
  return /^dn:(?:: *[\w+/]| *[\w.-]+=| *$)/i.test(entry) ? { kind: 'ldif', sure: true } : undefined;
}

function guessUrl(head: string, text: string): KindGuess | undefined {
  const isUrl = /^(?:[a-z][a-z\d+.-]*:\/\/|(?:(?:[a-z\d-]+\.)+[a-z]+)?(?:\/[\w./-]*)?\?[\w.%[\]-]+=)/i.test(
    head,
  );
  const startsAsForm = /^[\w.%[\]-]+=(?!\w+:\/\/[^&]*\?|["'])/.test(head);
  if (!(isUrl || startsAsForm) || /\s/.test(text.trim())) return undefined;
  const isForm = /^SAML\w+=/.test(head) || /&[\w.%[\]-]{1,100}=/.test(text);
  return isUrl || isForm ? { kind: 'url', sure: false } : undefined;
}

/** A style sheet without a URL has nothing that the search of plain text would miss. */
function guessCss(head: string, text: string): KindGuess | undefined {
  const start = head.replace(/\/\*[\s\S]*?(?:\*\/|$)/g, '').trimStart();
  const isRule = /^(?:@(?:charset|import|font-face|media|layer)\b|[^{};=()]{1,200}\{\s*[a-z-]+\s*:)/.test(
    start,
  );
  const isCode = /^(?:export|import|interface|type|class|struct|enum|pub)\s/.test(start);
  return isRule && !isCode && text.includes('url(') ? { kind: 'css', sure: false } : undefined;
}

const guessTable = (text: string): KindGuess | undefined => tableShape(text) && { kind: 'csv', sure: false };
