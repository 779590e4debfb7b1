import { describeValue } from './describe-value.ts';
import type { Answer } from './messages.ts';

const MAX_LENGTH = 2 ** 16;

const isByte = (item: unknown) => Number.isInteger(item) && (item as number) >= 0 && (item as number) < 256;

function bytesOf(value: unknown): Uint8Array | undefined {
  if (value instanceof ArrayBuffer) return new Uint8Array(value);
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return Array.isArray(value) && value.every(isByte) ? Uint8Array.from(value) : undefined;
}

function answerFor(value: unknown): Answer {
  if (value === null) return { refusal: 'it returned null' };
  const data = typeof value === 'string' ? value : bytesOf(value);
  if (data === undefined) {
    return {
      failure: `it returned ${describeValue(value).slice(0, 80)}, which is neither bytes nor a string`,
    };
  }
  if (data.length > MAX_LENGTH) return { failure: `it returned ${data.length} bytes` };
  // A copy, since a view would be sent with its whole buffer.
  return typeof data === 'string' ? { text: data } : { bytes: data.slice() };
}

/** The `decode` function among what the reader's code declared and exported. */
export function decoderIn({
  $decode,
  default: exported,
}: Record<string, unknown>): (text: string) => unknown {
  const decode = $decode ?? exported;
  if (typeof decode === 'function') return (text) => decode(text);
  throw new Error('The code has no function named decode. Add one: function decode(text) { … }');
}

export async function askDecoder(decode: (text: string) => unknown, input: string): Promise<Answer> {
  try {
    return answerFor(await decode(input));
  } catch (error) {
    // A name that does not exist here, such as Buffer, is no verdict on the input.
    if (error instanceof ReferenceError) throw error;
    return { refusal: (error instanceof Error ? String(error) : describeValue(error)).slice(0, 200) };
  }
}
