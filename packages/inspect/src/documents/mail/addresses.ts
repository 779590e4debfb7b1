import type { Span } from '../../model/finding.ts';
import { decodeWords } from './charsets.ts';

/** A person with an address, or a named group of them. */
export interface MailAddress {
  /** Empty where there is only an address. */
  name: string;
  /** Empty for a group. */
  address: string;
  /** Present for a group, even an empty one. */
  members?: MailAddress[];
}

// Encoded words come first, as some senders leave commas in them.
const TOKEN =
  /=\?[\w.:*+-]{2,64}\?[BQ]\?[^?]{0,2000}\?=|"(?:[^"\\]|\\.){0,2000}"|\((?:[^()\\]|\\.|\([^()]{0,200}\)){0,2000}\)|<[^<>]{0,2000}>|\[[^[\]]{0,200}\]|[^"(<[,:;=]+|./gis;

const COMMENT_OR_ROUTE = /\([^()]*\)|^@[^:]*:/g;

/** Reads an unfolded address header (RFC 5322). Names are decoded last, so that a comma in one splits nothing. */
export async function parseAddresses(header: string): Promise<MailAddress[]> {
  const list: MailAddress[] = [];
  let group: MailAddress[] | undefined;
  let tokens: string[] = [];
  for (const token of [...(header.match(TOKEN) ?? []), ';']) {
    if (token === ':' && !group) {
      group = [];
      list.push({ name: await nameOf(tokens), address: '', members: group });
    } else if (token === ',' || token === ';') {
      const entry = await entryOf(tokens);
      if (entry.name || entry.address) (group ?? list).push(entry);
      if (token === ';') group = undefined;
    } else {
      tokens.push(token);
      continue;
    }
    tokens = [];
  }
  return list;
}

/** Where the names of an address header are written: a phrase before an address or a colon, or a comment. */
export function* namesIn(header: string): Iterable<Span> {
  let start = 0;
  for (const { 0: token, index } of `${header},`.matchAll(TOKEN)) {
    if (!/^[<(,:;]/.test(token)) continue;
    const phrase = header.slice(start, index);
    const isAddress = !/^[<:]/.test(token) && phrase.includes('@') && !phrase.includes('=?');
    if (!isAddress && phrase.trim() !== '')
      yield { start: start + phrase.search(/\S/), end: start + phrase.trimEnd().length };
    start = index + token.length;
    if (/^\(.+\)$/s.test(token)) yield { start: index + 1, end: start - 1 };
  }
}

async function entryOf(tokens: string[]): Promise<MailAddress> {
  const isComment = (token: string) => token.length > 1 && token.startsWith('(');
  const bracketed = tokens.filter((token) => token.length > 1 && token.startsWith('<')).at(-1);
  if (bracketed) {
    return {
      name: await nameOf(tokens.filter((token) => token !== bracketed)),
      address: bracketed.slice(1, -1).replace(COMMENT_OR_ROUTE, '').trim(),
    };
  }
  const address = tokens
    .filter((token) => !isComment(token))
    .join('')
    .trim();
  if (!address.includes('@') || address.startsWith('=?')) return { name: await nameOf(tokens), address: '' };
  // The old form has the name in a comment: pat@example.test (Pat).
  return { name: await nameOf(tokens.filter(isComment).map((comment) => comment.slice(1, -1))), address };
}

async function nameOf(tokens: string[]): Promise<string> {
  const unquoted = tokens.map((token) =>
    /^".*"$/s.test(token) ? token.slice(1, -1).replace(/\\(.)/g, '$1') : token,
  );
  const name = unquoted
    .join('')
    .replace(/[ \t]+/g, ' ')
    .trim();
  return decodeWords(name).catch(() => name);
}

/**
 * Writes addresses on one line, for people to read.
 *
 * @example
 * formatAddresses([{ name: 'Pat', address: 'pat@example.test' }]) // => 'Pat <pat@example.test>'
 */
export function formatAddresses(addresses: readonly MailAddress[]): string {
  return addresses
    .map(({ name, address, members }) => {
      const shown = /[,:;<>@"]/.test(name) ? `"${name.replace(/["\\]/g, '\\$&')}"` : name;
      if (members) return `${shown}:${members.length > 0 ? ' ' : ''}${formatAddresses(members)};`;
      return name && address ? `${shown} <${address}>` : name || address;
    })
    .join(', ');
}
