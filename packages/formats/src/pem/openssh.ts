import * as base64 from 'sextet/base64';
import * as latin1 from 'sextet/latin1';
import { malformed, readPart } from '../input/errors.ts';
import { filledLines } from '../input/scanning.ts';
import type { PemBlock } from './block.ts';

// A key starts with the length of its type's name, hence with three zero bytes: AAAA.
const KEY = /(?<!\S)((?:ssh|ecdsa|sk)-[\w.@-]{1,64})[ \t]+(?=AAAA)(\S+)/;

/** How many length-prefixed fields a key has, its type included (RFC 4253, 5656 and 8709). */
const FIELD_COUNTS: Record<string, number | undefined> = {
  'ssh-rsa': 3,
  'ssh-dss': 5,
  'ssh-ed25519': 2,
  'ssh-ed448': 2,
  'ecdsa-sha2-nistp256': 3,
  'ecdsa-sha2-nistp384': 3,
  'ecdsa-sha2-nistp521': 3,
  'sk-ssh-ed25519@openssh.com': 3,
  'sk-ecdsa-sha2-nistp256@openssh.com': 4,
};

/** Reads the keys in a part of the text, written as in `.pub`, `authorized_keys` and `known_hosts` files. */
export function* readKeyLines(text: string, from: number, to: number): Generator<PemBlock, void> {
  const part = text.slice(from, to);
  if (!part.includes('AAAA')) return;
  for (const { start, end } of filledLines(part)) {
    const line = part.slice(start, end);
    const match = line.startsWith('#') ? null : KEY.exec(line);
    if (!match) continue;
    const [whole, label = '', body = ''] = match;
    const offset = from + start;
    const keyEnd = match.index + whole.length;
    const bodyOffset = offset + keyEnd - body.length;
    const bytes = readPart(text, bodyOffset, offset + keyEnd, base64.decode);

    const fields = new DataView(bytes.buffer);
    if (bytes.length < 4 || latin1.decode(bytes.subarray(4, 4 + fields.getUint32(0))) !== label) {
      const hint = 'A key repeats its type inside the Base64. The line was edited or cut off.';
      throw malformed(offset + match.index, label.length, 'Key type does not match the key', hint);
    }
    if (!isWhole(fields, FIELD_COUNTS[label])) {
      const hint = 'A public key must be on one line. It was probably cut off or wrapped when it was copied.';
      throw malformed(bodyOffset, body.length, 'Key of the wrong length', hint);
    }
    const prefix = line.slice(0, match.index).trimEnd();
    const comment = line.slice(keyEnd).trimStart();
    const headers = { ...(prefix && { Prefix: prefix }), ...(comment && { Comment: comment }) };
    const place = { offset, length: line.length, bodyOffset, bodyLength: body.length };
    yield { kind: 'openssh', label, headers, bytes, ...place };
  }
}

function isWhole(fields: DataView, count: number | undefined): boolean {
  if (count === undefined) return true;
  let at = 0;
  for (let field = 0; field < count; field++) {
    if (at + 4 > fields.byteLength) return false;
    at += 4 + fields.getUint32(at);
  }
  return at === fields.byteLength;
}
