import type { Finding } from '@sextet/inspect';
import {
  ChunkReader,
  decodeChunks,
  decodeRawChunks,
  decodeValue,
  type ReadOptions,
} from '@sextet/inspect/stream';
import { codecs } from 'sextet';
import type { Arguments } from '../arguments/flags.ts';
import type { InputSource } from '../io/input.ts';
import { inputFailure } from '../model/failure.ts';
import { CHUNK_SIZE, REPAIR_LIMIT } from '../model/limits.ts';
import type { Notice } from '../model/notice.ts';
import { describeFinding, isRemarkable } from '../report/findings.ts';
import { withPlacedErrors } from '../report/placed-errors.ts';
import { tell } from '../terminal/messages.ts';
import { LineTracker } from '../text/line-tracker.ts';

type DecodeOptions = ReadOptions & Pick<Arguments, 'standsIn'>;

/** Decodes the input as one value: with repairs if it is short enough, and as a stream otherwise. */
export async function* decodeInput(input: InputSource, options: DecodeOptions): AsyncGenerator<Uint8Array> {
  let rest = input;
  if (!options.mode && (input.size ?? 0) <= REPAIR_LIMIT) {
    const reader = new ChunkReader(input.read());
    const head = await reader.peek(REPAIR_LIMIT + 1);
    if (head.length <= REPAIR_LIMIT) return yield await decodeWhole(head, options, (_, told) => tell(told()));
    rest = { ...input, read: () => asBuffers(reader.rest()) };
  }

  const onFinding = async (found: Finding) => {
    const finding = worthTelling(found, options);
    if (finding) await tell(describeFinding(finding));
  };
  const outputBuffer = Buffer.allocUnsafeSlow(
    codecs[options.codec ?? 'base64'].maxDecodedLength(CHUNK_SIZE + 8),
  );
  const decode = options.mode ? decodeRawChunks : decodeChunks;
  yield* withPlacedErrors(rest, (chunks) => decode(chunks, { ...options, outputBuffer, onFinding }));
}

/** The reader searches a Buffer several times as fast as a plain array. */
async function* asBuffers(chunks: AsyncIterable<Uint8Array>) {
  for await (const { buffer, byteOffset, length } of chunks) yield Buffer.from(buffer, byteOffset, length);
}

/** Decodes text that is held in memory. `note` gets each finding but the error, which is thrown. */
export async function decodeWhole(
  text: Uint8Array,
  options: DecodeOptions,
  note: (code: string, describe: () => Notice) => Promise<void>,
): Promise<Uint8Array> {
  const { bytes, findings } = await decodeValue(text, options);
  if (findings.length === 0) return bytes;
  const lines = LineTracker.of(text);
  const error = findings.find(({ severity }) => severity === 'error');
  const told = options.standsIn
    ? (await import('./document-warning.ts')).withDocumentWarning(findings)
    : findings;
  for (const found of told) {
    const finding = found !== error && worthTelling(found, options);
    if (finding) await note(finding.code, () => describeFinding(finding, lines));
  }
  if (error) throw inputFailure(describeFinding(error, lines));
  return bytes;
}

function worthTelling(finding: Finding, { foreign, codec }: ReadOptions): Finding | undefined {
  const isOtherAlphabet = finding.code === 'other-alphabet' || finding.code === 'mixed-alphabets';
  if (!isOtherAlphabet || foreign !== 'ignore') return isRemarkable(finding) ? finding : undefined;
  const others = codec === 'base64url' ? '"+" and "/"' : '"-" and "_"';
  return {
    ...finding,
    severity: 'warning',
    message: `Read ${others} as data of the other Base64 alphabet, and did not skip them`,
    hint: 'If they are garbage, the result is wrong. To skip them, add --mode forgiving.',
  };
}
