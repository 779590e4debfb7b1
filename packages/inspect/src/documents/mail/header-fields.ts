import { encodedWord } from '@sextet/formats';
import { latin1 } from 'sextet';
import { attempt } from '../../model/attempt.ts';
import type { Field, PathStep } from '../document.ts';
import { namesIn } from './addresses.ts';
import { findHeader, isAddressHeader, type MailHeader } from './headers.ts';
import { fitHeader, rewriting } from './write-back.ts';

const ENCODED_WORD = /=\?[\w.:*+-]{2,64}\?[BQ]\?/i;
/** These hold signatures, addresses and ids. Many are Base64, but none is something that the sender wrote. */
const ROUTING_HEADER =
  /^(?:content-|arc-|list-|thread-|autocrypt|authentication-|received|return-path|references|in-reply-to)|-(?:id|signature)$/i;

/** The headers of a message that may hold a value. Of an address, only the name may. */
export function* headerFields(
  headers: MailHeader[],
  path: readonly PathStep[],
  newline: string,
): Generator<Field> {
  // Each server on the way adds X- headers of its own, full of opaque tokens.
  const wasDelivered = findHeader(headers, 'received') !== undefined;
  for (const { name, value, offset } of headers) {
    const fieldOf = (start: number, end: number, quote: (text: string) => string = String): Field => {
      const field = {
        path: [...path, name],
        text: value.slice(start, end),
        offset: offset + start,
        length: end - start,
      };
      const write = rewriting(field, (changed) => fitHeader(quote(changed), name, newline));
      return { ...field, write, meaning, quote: ({ text }) => (ENCODED_WORD.test(text) ? undefined : text) };
    };
    if (isAddressHeader(name)) {
      for (const { start, end } of namesIn(value)) {
        const isQuoted = /^"(?:[^"\\]|\\.)*"$/s.test(value.slice(start, end).slice(0, 2002));
        const isInside = isQuoted || value[start - 1] === '(';
        const field = fieldOf(
          start + Number(isQuoted),
          end - Number(isQuoted),
          isInside ? escaped : asPhrase,
        );
        yield { ...field, meaning: (text) => meaning(text).replaceAll('\\', '') };
      }
    } else if (
      ENCODED_WORD.test(value)
        ? !/^content-(?:type|disposition)$/i.test(name)
        : !ROUTING_HEADER.test(name) && !(wasDelivered && /^x-|^ironport-/i.test(name))
    ) {
      yield fieldOf(0, value.length);
    }
  }
}

const escaped = (name: string) => name.replace(/["\\]/g, '\\$&');

/** Without quotes, a comma in a name would start another address. */
const asPhrase = (name: string) =>
  /[()<>@,;:\\"[\]]| {2}/.test(name) && !ENCODED_WORD.test(name) ? `"${escaped(name)}"` : name;

/** A header means the same however it is folded, and wherever its encoded words are split. */
function meaning(header: string): string {
  const words = attempt(() => encodedWord.parse(header));
  if (Array.isArray(words) && words.length > 0)
    return words.map(({ bytes }) => latin1.decode(bytes)).join('');
  return header.replace(/(?:\r\n?|\n)(?=[ \t])/g, '');
}
