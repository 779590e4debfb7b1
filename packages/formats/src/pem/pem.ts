import type { BinaryData } from 'sextet';
import * as base64 from 'sextet/base64';
import { assertString, bytesOf, choice } from '../input/arguments.ts';
import { malformed } from '../input/errors.ts';
import { findBoundary, readBlock } from './armour.ts';
import type { PemBlock, PemParseOptions } from './block.ts';
import { checksum } from './checksum.ts';
import { readKeyLines } from './openssh.ts';

export { checksum };

const LABEL = /^[ -~]{0,100}$/;

/**
 * Reads every PEM block, OpenPGP armoured block and OpenSSH public key line in a text, in order.
 * Other text around them is passed over.
 *
 * @throws {CodecError} If there is none, or at the first invalid Base64, unmatched label or wrong checksum.
 * @example
 * pem.parse('-----BEGIN DATA-----\naGk=\n-----END DATA-----')[0].label // => 'DATA'
 */
export function parse(text: string, options?: PemParseOptions): PemBlock[] {
  assertString(text);
  const wrongChecksum = choice('wrongChecksum', options?.wrongChecksum, ['throw', 'report']);
  const blocks: PemBlock[] = [];
  for (let at = 0; ; ) {
    const begin = findBoundary(text, at);
    for (const key of readKeyLines(text, at, begin?.start ?? text.length)) blocks.push(key);
    if (!begin) break;
    const block = readBlock(text, begin, wrongChecksum);
    blocks.push(block);
    at = block.offset + block.length;
  }
  if (blocks.length > 0) return blocks;
  throw malformed(
    0,
    Math.min(1, text.length),
    'Expected a PEM block or an OpenSSH public key',
    'A block starts with a line like -----BEGIN CERTIFICATE-----, with five plain hyphens on each side.',
  );
}

/**
 * Writes one block in lines of 64, with a final newline. A label that starts with `PGP` also gets
 * OpenPGP's blank line and checksum.
 *
 * @throws {RangeError} If RFC 7468 does not allow the label.
 * @example
 * pem.format('DATA', 'hi') // => '-----BEGIN DATA-----\naGk=\n-----END DATA-----\n'
 */
export function format(label: string, data: BinaryData | string): string {
  assertString(label, 'label');
  if (!LABEL.test(label) || /^[- ]|[- ]{2}|[- ]$/.test(label)) {
    throw new RangeError(
      'A label is up to 100 printable ASCII characters, with single spaces or hyphens only between words.',
    );
  }
  const bytes = bytesOf(data);
  const lines = bytes.length > 0 ? `${base64.encode(bytes, base64.PEM)}\n` : '';
  const body = label.startsWith('PGP ') ? `\n${lines}=${checksum(bytes)}\n` : lines;
  return `-----BEGIN ${label}-----\n${body}-----END ${label}-----\n`;
}
