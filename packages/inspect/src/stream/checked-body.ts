import { CodecError, hasAlphabet, latin1 } from 'sextet';
import type { Finding } from '../model/finding.ts';
import { placed, Tally } from '../model/tally.ts';
import { grouped } from '../model/wording.ts';
import { findCutOff } from '../payload/cut-off.ts';
import { AlphabetWatch, SpaceWatch, usesOwnAlphabet } from './base64-watch.ts';
import { concat, LastBytes } from './bytes.ts';
import { ChunkReader, type Chunks } from './chunk-reader.ts';
import { decodeValue } from './decode-value.ts';
import { checkEnd, checkStart, NO_REPAIRS, SAMPLE_LENGTH } from './end-checks.ts';
import { findingOf, InputError } from './input-error.ts';
import { checkingJoinedPadding } from './joined-padding.ts';
import { decoderWithLineBreaks } from './line-breaks.ts';
import { codecName, codecOf, isBase64, type ReadOptions } from './options.ts';

/** How much of a file's start and end `findCutOff` needs. */
const FILE_START = 8;
const FILE_END = 66_000;

/**
 * Decodes text that has no wrapper, to the bytes that `repair` would give or to an error. It returns the
 * other findings.
 */
export async function* decodeChecked(
  chunks: Chunks,
  options: ReadOptions,
): AsyncGenerator<Uint8Array, Finding[]> {
  const body = new ChunkReader(chunks);
  const head = await body.peek(SAMPLE_LENGTH);
  if (head.length < SAMPLE_LENGTH) {
    const { bytes, findings } = await decodeValue(head, options);
    const error = findings.find(({ severity }) => severity === 'error');
    if (error) throw new InputError(error);
    yield bytes;
    return findings;
  }

  const start = new Uint8Array(head);
  const rules = tolerantRules(head, options);
  const newDecoder = () => checkingJoinedPadding(decoderWithLineBreaks(rules), codecOf(options));
  const warning = await checkStart(head, options, newDecoder);

  const joins = new Tally();
  const decoder = checkingJoinedPadding(
    decoderWithLineBreaks({ ...rules, outputBuffer: options.outputBuffer }),
    codecOf(options),
    (offset) => joins.add({ offset, length: 1 }),
  );
  const alphabets = rules.alphabet === 'either' ? new AlphabetWatch(codecName(options)) : undefined;
  const spaces = isBase64(options) && options.foreign !== 'ignore' ? new SpaceWatch() : undefined;
  const [text, decoded] = [new LastBytes(SAMPLE_LENGTH), new LastBytes(FILE_END)];
  let first = new Uint8Array();
  function remember(bytes: Uint8Array): Uint8Array {
    if (first.length < FILE_START) first = concat([first, bytes.subarray(0, FILE_START)]);
    decoded.add(bytes);
    return bytes;
  }

  try {
    for await (const chunk of body.rest()) {
      const bytes = decoder.push(chunk);
      alphabets?.add(chunk);
      spaces?.add(chunk);
      text.add(chunk);
      yield remember(bytes);
    }
    yield remember(decoder.end());
  } catch (error) {
    if (!(error instanceof CodecError) || error.code !== 'invalid-character') throw error;
    const file = (await import('../repair/mistaken-codec.ts')).alreadyDecoded(start, codecName(options));
    throw new InputError(file ?? { ...findingOf(error), hint: `${NO_REPAIRS} ${error.hint}` });
  }

  const end = { text: text.bytes, offset: body.offset - text.bytes.length, decoded: decoded.bytes };
  const ending = await checkEnd(end, options, newDecoder);
  return [
    // One about all of the sample is about all of the text.
    warning && (warning.length ?? 0) > SAMPLE_LENGTH / 2
      ? { ...warning, offset: undefined, length: undefined }
      : warning,
    alphabets?.finding(),
    joinedPieces(joins),
    ...ending.filter(({ code }) => code !== 'joined-pieces'),
    findCutOff(first, decoded.bytes),
  ].filter((finding) => finding !== undefined);
}

/** The codec's own options that come closest to `repair`. */
function tolerantRules(head: Uint8Array, options: ReadOptions): ReadOptions {
  const { codec, foreign, flavor } = options;
  if (!hasAlphabet(codecName(options))) return { codec, flavor, mode: 'forgiving' };
  if (isBase64(options)) {
    // Next to the codec's own alphabet, characters of the other one are foreign.
    const skipsOther = foreign === 'ignore' && usesOwnAlphabet(head, codecName(options));
    return { codec, foreign, alphabet: skipsOther ? 'own' : 'either', mode: 'lenient' };
  }
  const delimiters = codec === 'ascii85' && /^\s*<~/.test(latin1.decode(head));
  return { codec, foreign, delimiters, mode: 'lenient' };
}

function joinedPieces({ spots, count }: Tally): Finding | undefined {
  if (count === 0) return;
  return {
    code: 'joined-pieces',
    severity: 'repaired',
    message: `Decoded ${grouped(count + 1)} joined pieces one by one`,
    hint: 'Each was encoded and padded on its own. Many decoders stop at the first "=" and drop the rest.',
    layer: 0,
    ...placed(spots, count),
  };
}
