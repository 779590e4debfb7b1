import { type CodecName, codecs, type Decoder, type Encoder, latin1 } from 'sextet';
import { settingsOf } from '../convert/convert.ts';
import { plan } from '../convert/direction.ts';
import { notEncoded } from '../convert/either-direction.ts';
import { excerptOf, readFileBytes } from '../convert/file-content.ts';
import { kindLabel, kindOf } from '../convert/file-kind.ts';
import { bytesToText } from '../convert/payload-text.ts';
import { asCodecError, conclude, findingFromError, ownFinding } from '../results/findings.ts';
import { BLANK, type Conversion, type Result, type ShownFinding } from '../results/result.ts';
import { CODEC_LABELS, encodingCodec, isCodec, type Settings } from '../settings/settings.ts';
import { encodeOptions } from '../settings/to-options.ts';
import { byteSize, count, growth, number } from '../text/quantities.ts';
import { chunksOf, startOf } from './chunks.ts';
import { type LargeText, largeTextDecoder, openLargeText } from './large-text.ts';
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

/** Converts a file piece by piece into scratch storage, in constant memory. */
export async function streamFile(
  conversion: Conversion & { input: File },
  streaming: Streaming,
): Promise<Result> {
  const { input: file, choice = {} } = conversion;
  const settings = settingsOf(conversion);
  const head = await readFileBytes(await startOf(file, HEAD_BYTES), true);
  const excerpt = excerptOf(head, file.size);
  if (head.text === undefined && settings.direction === 'decode')
    return { ...notEncoded(head, settings), excerpt };

  const text =
    head.text !== undefined && settings.direction !== 'encode' ? await openLargeText(file) : undefined;
  const { format, readings } = text?.isWrapped
    ? { format: 'base64' as const, readings: [] }
    : text
      ? await plan(text.sample, settings, choice)
      : { format: undefined, readings: [] };
  const source = format && isCodec(format) ? text : undefined;
  const isDecoding = source !== undefined || settings.direction === 'decode';
  const codec = format && isCodec(format) ? format : encodingCodec(settings);
  const label = CODEC_LABELS[codec];
  const base = {
    ...BLANK,
    direction: isDecoding ? 'decode' : 'encode',
    format: codec,
    formatLabel: label,
    excerpt,
    readings,
  } as const;

  try {
    const blob =
      isDecoding && text
        ? await pump(text.body, await largeTextDecoder(text, codec, settings), streaming)
        : await pump(file, codecs[codec].encoder(encodeOptions(codec, settings)), streaming);
    const outcome = conclude(
      isDecoding ? `Decoded ${label}` : `Encoded as ${label}`,
      unappliedSettings(settings),
    );
    const start = await startOf(blob, HEAD_BYTES);
    const payload = isDecoding ? await readFileBytes(start, true) : head;
    const kind = kindOf(payload.bytes ?? start, payload.text !== undefined);
    const counts = isDecoding ? [byteSize(blob.size), kindLabel(kind)] : [count(blob.size, 'character')];
    const output = isDecoding ? payload.text : latin1.decode(start);
    return {
      ...base,
      ...kind,
      ...outcome,
      blob,
      bytes: payload.bytes ?? start,
      text: output,
      counts: [...counts, growth(file.size, blob.size)],
    };
  } catch (thrown) {
    if (isStorageFull(thrown))
      return { ...base, ...conclude('', [storageFull(codec, isDecoding)]), text: '' };
    const fault = findingFromError(asCodecError(thrown));
    if (!isDecoding || !text || fault.code === 'too-large')
      return { ...base, ...conclude('', [fault]), text: '' };
    const around = await excerptAround(text, asCodecError(thrown).offset);
    return { ...base, ...conclude('', [{ ...fault, ...around.place }]), text: '', excerpt: around.excerpt };
  }
}

async function pump(
  input: Blob,
  converter: Encoder | Decoder,
  { open, onProgress }: Streaming,
): Promise<Blob> {
  const scratch = await open();
  try {
    let read = 0;
    for await (const chunk of chunksOf(input)) {
      scratch.write(converter.push(chunk));
      read += chunk.length;
      onProgress(read / input.size);
    }
    scratch.write(converter.end());
  } catch (error) {
    await scratch.close();
    throw error;
  }
  return scratch.close();
}

async function excerptAround({ body, start, width, encoding }: LargeText, offset: number) {
  const first = Math.max(0, offset - 200);
  const bytes = await startOf(body.slice(first * width), 1000 * width);
  const { text } = await bytesToText(bytes, width === 1 ? 'latin1' : encoding, 'replace');
  const label = `Excerpt: from byte offset ${number(start + first * width)}`;
  return {
    excerpt: { text, start: first, isText: true, label },
    place: {
      places: [{ start: offset, end: offset + 1 }],
      position: `byte offset ${number(start + offset * width)}`,
    },
  };
}

function unappliedSettings({ charset, bom, lineByLine, inputAs }: Settings): ShownFinding[] {
  if (charset === 'auto' && bom === 'keep' && !lineByLine && inputAs === 'text') return [];
  const hint =
    'A file this large is converted whole and as bytes: charset, BOM, hex input and line by line do not apply.';
  return [ownFinding('warning', 'streamed', 'The text settings were not applied', hint)];
}

function storageFull(codec: CodecName, isDecoding: boolean): ShownFinding {
  const command = `sextet ${isDecoding ? 'decode' : 'encode'}${codec === 'base64' ? '' : ` -c ${codec}`}`;
  const hint = `A large result is kept in the browser's storage until you download it. Free some disk space, leave private browsing, or run \`${command}\` on the file.`;
  return ownFinding('error', 'storage-full', 'The browser ran out of storage for the result', hint);
}
