import * as base64 from 'sextet/base64';
import { quoteJson } from '../text/escape.ts';

/** A multiple of three, so that the pieces of Base64 join without padding. */
const PIECE = 3 * 2 ** 18;

/**
 * Writes JSON with bytes as Base64 and big integers as numbers, neither of which `JSON.stringify`
 * does. It comes in pieces, as a large report is longer than the longest string.
 */
function* jsonPieces(value: unknown, indent: string): Generator<string> {
  if (value instanceof Uint8Array || typeof value === 'string') {
    yield '"';
    for (let at = 0; at < value.length; at += PIECE) {
      yield typeof value === 'string'
        ? quoteJson(value.slice(at, at + PIECE)).slice(1, -1)
        : base64.encode(value.subarray(at, at + PIECE));
    }
    yield '"';
  } else if (typeof value !== 'object' || value === null || value instanceof Date) {
    yield typeof value === 'bigint' ? String(value) : JSON.stringify(value);
  } else {
    const isList = Array.isArray(value);
    const entries = Object.entries(value).filter(([, member]) => member !== undefined);
    const inner = indent && `${indent}  `;
    yield isList ? '[' : '{';
    for (const [index, [key, member]] of entries.entries()) {
      yield `${index > 0 ? ',' : ''}${inner}${isList ? '' : `${quoteJson(key)}:${inner && ' '}`}`;
      yield* jsonPieces(member, inner);
    }
    yield `${entries.length > 0 ? indent : ''}${isList ? ']' : '}'}`;
  }
}

export function* jsonChunks(value: unknown, { oneLine = false } = {}): Generator<Uint8Array> {
  let pending = '';
  for (const piece of jsonPieces(value, oneLine ? '' : '\n')) {
    pending += piece;
    if (pending.length < PIECE) continue;
    yield Buffer.from(pending);
    pending = '';
  }
  yield Buffer.from(`${pending}\n`);
}
