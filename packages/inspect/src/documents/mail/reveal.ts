import type { TextChange } from '../../model/finding.ts';
import type { Field } from '../document.ts';
import { findHeader } from './headers.ts';
import { legacyCharsetOf } from './part-content.ts';
import type { MailStructure, MimeEntity } from './structure.ts';

/** Shows parts as plain text, and corrects their headers so that the message still says the same. */
export function partRevealer({ kind, entities }: MailStructure, parts: ReadonlyMap<Field, MimeEntity>) {
  const boundaries = new Set(entities.map(({ type }) => type.parameters.get('boundary')));
  const couldEndPart = (payload: string) =>
    (kind === 'mailbox' && /^From /m.test(payload)) ||
    [...payload.matchAll(/^--(.*?)(?:--)?$/gm)].some(
      ([, line = '']) => boundaries.has(line.trimEnd()) || (kind === 'part' && /\w/.test(line)),
    );
  return (payloads: ReadonlyMap<Field, string>): TextChange[] =>
    [...payloads].flatMap(([field, payload]) => {
      const part = parts.get(field);
      if (!part || couldEndPart(payload)) return [];
      return [...headerChanges(part, payload), { offset: field.offset, length: field.length, text: payload }];
    });
}

function headerChanges(part: MimeEntity, payload: string): TextChange[] {
  const changes: TextChange[] = [];
  const encoding = findHeader(part.headers, 'content-transfer-encoding');
  if (encoding) changes.push({ offset: encoding.offset, length: encoding.length, text: '8bit' });
  const type = findHeader(part.headers, 'content-type');
  const label = type && /(?<=charset\s{0,8}=\s{0,8}"?)[\w.:-]+/i.exec(type.value);
  if (label && legacyCharsetOf(part) && /[^\0-\x7f]/.test(payload)) {
    changes.push({ offset: type.offset + label.index, length: label[0].length, text: 'utf-8' });
  }
  return changes.sort((one, other) => one.offset - other.offset);
}
