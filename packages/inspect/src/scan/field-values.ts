import { decompress } from '../compression/decompress.ts';
import { ENCODED_WORD } from '../detect/mail-header.ts';
import type { Field, ParsedDocument } from '../documents/document.ts';
import { type Candidate, declared as declaredSpan, type Wanted } from '../locate/candidate.ts';
import { SHORTEST } from '../locate/first-look.ts';
import { searchText } from '../locate/search.ts';
import { looseBytes } from '../scoring/loose-bytes.ts';
import { EVIDENCE } from '../scoring/weights.ts';
import { dataLead, decodesToText } from '../scoring/word-cost.ts';
import { ALPHABETS, alphabetOf, codecAsWritten } from '../text/alphabets.ts';
import { unescapeSigns } from '../text/patterns.ts';

/** The shortest value that can be told from a word, such as `aGk=`. */
const SHORTEST_VALUE = 4;
const SHORTEST_DEFLATE = 24;

/** `body_base64`, `imageB64` and `base64_string` name a value. */
const NAMES_CODEC = /[Bb]ase[-_]?64|BASE_?64|(?<![a-z\d])b64|(?<![A-Z\d])B64/;
/** `isBase64`, `base64_path` and the package `base64-js` only speak of one. */
const SPEAKS_OF_CODEC =
  /^(?:is|use|has|enable|allow|no|to|from)[-_]?b(?:ase)?64|[/@]|(?:path|name|version|length|size|type|format|encoding|limit|js|enabled?)$/i;

/** The candidates in one field of a document, or in a plain text. */
export function valuesIn(field: Field, document: ParsedDocument | undefined, wanted: Wanted): Candidate[] {
  const { text, path } = field;
  const declared = field.declared ?? declaredByName(field);
  if (declared) return [{ ...declaredSpan(0, text.length), codec: declared.codec, declared }];
  if (field.expectsBase64 && mayBeBase64(text)) return [{ ...declaredSpan(0, text.length), codec: 'base64' }];
  if (text.length < (wanted.isClose || text.includes('=') ? SHORTEST_VALUE : SHORTEST.run)) return [];
  const isNamed = !!document && path.length > 0;
  const isHeader = isNamed && document.kind === 'mail' && !text.includes('\n\n') && text.length < 4096;
  if (isHeader && ENCODED_WORD.test(text)) return [declaredSpan(0, text.length)];
  // A document has its own way to write a list, so lines of data in one of its fields are one wrapped value.
  return searchText(
    text,
    isNamed && !wanted.isSingle && isOnlyLines(text) ? { ...wanted, isSingle: true } : wanted,
  );
}

/** A name is a weaker word than a format's, so it does not make a flag, a number or a path a broken value. */
function declaredByName({ text, path }: Field): Candidate['declared'] {
  const name = typeof path.at(-1) === 'number' ? path.at(-2) : path.at(-1);
  if (
    typeof name !== 'string' ||
    !name.includes('64') ||
    !NAMES_CODEC.test(name) ||
    SPEAKS_OF_CODEC.test(name)
  )
    return undefined;
  if (text !== '' && !mayBeBase64(text)) return undefined;
  return { codec: codecAsWritten(text, ALPHABETS.base64), by: 'The name of its field' };
}

/** Whether a text is one run of Base64, wrapped or not, and no word or number. */
function mayBeBase64(text: string): boolean {
  const run = text.trim();
  if (run.length < 2 || run === 'NULL' || /[^\w\s+/=-]|=[^=\s]|^\S{1,15} /.test(run)) return false;
  const { base64 } = ALPHABETS;
  return (
    run.endsWith('=') ||
    dataLead(run.slice(0, 256).replace(/\s+/g, ''), base64) > EVIDENCE.wordLike ||
    (run.length % 4 === 0 && !/^\d+$/.test(run) && decodesToText(run, base64))
  );
}

const isOnlyLines = (text: string) =>
  /\S\s+\S/.test(text) && /[\w+/]{16}/.test(text) && !/[^\w\s+/=-]|=\s*[^\s=]/.test(text);

/** Compressed data may have no signature, so only inflating tells it from a random token. */
export async function withInflated(
  { text }: Field,
  found: Candidate[],
  signal?: AbortSignal,
): Promise<Candidate[]> {
  for (const value of found) {
    const alphabet = value.evidence === 'random' && value.codec && alphabetOf(value.codec);
    if (!alphabet || value.end - value.start < SHORTEST_DEFLATE) continue;
    const written = unescapeSigns(text.slice(value.start, value.end));
    if (await decompress(looseBytes(written, alphabet), { bytes: 65_536, signal }))
      value.evidence = 'content';
  }
  return found;
}

/** A field that the caller says is encoded. It is Base64, unless the search took all of it for something else. */
export function namedValue({ text }: Field, found: readonly Candidate[]): Candidate {
  const whole = found.find(({ start, end }) => end - start >= text.trim().length);
  const isHex = /^(?:[\da-f]{2})+$/i.test(text) && decodesToText(text, ALPHABETS.hex);
  const codec = whole?.codec ?? (isHex ? 'hex' : codecAsWritten(text, ALPHABETS.base64));
  return { ...declaredSpan(0, text.length), codec, declared: { codec, by: 'The path that was given' } };
}
