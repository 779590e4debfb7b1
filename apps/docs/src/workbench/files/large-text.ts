import { repair, sniffEncoding } from '@sextet/inspect';
import { CodecError, type CodecName, codecs, type Decoder, utf16be, utf16le } from 'sextet';
import { bytesToText } from '../convert/payload-text.ts';
import type { Settings } from '../settings/settings.ts';
import { decodeOptions } from '../settings/to-options.ts';
import { startOf } from './chunks.ts';

const SAMPLE_BYTES = 64 * 1024;
const TAIL_BYTES = 512;
/** Whole groups in every codec. */
const ALIGNED_SYMBOLS = 40;
const OPENING = /^\s*(?:data:[^,]{0,500};base64,|-----BEGIN [^\r\n]+-----\r?\n)/i;
const CLOSING = /-----END [^\r\n]+-----\s*$/;
const LENIENT_REPAIRS = [
  'other-alphabet',
  'mixed-alphabets',
  'missing-padding',
  'joined-pieces',
  'whitespace',
  'symbol-spelling',
];
const NO_REPAIRS = 'A file this large is decoded as a stream, without repairs.';

/** The encoded text in a large file, less its BOM and any data URL or PEM wrapper. */
export interface LargeText {
  body: Blob;
  /** Where `body` starts in the file, in bytes. */
  start: number;
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be';
  /** Bytes to a character. */
  width: number;
  isWrapped: boolean;
  /** The start of the body, cut between groups. */
  sample: string;
}

export async function openLargeText(file: Blob): Promise<LargeText> {
  const head = await startOf(file, SAMPLE_BYTES);
  const { encoding, bomLength } = sniffEncoding(head);
  const width = encoding === 'utf-8' ? 1 : 2;
  const read = async (bytes: Uint8Array) =>
    (await bytesToText(bytes, width === 1 ? 'latin1' : encoding, 'replace')).text;
  const text = await read(head.subarray(bomLength));
  const opening = OPENING.exec(text)?.[0].length ?? 0;
  const closing =
    opening &&
    (CLOSING.exec(await read(await startOf(file.slice(-TAIL_BYTES), TAIL_BYTES)))?.[0].length ?? 0);

  const rest = text.slice(opening);
  let end = rest.length;
  for (let spare = rest.replace(/\s/g, '').length % ALIGNED_SYMBOLS; spare > 0; end--) {
    if (/\S/.test(rest.charAt(end - 1))) spare--;
  }
  const start = bomLength + opening * width;
  const body = file.slice(start, file.size - closing * width);
  return { body, start, encoding, width, isWrapped: opening > 0, sample: rest.slice(0, end) };
}

/** A decoder for the body's bytes. Its faults count characters from the start of the body. */
export async function largeTextDecoder(
  source: LargeText,
  codec: CodecName,
  settings: Settings,
): Promise<Decoder> {
  const options = decodeOptions(codec, settings);
  const isRepairing = settings.rules === 'repair';
  if (source.isWrapped) options.whitespace = 'ignore';
  // Stray bits at the end are the only sign that a stream was cut short.
  if (isRepairing) options.trailingBits = 'reject';
  if (isRepairing) await refuseDamage(source.sample, codec);

  const decoder = codecs[codec].decoder(options);
  const watch = isRepairing && codec === 'base64' ? spaceWatcher() : () => {};
  const text = { 'utf-8': undefined, 'utf-16le': utf16le, 'utf-16be': utf16be }[source.encoding]?.decoder({
    errors: 'replace',
  });
  return {
    push(bytes: Uint8Array) {
      const chunk = text?.push(bytes) ?? bytes;
      const decoded = decoder.push(chunk);
      watch(chunk);
      return decoded;
    },
    end() {
      const rest = text?.end();
      if (rest) decoder.push(rest);
      return decoder.end();
    },
  };
}

/** The lenient mode would take a title line of letters for data. */
async function refuseDamage(sample: string, codec: CodecName): Promise<void> {
  const { findings } = await repair(sample, { codec });
  const damage = findings.find(
    ({ severity, code }) => severity === 'repaired' && !LENIENT_REPAIRS.includes(code),
  );
  if (!damage) return;
  const hint = `${NO_REPAIRS} In a smaller file the repair would be: ${damage.message}.`;
  throw new CodecError({
    code: 'malformed',
    offset: damage.offset ?? 0,
    reason: 'The text needs a repair',
    hint,
  });
}

/** Refuses a space between two symbols: it may once have been a `+`, and skipping it would shift every later byte. */
function spaceWatcher(): (chunk: string | Uint8Array) => void {
  let offset = 0;
  let last: 'break' | 'symbol' | 'space' = 'break';
  return (chunk) => {
    const unit =
      typeof chunk === 'string' ? (at: number) => chunk.charCodeAt(at) : (at: number) => chunk[at] ?? 0;
    const hasSpace =
      last === 'space' || (typeof chunk === 'string' ? chunk.includes(' ') : chunk.includes(0x20));
    for (let at = hasSpace ? 0 : Math.max(0, chunk.length - 1); at < chunk.length; at++) {
      const code = unit(at);
      if (code > 0x20 && last === 'space') {
        const hint = `${NO_REPAIRS} If the spaces only group the symbols, choose the lenient rules.`;
        throw new CodecError({
          code: 'invalid-character',
          offset: offset + at - 1,
          reason: 'A space inside a line',
          hint,
        });
      }
      if (code !== 0x20) last = code > 0x20 ? 'symbol' : 'break';
      else if (last === 'symbol') last = 'space';
    }
    offset += chunk.length;
  };
}
