import type { Bytes } from 'sextet';
import { changeBetween } from '../documents/changes.ts';
import { readDocument } from '../documents/read-document.ts';
import { WriteError } from '../layers/encode-like/error.ts';
import { resolveLimits, tooLarge } from '../model/limits.ts';
import type { Input } from '../model/report.ts';
import type { DocumentKind, ScanOptions } from '../model/scan.ts';
import { findValues } from '../scan/find-values.ts';
import { fileOf, type Replaced, save } from '../scan/replace.ts';
import { revealDocument } from '../scan/reveal.ts';
import { type FileText, readDocumentText, viewOf } from '../text/file-text.ts';
import { markupCharset, withLabel } from '../text/markup-charset.ts';
import { EditedText } from './edited-text.ts';
import { moveEntries } from './move-entries.ts';
import { restoreDocument } from './restore-document.ts';

export interface EncodeValuesOptions<Like extends Input = Input> extends ScanOptions {
  /** The document that `reveal` was given, with these same options. */
  like?: Like;
}

/** `reveal` changes their headers and marks too, so only their values can be edited. */
const ONLY_VALUES: readonly DocumentKind[] = ['mail', 'ldif', 'vcard'];

/**
 * The inverse of `reveal`. With `like`, what `reveal` showed of that document is encoded again as it was written, and
 * a value whose text is unchanged keeps its old characters. A new key of a Secret is encoded, and any other stays as
 * typed. Without `like`, every entry of a Secret's `stringData` moves to its `data`.
 *
 * The result is a string, or a file in the same encoding, as `like` is, or else as `edited` is.
 *
 * @throws {WriteError} If the edited document does not parse, or a value cannot be encoded. It names the line.
 * @example
 * await encodeValues('DB_PASS=medlar', { like: 'DB_PASS=cmlwZSBwZWFycyE=' }) // => 'DB_PASS=bWVkbGFy'
 */
export async function encodeValues<Like extends Input>(
  edited: Input,
  options: EncodeValuesOptions<Like> & { like: Like },
): Promise<Replaced<Like>>;
export async function encodeValues<Given extends Input>(
  edited: Given,
  options?: EncodeValuesOptions,
): Promise<Replaced<Given>>;
export async function encodeValues(
  edited: Input,
  { like, ...options }: EncodeValuesOptions = {},
): Promise<string | Bytes> {
  const limits = resolveLimits(options);
  if (viewOf(edited).length > limits.input)
    throw new WriteError('too-large', `${tooLarge('input', limits, 0).message}.`);
  const typed = await readDocumentText(viewOf(edited));
  if (like === undefined) return saveAs(edited, typed, await encodeSecrets(typed.text, options.kind));

  const document = await findValues(like, options);
  const file = fileOf(document);
  const { text: revealed, shown } = revealDocument(document);
  if (typed.text === revealed) return save(like, file, []);
  const label =
    revealed !== shown.text &&
    markupCharset(revealed) === markupCharset(typed.text) &&
    markupCharset(file.text);
  const text = new EditedText(label ? withLabel(typed.text, label) : typed.text);
  return saveAs(like, file, await restoreDocument(shown, text, ONLY_VALUES.includes(document.kind)));
}

async function encodeSecrets(text: string, kind: DocumentKind | undefined): Promise<string> {
  const edited = new EditedText(text);
  const document = await readDocument(text, kind);
  if (document && 'unparsed' in document) throw edited.unparsed(document.unparsed);
  const fields = document ? edited.fields(document.source.read) : [];
  const isSecret =
    document?.title === 'Kubernetes Secret' ||
    fields.some(({ path, exact }) => exact && /^(?:stringD|d)ata$/.test(String(path.at(-2))));
  if (!document || !isSecret)
    throw new WriteError(
      'unsupported',
      'There is no Kubernetes Secret in the document, so nothing says which values to encode.',
    );
  return moveEntries(document.source.read, edited, fields, () => undefined);
}

/** Writes only the stretch that differs, so that a file's other bytes are copied and not converted. */
function saveAs(input: Input, file: FileText, text: string): Promise<string | Bytes> {
  const old = file.text;
  const most = Math.min(old.length, text.length);
  let [head, tail] = [0, 0];
  while (head < most && old[head] === text[head]) head++;
  while (head + tail < most && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  // No cut may fall inside a surrogate pair.
  if (/[\ud800-\udbff]/.test(old.charAt(head - 1))) head--;
  if (tail > 0 && /[\udc00-\udfff]/.test(old.charAt(old.length - tail))) tail--;
  return save(input, file, [changeBetween(head, old.length - tail, text.slice(head, text.length - tail))]);
}
