import { dataUrl } from '@sextet/formats';
import { ChunkReader, type Chunks } from '@sextet/inspect/stream';
import type { CodecName } from 'sextet';
import { lineEnding } from '../arguments/codec-options.ts';
import type { Flags } from '../arguments/flags.ts';
import { usageFailure } from '../model/failure.ts';
import { REPAIR_LIMIT } from '../model/limits.ts';
import type { Encoding } from './encoding.ts';

/** Puts the start of a data URL before what `body` writes. `charset` is what the payload was converted to. */
export function asDataUrl(body: Encoding, codec: CodecName, flags: Flags, charset?: string): Encoding {
  const encoding = codec === 'percent' ? 'percent' : 'base64';
  const prefixFor = (mediaType: string) => dataUrl.format('', { mediaType, encoding });

  const given = flags['media-type'];
  try {
    if (given !== undefined) prefixFor(given);
  } catch (error) {
    throw usageFailure(`Cannot use the media type "${given}"`, (error as Error).message);
  }

  function prefix(head: Uint8Array): Buffer {
    let type = given ?? detectedType(head);
    if (charset && given === undefined)
      type = type.replace(/;.*/, '').replace('application/octet-stream', 'text/plain');
    if (charset && !/;\s*charset=/i.test(type)) type += `;charset=${charset}`;
    return Buffer.from(prefixFor(type));
  }

  return {
    async *stream(payload: Chunks) {
      const reader = new ChunkReader(payload);
      const head = await reader.peek(REPAIR_LIMIT);
      yield prefix(head);
      yield* body.stream(reader.rest());
      if (head.length === 0 && !flags['no-newline']) yield Buffer.from(lineEnding(flags));
    },
    value: (payload) =>
      payload.length > 0 ? Buffer.concat([prefix(payload), body.value(payload)]) : payload,
  };
}

function detectedType(head: Uint8Array): string {
  const url = dataUrl.format(head);
  return url.slice('data:'.length, url.indexOf(';base64,'));
}
