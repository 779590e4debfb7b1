import { type CharsetDecoder, charset } from '@sextet/formats';
import { attempt } from '../../model/attempt.ts';
import type { TextChange } from '../../model/finding.ts';
import { applyChanges, changeBetween } from '../changes.ts';
import type { Field, Revealer } from '../document.ts';
import { findHeader } from './headers.ts';
import { legacyCharsetOf } from './part-content.ts';
import { codecOf, type MailStructure, type MimeEntity, readStructure } from './structure.ts';

const NOT_ASCII = /[^\0-\x7f]/;
/** In these charsets, ASCII text is not the same bytes as in UTF-8. */
const UNLIKE_ASCII = /^(?:utf-?(?:7|16|32)|ucs|unicode|hz|ibm|ebcdic)/i;

/** Shows parts as plain text, and corrects their headers so that the message still says the same. */
export function partRevealer(
  document: string,
  { kind, entities }: MailStructure,
  parts: ReadonlyMap<Field, MimeEntity>,
  newline: string,
): Revealer {
  // Other programs end a part at more lines than this reader does, so reading back would not show these.
  const boundaries = new Set(entities.map(({ type }) => type.parameters.get('boundary')));
  const isMailbox = /^\s*From /.test(document.slice(0, 80));
  const couldEndPart = (payload: string) =>
    (isMailbox && /^From /m.test(payload)) ||
    [...payload.matchAll(/^--(.*?)(?:--)?[ \t]*$/gm)].some(
      ([, line = '']) => boundaries.has(line) || (kind === 'part' && /\w/.test(line)),
    );
  return (payloads) =>
    [...payloads].flatMap(([field, payload]) => {
      const part = parts.get(field);
      const encoding = part && findHeader(part.headers, 'content-transfer-encoding');
      if (!part || !encoding || couldEndPart(payload)) return [];
      const needsLabel = NOT_ASCII.test(payload) || UNLIKE_ASCII.test(legacyCharsetOf(part) ?? '');
      const hasType = findHeader(part.headers, 'content-type') !== undefined;
      const addedType = needsLabel && !hasType ? `${newline}Content-Type: text/plain; charset=utf-8` : '';
      return [
        { offset: encoding.offset, length: encoding.length, text: `8bit${addedType}` },
        ...(needsLabel ? labelAsUtf8(part) : []),
        changeBetween(part.start, part.end, payload),
      ].sort((one, other) => one.offset - other.offset);
    });
}

function labelAsUtf8({ headers, type: { value } }: MimeEntity): TextChange[] {
  const type = findHeader(headers, 'content-type');
  if (!type) return [];
  const label = /(?<=charset\s{0,8}=\s{0,8}"?)[\w.:-]+/i.exec(type.value);
  if (label)
    return /^utf-?8$/i.test(label[0])
      ? []
      : [{ offset: type.offset + label.index, length: label[0].length, text: 'utf-8' }];
  const text = `${type.value.endsWith(';') ? '' : ';'} charset=utf-8`;
  return value.startsWith('text/') ? [{ offset: type.offset + type.length, length: 0, text }] : [];
}

/** For a file that is not Unicode: reads its parts of raw bytes in their own charsets, and labels them as UTF-8. */
export async function rawPartConverter(
  entities: readonly MimeEntity[],
  bytesOf: (text: string) => Uint8Array,
) {
  const decoders = new Map<string | undefined, CharsetDecoder>();
  for (const label of new Set(entities.map(legacyCharsetOf)))
    if (label && (await charset.resolve(label)))
      decoders.set(label, await charset.decoder(label, { errors: 'replace' }));
  decoders.set(undefined, await charset.decoder('utf-8', { errors: 'replace' }));
  const wasRaw = entities.map((part) => part.holds === 'content' && !codecOf(part));
  return (revealed: string): string => {
    const changes = (readStructure(revealed)?.entities ?? []).flatMap((part, index) => {
      const body = revealed.slice(part.start, part.end);
      const decoder = wasRaw[index] && NOT_ASCII.test(body) && decoders.get(legacyCharsetOf(part));
      const text = decoder && attempt(() => decoder.push(bytesOf(body)));
      if (typeof text !== 'string' || text.includes('\ufffd')) return [];
      return [...labelAsUtf8(part), changeBetween(part.start, part.end, text)];
    });
    return applyChanges(revealed, changes);
  };
}
