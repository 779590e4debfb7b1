import { hexDump } from '@sextet/formats';
import { sameBytes } from '../../model/byte-search.ts';
import type { LayerDetails } from '../../model/report.ts';
import { findBlocks } from '../../text/pem.ts';
import { type Original, writeAlphabet } from './alphabet.ts';
import { WriteError } from './error.ts';
import { writePercent } from './escaped.ts';

const PEM_WIDTH = 64;

/** Writes the part of the original between two offsets, and keeps the rest. */
function within(original: Original, start: number, end: number, write: (body: Original) => string): string {
  const { written } = original;
  return (
    written.slice(0, start) + write({ ...original, written: written.slice(start, end) }) + written.slice(end)
  );
}

/** Each of these formats asks for the standard alphabet and padding, also where the old value lacked them. */
const writeStandard = (body: Original, bytes: Uint8Array, width = 0) =>
  writeAlphabet('base64', body, bytes, { width, isStandard: true });

function endOf(pattern: RegExp, text: string): number {
  const match = pattern.exec(text);
  return match ? match.index + match[0].length : 0;
}

export function writeDataUrl(original: Original, bytes: Uint8Array): string {
  const { written } = original;
  const start = endOf(/data(?::|%3A).*?(?:,|%2C)/i, written);
  return within(original, start, written.length, (body) =>
    /base64\s*(?:,|%2C)$/i.test(written.slice(0, start))
      ? writeStandard(body, bytes)
      : writePercent(body, bytes, '%#'),
  );
}

export function writeBasicAuth(original: Original, bytes: Uint8Array): string {
  const start = endOf(/basic(?:\s|%20)+/i, original.written);
  return within(original, start, original.written.length, (body) => writeStandard(body, bytes));
}

export function writeSshKey(original: Original, bytes: Uint8Array): string {
  const start = endOf(/(?:ssh|ecdsa|sk)-\S+[ \t]+(?=AAAA)/, original.written);
  const end = start + original.written.slice(start).search(/[ \t]|$/);
  return within(original, start, end, (body) => writeStandard(body, bytes));
}

/** Writes the block that the layer's bytes came from. Its headers and the other blocks stay. */
export function writePem(original: Original, { blocks }: LayerDetails['pem'], bytes: Uint8Array): string {
  const { written, bytes: old } = original;
  const index = old ? blocks.findIndex((block) => sameBytes(block.bytes, old)) : 0;
  const block = findBlocks(written)[Math.max(0, index)];
  if (!block || block.problem === 'no-begin' || block.problem === 'no-end')
    throw new WriteError(
      'unsupported',
      'The PEM block has lost its BEGIN or END line. Give a whole new block instead.',
    );
  // The line break after the last header belongs to the body's layout.
  const start = written.slice(0, block.bodyStart).trimEnd().length;
  // The checksum of PGP armour is optional, and the old one would be wrong.
  const checksum = /\r?\n[ \t]*=[\w+/]{4}(?=\s*$)/;
  return within(original, start, block.closing, (body) =>
    writeStandard({ ...body, written: body.written.replace(checksum, '') }, bytes, PEM_WIDTH),
  );
}

/** The bytes in a row of an `xxd` dump. Undefined for any other dump, since Sextet writes only that one. */
export function xxdColumns({ written, bytes }: Original): number | undefined {
  const columns = Number.parseInt(/\n([\da-f]{8}):/.exec(written)?.[1] ?? '10', 16);
  if (!bytes || columns < 1 || columns > 256) return undefined;
  const [row = ''] = written.split(/\r?\n/, 1);
  return hexDump.format(bytes.subarray(0, columns), { columns }).trimEnd() === row.trimEnd()
    ? columns
    : undefined;
}

export function writeXxd(original: Original, bytes: Uint8Array): string {
  const { written } = original;
  const dump = hexDump.format(bytes, { columns: xxdColumns(original) });
  const ended = written.endsWith('\n') ? dump : dump.slice(0, -1);
  return written.includes('\r\n') ? ended.replaceAll('\n', '\r\n') : ended;
}
