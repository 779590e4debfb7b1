import { type Finding, sniffEncoding } from '@sextet/inspect';
import { decodeChunks, InputError, sampleFile } from '@sextet/inspect/stream';
import { type Bytes, type CodecName, codecs, latin1 } from 'sextet';
import { chosenDirection, mustDecode, notEncoded } from '../convert/convert-file.ts';
import { goInstead, startsAsDocument } from '../convert/convert-text.ts';
import { asDamagedText, excerptOf, readFileBytes } from '../convert/file-content.ts';
import { kindOf } from '../convert/file-kind.ts';
import { bytesToText } from '../convert/payload-text.ts';
import { reportOn } from '../convert/report.ts';
import { type Choice, type Conversion, settingsOf } from '../results/conversion.ts';
import { asCodecError, conclude, findingFromError, ownFinding } from '../results/findings.ts';
import { kindLabel } from '../results/labels.ts';
import { BLANK, type Result, type ShownFinding } from '../results/result.ts';
import { CODEC_LABELS, encodingCodec, isCodec, type Settings } from '../settings/settings.ts';
import { encodeOptions, streamOptions } from '../settings/to-options.ts';
import { byteSize, count, growth, number } from '../text/quantities.ts';
import { chunksOf, startOf } from './chunks.ts';
import { isStorageFull, openScratchFile, type ScratchFile } from './scratch-file.ts';

const HEAD_BYTES = 8192;

export interface Streaming {
  open: () => Promise<ScratchFile>;
  onProgress: (fraction: number) => void;
}

export const streamingTo = (name: string, onProgress: Streaming['onProgress']): Streaming => ({
  open: () => openScratchFile(name),
  onProgress,
});

const MAX_DOCUMENT = 64 * 2 ** 20;

/** A document is read whole up to a larger size than one value, since it cannot be streamed. */
export async function isWholeDocument(conversion: Conversion & { input: File }): Promise<boolean> {
  const { input: file, choice } = conversion;
  if (file.size > MAX_DOCUMENT || chosenDirection(settingsOf(conversion), choice) === 'encode') return false;
  const { text = '' } = await readFileBytes(await startOf(file, HEAD_BYTES), true);
  return startsAsDocument(text);
}

const pastDocumentLimit = (severity: 'error' | 'warning') =>
  ownFinding(
    severity,
    'too-large',
    'The document is larger than the limit of 64 MiB, so its values are not listed',
    'Split it into smaller files, and open those.',
  );

/** Converts a file piece by piece into scratch storage, in constant memory. */
export async function streamFile(
  conversion: Conversion & { input: File },
  streaming: Streaming,
): Promise<Result> {
  const { input: file, choice = {} } = conversion;
  const settings = settingsOf(conversion);
  const read = await readFileBytes(await startOf(file, HEAD_BYTES), true);
  const head = mustDecode(settings, choice) ? asDamagedText(read) : read;
  const excerpt = excerptOf(head, file.size);
  const isText = head.text !== undefined;
  if (!isText && mustDecode(settings, choice)) return { ...notEncoded(head), excerpt };

  const mayDecode = isText && chosenDirection(settings, choice) !== 'encode';
  const isDocument = mayDecode && startsAsDocument(head.text ?? '');
  const encodedIn = mayDecode ? await codecToDecode(file, settings, choice, isDocument) : undefined;
  const codec = encodedIn ?? encodingCodec(settings);
  const label = CODEC_LABELS[codec];
  const base = {
    ...BLANK,
    direction: encodedIn ? 'decode' : 'encode',
    format: codec,
    inputLabel: encodedIn ? label : kindLabel(kindOf(head.bytes ?? BLANK.bytes, isText)),
    outputLabel: encodedIn ? 'Text' : label,
    readOnly: 'This result is too large to edit here.',
    opposite:
      isText && settings.direction === 'auto' ? goInstead(encodedIn ? 'encode' : 'decode') : undefined,
    excerpt,
  } as const;

  const findings = unappliedSettings(settings, choice);
  if (isDocument && !encodedIn) findings.push(pastDocumentLimit('warning'));
  const onFinding = (finding: Finding) => void findings.push(withoutPlace(finding));
  const chunks = chunksOf(file, streaming.onProgress);
  try {
    const output = encodedIn
      ? decodeChunks(chunks, { ...streamOptions(codec, settings), onFinding })
      : encodeChunks(chunks, codec, settings);
    const blob = await store(output, await streaming.open());
    const start = await startOf(blob, HEAD_BYTES);
    const { bytes = start, text } = encodedIn ? await readFileBytes(start, true) : head;
    const kind = kindOf(bytes, text !== undefined);
    return {
      ...base,
      ...kind,
      ...conclude(encodedIn ? `Decoded ${label}` : `Encoded as ${label}`, findings),
      outputLabel: encodedIn ? kindLabel(kind) : label,
      blob,
      bytes,
      text: encodedIn ? text : latin1.decode(start),
      counts: [encodedIn ? byteSize(blob.size) : count(blob.size, 'character'), growth(file.size, blob.size)],
    };
  } catch (thrown) {
    // An error far into the file is damage to one long value, and an early one is the document's own text.
    if (thrown instanceof InputError && isDocument && (thrown.finding.offset ?? 0) < HEAD_BYTES)
      return { ...base, text: '', ...conclude('', [pastDocumentLimit('error')]) };
    if (thrown instanceof InputError)
      return { ...base, text: '', ...(await stoppedAt(thrown.finding, file)) };
    const error = isStorageFull(thrown)
      ? storageFull(codec, base.direction)
      : findingFromError(asCodecError(thrown));
    return { ...base, text: '', ...conclude('', [error]) };
  }
}

