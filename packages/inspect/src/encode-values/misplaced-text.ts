// Edits after which a decoded value would be saved as plain text, or plain text would be taken for Base64.
import { base64, utf8 } from 'sextet';
import { applyChanges, byOffset } from '../documents/changes.ts';
import type { Field } from '../documents/document.ts';
import { shownPath } from '../scan/value-names.ts';
import type { EditedText } from './edited-text.ts';

const nameOf = ({ path }: Field) => String(path.findLast((step) => typeof step === 'string') ?? '');

/** A value that the edit took out, as it was written with its quotes in each of the two texts. */
export interface Removed {
  field: Field;
  decoded: string;
  encoded: string;
}

/** The edited text, with the old characters for each value that was turned into one of these new comments. */
export function encodeCommentedOut(edited: EditedText, comments: Field[], removed: Removed[]): string {
  const changes = removed.flatMap(({ field, decoded, encoded }) => {
    const name = nameOf(field);
    const [firstLine = '', ...rest] = decoded.trim().split(/\r?\n/);
    for (const { offset, length } of name && firstLine ? comments : []) {
      const comment = edited.text.slice(offset, offset + length);
      const key = new RegExp(
        `(?<![\\w.-])${name.replace(/[^\w]/g, '\\$&')}["']?\\s*(?:[:=]|(?: [^<>]*)?>)\\s*["']?`,
        'g',
      );
      for (const match of comment.matchAll(key)) {
        const end = match.index + match[0].length;
        const at = [end - 1, end].find((place) => comment.startsWith(firstLine, place));
        if (at === undefined) continue;
        if (rest.length === 0)
          return { offset: offset + at, length: firstLine.length, text: encoded.replace(/\s*\n\s*/g, '') };
        const reason = `The comment would keep the text of ${shownPath(name)} in the file, unencoded. Delete these lines, or comment them out in the file itself.`;
        throw edited.error('unsupported', offset + at, reason);
      }
    }
    return [];
  });
  return applyChanges(
    edited.text,
    [...new Map(changes.map((each) => [each.offset, each])).values()].sort(byOffset),
  );
}

/** A slip in `kind`, in a section's name or in the indentation takes a value out of its Secret or ConfigMap. */
export function checkStillInSection(edited: EditedText, shown: Field, typed: Field): void {
  if (!shown.plainEntry || typed.plainEntry || typed.revealedPath) return;
  const [object, section] =
    shown.path.at(-2) === 'stringData' ? ['Secret', 'stringData'] : ['ConfigMap', 'data'];
  const reason = `${shownPath(nameOf(typed))} is no longer under the ${section} of a ${object}. Check the kind, the name ${section} and the indentation.`;
  throw edited.error('malformed', typed.offset, reason);
}

/** Many words are valid Base64, so a short value must also have padding or decode to text. */
function isSurelyBase64(text: string): boolean {
  const { bytes, error } = base64.tryDecode(text.replace(/[\r\n]/g, ''));
  return !error && (text.length >= 24 || text.endsWith('=') || !utf8.tryDecode(bytes).error);
}

/** What stayed encoded is shown in its own section, where a new key is easily typed by mistake. */
export function checkEncodedSection(edited: EditedText, added: readonly Field[]): void {
  const field = added.find(({ declared, revealedPath, path, text }) => {
    return declared && revealedPath && revealedPath.at(-2) !== path.at(-2) && !isSurelyBase64(text);
  });
  if (!field) return;
  const [section, plainSection] = [field.path.at(-2), field.revealedPath?.at(-2)];
  const reason = `${shownPath(nameOf(field))} is under ${section}, which holds only Base64. Move it under ${plainSection}, where values are plain text.`;
  throw edited.error('malformed', field.offset, reason);
}
