import { utf8 } from 'sextet';
import { compress } from '../compression/compress.ts';
import { sameBytes } from '../model/byte-search.ts';
import type { Input, Layer, Report } from '../model/report.ts';
import { sniffEncoding } from '../text/file-encoding.ts';
import { type FileText, readUnicode, viewOf } from '../text/file-text.ts';
import { WriteError } from './encode-like/error.ts';
import { refusalOf, writeLayer } from './encode-like/layer.ts';
import { encodeText, saveChanges } from './encode-like/save.ts';

/** What a value should decode to. A string is written in the charset of the old payload. */
export type Payload = Input;

/** A payload that is already in the form of a layer takes the place of that layer's text. */
const WHOLE_FORMS: Partial<Record<Layer['format'], RegExp>> = {
  pem: /^(?:.{0,200}\r?\n){0,20}?\s*-----BEGIN /,
  jwt: /^e[yw][\w-]+(?:\.[\w-]*){2,4}\s*$/,
  'ssh-key': /^(?:ssh|ecdsa|sk)-\S+ AAAA/,
};

/**
 * Encodes a payload through a report's layers, written as the original was: with its alphabet, padding, case,
 * wrapping, wrapper, charset and compression. The report's own payload gives the original text. Where the report
 * is not `ok`, only the outermost layer is written.
 *
 * A whole PEM text, SSH key or JWT takes the place of the old one instead of being wrapped again.
 *
 * @throws {WriteError} Where the payload is signed, or does not fit the charset.
 * @example
 * await encodeLike(await inspect('68:65:6C:6C:6F:20:74:68:65:72:65'), 'hi!') // => '68:69:21'
 */
export async function encodeLike(report: Report, payload: Payload): Promise<string> {
  let layers = layersToWrite(report);
  const unchanged = report.ok ? report.written : undefined;
  const isWhole = layers.at(-1)?.bytes.length === report.bytes.length && report.ok;
  if (unchanged !== undefined && isWhole && payload === report.text) return unchanged;
  let bytes = await payloadBytes(payload, isWhole ? report : undefined);
  const last = layers.at(-1);
  if (unchanged !== undefined && last && sameBytes(last.bytes, bytes)) return unchanged;

  if (last && WHOLE_FORMS[last.format]?.test(utf8.tryDecode(bytes).text)) layers = layers.slice(0, -1);
  const refusal = refuse(report, layers);
  if (refusal) throw refusal;
  for (let depth = layers.length - 1; depth > 0; depth--) {
    const [outer, layer] = layers.slice(depth - 1) as [Layer, Layer];
    bytes = await writeInner(layer, outer.bytes, bytes);
  }
  const [outermost] = layers;
  if (outermost) return writeLayer(outermost, originalOf(report, outermost), bytes);
  const { text, error } = utf8.tryDecode(bytes);
  if (error) throw new WriteError('unencodable', 'The value is not encoded, so it can hold only text.');
  return text;
}

/**
 * Says why `encodeLike` would refuse a new payload for this report, or undefined if it would not.
 *
 * @example
 * whyNotWritable(await inspect('aGVsbG8gd29ybGQ=')) // => undefined
 */
export function whyNotWritable(report: Report): string | undefined {
  return refuse(report, layersToWrite(report))?.message;
}

/** Of a broken value only the outermost layer is known. What seemed to be inside it may be an accident. */
function layersToWrite({ ok, layers }: Report): Layer[] {
  return ok ? layers : layers.slice(0, 1);
}

function isCompression(format: Layer['format']): format is 'gzip' | 'zlib' | 'deflate' {
  return format === 'gzip' || format === 'zlib' || format === 'deflate';
}

function refuse(report: Report, layers: readonly Layer[]): WriteError | undefined {
  for (const [depth, layer] of layers.entries()) {
    const outer = layers[depth - 1];
    if (!outer && isCompression(layer.format))
      return new WriteError(
        'unsupported',
        'The input is a compressed file, which cannot be written as text.',
      );
    const refusal = refusalOf(layer, () =>
      outer ? { written: textOf(outer.bytes).text, bytes: layer.bytes } : originalOf(report, layer),
    );
    if (refusal) return refusal;
  }
  return undefined;
}

function originalOf({ ok, written, canonical }: Report, { bytes }: Layer) {
  return { written: written ?? canonical ?? '', bytes: ok ? bytes : undefined };
}

function textOf(bytes: Uint8Array): FileText {
  const read = readUnicode(bytes);
  if (!read)
    throw new WriteError('unsupported', 'An inner layer is not Unicode text, so it cannot be written.');
  return read;
}

/** The new bytes of the layer outside `layer`, whose old bytes are `outer`. */
async function writeInner(layer: Layer, outer: Uint8Array, bytes: Uint8Array): Promise<Uint8Array> {
  if (isCompression(layer.format)) return compress(layer.format, bytes, outer);
  const read = textOf(outer);
  const text = writeLayer(layer, { written: read.text, bytes: layer.bytes }, bytes);
  return saveChanges(outer, read, [{ offset: 0, length: read.text.length, text }]);
}

/** In UTF-8 a byte order mark is a character of the report's text. In UTF-16 it is not, so it is put back. */
export async function payloadBytes(payload: Payload, like: Report | undefined): Promise<Uint8Array> {
  if (typeof payload !== 'string') return viewOf(payload) as Uint8Array;
  const label = like?.charset ?? 'utf-8';
  const bom = like !== undefined && label.startsWith('utf-16') && sniffEncoding(like.bytes).bomLength > 0;
  return encodeText(payload, label, bom);
}