/** Undefined if the file is to be encoded. */
async function codecToDecode(
  file: File,
  settings: Settings,
  choice: Choice,
  isDocument: boolean,
): Promise<CodecName | undefined> {
  const { codec } = settings;
  const isForced = mustDecode(settings, choice);
  if (isForced && codec !== 'auto') return codec;
  const sample = await sampleFile(chunksOf(file)).catch(() => undefined);
  if (sample?.wrapper) return 'base64';
  const format = sample && (await reportOn(sample.text, { maxLayers: 1 })).layers[0]?.format;
  // A message or a log reads as escaped text, whatever is in it.
  const isAccident = isDocument && (format === 'quoted-printable' || format === 'percent');
  if (format && !isAccident && isCodec(format) && (codec === 'auto' || codec === format)) return format;
  return isForced ? 'base64' : undefined;
}

async function* encodeChunks(chunks: AsyncIterable<Bytes>, codec: CodecName, settings: Settings) {
  const encoder = codecs[codec].encoder(encodeOptions(codec, settings));
  for await (const chunk of chunks) yield encoder.push(chunk);
  yield encoder.end();
}

async function store(chunks: AsyncIterable<Uint8Array>, scratch: ScratchFile): Promise<Blob> {
  try {
    for await (const chunk of chunks) scratch.write(chunk as Bytes);
  } catch (error) {
    await scratch.close();
    throw error;
  }
  return scratch.close();
}

const withoutPlace = ({ severity, code, message, hint }: Finding) =>
  ownFinding(severity, code, message, hint);

/** The error, with an excerpt of the file around it. */
async function stoppedAt(finding: Finding, file: File) {
  const { offset, length = 1 } = finding;
  const error = withoutPlace(finding);
  if (offset === undefined) return conclude('', [error]);
  const { encoding } = sniffEncoding(await startOf(file, HEAD_BYTES));
  const width = encoding === 'utf-8' ? 1 : 2;
  const at = Math.floor(offset / width);
  const first = Math.max(0, at - 200);
  const bytes = await startOf(file.slice(first * width), 1000 * width);
  const { text } = await bytesToText(bytes, width === 1 ? 'latin1' : encoding, 'replace');
  const places = [{ start: at, end: at + Math.ceil(length / width) }];
  return {
    ...conclude('', [{ ...error, places, position: `byte offset ${number(offset)}` }]),
    excerpt: {
      text,
      start: first,
      isText: true,
      label: `Excerpt: from byte offset ${number(first * width)}`,
    },
  };
}

function unappliedSettings(
  { charset, bom, lineByLine, inputAs }: Settings,
  { like }: Choice,
): ShownFinding[] {
  if (like)
    return [
      ownFinding(
        'warning',
        'layer-left-out',
        'Only the outermost layer was encoded again',
        'The others are too large to make here.',
      ),
    ];
  if (charset === 'auto' && bom === 'keep' && !lineByLine && inputAs === 'text') return [];
  const hint =
    'A file this large is converted whole and as bytes: charset, BOM, hex input and line by line do not apply.';
  return [ownFinding('warning', 'streamed', 'The text settings were not applied', hint)];
}

function storageFull(codec: CodecName, direction: string): ShownFinding {
  const command = `sextet ${direction}${codec === 'base64' ? '' : ` -c ${codec}`}`;
  const hint = `A large result is kept in the browser's storage until you download it. Free some disk space, leave private browsing, or run \`${command}\` on the file.`;
  return ownFinding('error', 'storage-full', 'The browser ran out of storage for the result', hint);
}
