import * as utf16be from 'sextet/utf16be';
import { loadDecoders } from '../charset/decoders.ts';
import { resolve } from '../charset/labels.ts';
import type { CharsetDecodeOptions, CharsetDecoder } from '../charset/types.ts';
import { choice } from '../input/arguments.ts';
import { malformed, mapError } from '../input/errors.ts';
import { type EncodedWord, parse } from './parse.ts';

interface WordCharset {
  name: string;
  createDecoder(options: CharsetDecodeOptions): CharsetDecoder;
}

/** Words of one charset with only white space between them, whose bytes are read as one text. */
interface WordRun {
  charset: WordCharset;
  words: [EncodedWord, ...EncodedWord[]];
  /** The plain text before the first word. */
  before: string;
}

const FOLD = /\r?\n(?=[ \t])/g;
const ONLY_SPACE = /^[ \t\r\n]*$/;

/**
 * Decodes a mail header: its RFC 2047 encoded words become text, and its folded lines are joined.
 * A character that is split between two words is put together again.
 *
 * @throws {CodecError} If a word is invalid, names an unknown charset or, unless `errors` is `'replace'`,
 * holds bytes that are not valid in its charset.
 * @example
 * await encodedWord.decode('=?UTF-8?B?TWVuww==?= =?UTF-8?Q?=BC?=') // => 'Menü'
 */
export async function decode(
  header: string,
  options?: Pick<CharsetDecodeOptions, 'errors'>,
): Promise<string> {
  const errors = choice('errors', options?.errors, ['throw', 'replace']);
  const charsets = new Map<string, WordCharset>();
  let text = '';
  let at = 0;
  let run: WordRun | undefined;
  for (const word of parse(header)) {
    const label = word.charset.toLowerCase();
    const charset = charsets.get(label) ?? (await loadCharset(word));
    charsets.set(label, charset);
    const between = header.slice(at, word.offset);
    const adjacent = run !== undefined && ONLY_SPACE.test(between);
    if (adjacent && run?.charset.name === charset.name && !startsAfresh(word, charset.name)) {
      run.words.push(word);
    } else {
      if (run) text += readRun(run, errors);
      run = { charset, words: [word], before: adjacent ? '' : between };
    }
    at = word.offset + word.length;
  }
  return text + (run ? readRun(run, errors) : '') + header.slice(at).replace(FOLD, '');
}

async function loadCharset(word: EncodedWord): Promise<WordCharset> {
  const name = await resolve(word.charset);
  if (name) return { name, createDecoder: await loadDecoders(name) };
  const hint = 'Only the charsets of the Encoding standard can be read, such as UTF-8 and ISO-8859-1.';
  throw malformed(word.offset + 2, word.charset.length, 'Unknown charset', hint);
}

function readRun({ charset, words, before }: WordRun, errors: CharsetDecodeOptions['errors']): string {
  // The label utf-16 leaves the byte order to the BOM.
  const swapped = charset.name === 'utf-16le' && startsWith(words[0], 0xfe, 0xff);
  const create = swapped ? utf16be.decoder : charset.createDecoder;
  const decoder = create({ errors, bom: charset.name === 'utf-8' ? 'keep' : 'strip' });
  const pieces = words.map((word, index) =>
    inWord(word, () => decoder.push(word.bytes) + (index === words.length - 1 ? decoder.end() : '')),
  );
  return before.replace(FOLD, '') + pieces.join('');
}

/** A word that starts with a BOM or an ISO-2022-JP escape must be decoded apart from the word before it. */
function startsAfresh(word: EncodedWord, name: string): boolean {
  if (name === 'iso-2022-jp') return startsWith(word, 0x1b);
  return name.startsWith('utf-16') && (startsWith(word, 0xff, 0xfe) || startsWith(word, 0xfe, 0xff));
}

function startsWith({ bytes }: EncodedWord, ...start: number[]): boolean {
  return start.every((byte, index) => bytes[index] === byte);
}

function inWord(word: EncodedWord, read: () => string): string {
  return mapError(read, () => ({
    offset: word.offset,
    length: word.length,
    hint: 'The word is not in the charset that it names, or a word next to it is missing.',
  }));
}
