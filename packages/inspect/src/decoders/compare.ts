import type { Bytes } from 'sextet';
import * as base64 from 'sextet/base64';
import { gnu, javaMime, type Model, nodeBuffer, pythonLenient, regular } from './models.ts';

/** Names one of the Base64 decoders that {@link compareDecoders} knows. */
export type DecoderId =
  | 'whatwg-atob'
  | 'tc39-loose'
  | 'tc39-strict'
  | 'node-buffer'
  | 'python-lenient'
  | 'python-strict'
  | 'python3.11-strict'
  | 'go-std'
  | 'go-strict'
  | 'java-basic'
  | 'java-mime'
  | 'rust-canonical'
  | 'rust-no-pad'
  | 'rust-indifferent'
  | 'rust-allow-trailing-bits'
  | 'basenc';

/** What one decoder does with a text. */
export interface DecoderResult {
  id: DecoderId;
  /** The call, and the version that the model was checked against. */
  label: string;
  verdict: 'accepts' | 'refuses' | 'unknown';
  /** What it returns, where it accepts. Decoders that agree may share one array. */
  bytes?: Bytes;
}

const WHITE_SPACE = /[\t\n\f\r ]+/g;
const LINE_BREAKS = /[\r\n]+/g;

const forgiving = regular({ padding: 'optional', skips: WHITE_SPACE });

const DECODERS: Record<DecoderId, [label: string, model: Model]> = {
  'whatwg-atob': ['atob (Node 26)', forgiving],
  'tc39-loose': ['Uint8Array.fromBase64 (Node 26)', forgiving],
  'tc39-strict': [
    'Uint8Array.fromBase64, strict (Node 26)',
    regular({ padding: 'required', skips: WHITE_SPACE, refusesTrailingBits: true }),
  ],
  'node-buffer': ['Buffer.from (Node 26)', nodeBuffer],
  'python-lenient': ['b64decode of bytes (Python 3.13.0)', pythonLenient],
  'python-strict': ['b64decode, validate=True (Python 3.13.0)', regular({ padding: 'required' })],
  'python3.11-strict': [
    'b64decode, validate=True (Python 3.11)',
    regular({ padding: 'any-after-whole-group' }),
  ],
  'go-std': ['StdEncoding (Go 1.19)', regular({ padding: 'required', skips: LINE_BREAKS })],
  'go-strict': [
    'StdEncoding.Strict (Go 1.19)',
    regular({ padding: 'required', skips: LINE_BREAKS, refusesTrailingBits: true }),
  ],
  'java-basic': ['Base64.getDecoder (Java 17)', regular({ padding: 'optional' })],
  'java-mime': ['Base64.getMimeDecoder (Java 17)', javaMime],
  'rust-canonical': [
    'STANDARD (Rust base64 0.23)',
    regular({ padding: 'required', refusesTrailingBits: true }),
  ],
  'rust-no-pad': [
    'STANDARD_NO_PAD (Rust base64 0.23)',
    regular({ padding: 'forbidden', refusesTrailingBits: true }),
  ],
  'rust-indifferent': [
    'Indifferent padding (Rust base64 0.23)',
    regular({ padding: 'partial', refusesTrailingBits: true }),
  ],
  'rust-allow-trailing-bits': ['Trailing bits allowed (Rust base64 0.23)', regular({ padding: 'required' })],
  basenc: ['base64 -d (GNU coreutils 9.1)', gnu],
};

/**
 * Tells what sixteen well-known Base64 decoders do with a text: refuse it, or return which bytes.
 * Each answer comes from a small model of the version named in its label. Other versions may differ.
 * `'accepts'` means only that the decoder reports no error. It may still drop data, so compare the `bytes`.
 *
 * @example
 * compareDecoders('Zg').find(({ id }) => id === 'go-std')?.verdict // => 'refuses'
 */
export function compareDecoders(text: string): DecoderResult[] {
  if (typeof text !== 'string') throw new TypeError('compareDecoders takes a string.');
  const decoded = new Map<string, Bytes>();
  return (Object.keys(DECODERS) as DecoderId[]).map((id) => {
    const [label, model] = DECODERS[id];
    const reading = model(text);
    if (typeof reading === 'string') return { id, label, verdict: reading };
    const bytes = decoded.get(reading.characters) ?? base64.decode(reading.characters, { mode: 'lenient' });
    decoded.set(reading.characters, bytes);
    return { id, label, verdict: 'accepts', bytes };
  });
}
