import { pem } from '@sextet/formats';
import { latin1 } from 'sextet';
import type { Finding } from '../model/finding.ts';
import { dataUrlAt } from '../text/data-url.ts';
import { findBlocks } from '../text/pem.ts';
import type { ChunkReader, Chunks } from './chunk-reader.ts';
import { InputError } from './input-error.ts';

/** A wrapper must open within this many bytes of the start. */
export const OPENING_LIMIT = 64 * 1024;

const BEGIN = '-----BEGIN ';
const END = '-----END ';
const CHECKSUM = /^\n=([A-Za-z\d+/]{4})\s*/;

export type StreamWrapper = 'data-url' | 'pem';

/** What the caller does with the parts of a text. Offsets are the reader's. */
export interface PartHandlers {
  /** Decodes the Base64 that starts at the reader's offset. */
  decode(body: Chunks, wrapper?: StreamWrapper): AsyncIterable<Uint8Array>;
  report(finding: Finding): Promise<void>;
}

/** Which wrapper a text that starts like this has, and where the Base64 in it starts. */
export function findWrapper(head: string): { wrapper: StreamWrapper; bodyStart: number } | undefined {
  const start = head.length - head.trimStart().length;
  const url = dataUrlAt(head, start);
  if (url?.isBase64) return { wrapper: 'data-url', bodyStart: start + url.text.length };
  const begin = head.indexOf(BEGIN);
  return begin < 0
    ? undefined
    : { wrapper: 'pem', bodyStart: begin + (openingOf(head.slice(begin))?.length ?? 0) };
}

/** The BEGIN line and the headers that a text starts with. A stream finds its END line only by plain hyphens. */
function openingOf(text: string): { label: string; length: number } | undefined {
  const [block] = findBlocks(text);
  if (block?.start !== 0 || !text.startsWith(`${BEGIN}${block.label}-----`)) return undefined;
  return { label: block.label, length: text.length - text.slice(block.bodyStart).trimStart().length };
}

const peekText = async (reader: ChunkReader) => latin1.decode(await reader.peek(OPENING_LIMIT));

/** Decodes the Base64 in a data URL or a PEM file. Any other text is decoded as a whole. */
export async function* unwrap(reader: ChunkReader, block: number | undefined, handlers: PartHandlers) {
  const { wrapper, bodyStart = 0 } = findWrapper(await peekText(reader)) ?? {};
  if (wrapper === 'pem') return yield* readPem(reader, block, handlers);
  if (block !== undefined && block > 1) throw noSuchBlock(block);
  if (wrapper) {
    reader.take(bodyStart);
    const message = 'Removed the data URL prefix';
    await handlers.report({ code: 'data-url-prefix', severity: 'repaired', message, layer: 0 });
  }
  yield* handlers.decode(reader.rest(), wrapper);
}

const noSuchBlock = (block: number, last?: number) =>
  new InputError({
    code: 'several-blocks',
    message: `There is no PEM block ${block}${last ? `: the last is ${last}` : ''}`,
  });

/** Moves to the next BEGIN line, and tells whether there is one. */
async function findBlock(reader: ChunkReader): Promise<boolean> {
  for await (const _ of reader.until(BEGIN));
  return (await reader.peek(BEGIN.length)).length > 0;
}

async function* readPem(reader: ChunkReader, block: number | undefined, { decode, report }: PartHandlers) {
  const errorHere = (message: string, hint: string, length = 0, code: Finding['code'] = 'malformed') =>
    new InputError({ code, message, hint, offset: reader.offset, length });

  for (let number = 1; number <= (block ?? 1); number++) {
    if (number > 1) reader.take(BEGIN.length);
    if (!(await findBlock(reader))) throw noSuchBlock(block ?? 1, number - 1);
  }
  const opening = openingOf(await peekText(reader));
  if (!opening)
    throw errorHere('Unfinished BEGIN line', 'Five plain hyphens must follow the label.', BEGIN.length);
  reader.take(opening.length);

  const { label } = opening;
  const isPgp = label.startsWith('PGP ');
  let checksum: string | undefined;
  for await (const bytes of decode(isPgp ? reader.until(END, '\n=') : reader.until(END), 'pem')) {
    if (isPgp) checksum = pem.checksum(bytes, checksum);
    yield bytes;
  }

  const [checksumLine = '', declared = checksum] = CHECKSUM.exec(await peekText(reader)) ?? [];
  if (declared !== checksum) {
    const { checksumMismatch } = await import('../repair/rules/pem.ts');
    // RFC 9580 forbids refusing a block for its checksum.
    await report({
      ...checksumMismatch,
      severity: 'warning',
      layer: 0,
      offset: reader.offset + 1,
      length: 5,
    });
  }
  reader.take(checksumLine.length);

  const closing = await peekText(reader);
  if (!closing.startsWith(END)) {
    const hint = 'The block was cut off, or its last line is damaged. Copy it again through its END line.';
    throw errorHere('Missing END line', hint);
  }
  if (!closing.startsWith(`${END}${label}-----`)) {
    const hint = 'Both lines must have the same label. Parts of two blocks may have been joined.';
    throw errorHere('END label does not match the BEGIN label', hint, END.length);
  }
  if (block === undefined && (await findBlock(reader)))
    throw errorHere('Found a second PEM block', 'Pick one of the blocks.', BEGIN.length, 'several-blocks');
  await report({ code: 'pem-armour', severity: 'repaired', message: 'Removed the PEM armour', layer: 0 });
}
