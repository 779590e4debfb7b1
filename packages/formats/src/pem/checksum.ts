import type { BinaryData } from 'sextet';
import * as base64 from 'sextet/base64';
import { viewOf } from '../input/arguments.ts';

let table: Uint32Array | undefined;

/**
 * The CRC-24 of OpenPGP armour (RFC 9580), as the four characters that follow its `=`. For data that comes
 * in pieces, pass the checksum so far as `previous`.
 *
 * @example
 * pem.checksum(utf8.encode('123456789')) // => 'Ic8C'
 */
export function checksum(bytes: BinaryData, previous = 'twTO'): string {
  table ??= Uint32Array.from({ length: 256 }, (_, byte) => {
    let crc = byte << 16;
    for (let bit = 0; bit < 8; bit++) crc = crc & 0x800000 ? (crc << 1) ^ 0x1864cfb : crc << 1;
    return crc;
  });
  const data = viewOf(bytes);
  let crc = base64.decode(previous).reduce((sum, byte) => (sum << 8) | byte, 0);
  for (let at = 0; at < data.length; at++) {
    crc = ((crc << 8) & 0xffffff) ^ (table[(crc >> 16) ^ (data[at] ?? 0)] ?? 0);
  }
  return base64.encode(Uint8Array.of(crc >> 16, crc >> 8, crc));
}
