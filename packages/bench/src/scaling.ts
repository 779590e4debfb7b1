// Checks that time grows in step with size, for valid and invalid input alike.
import { base64, codecs, utf8 } from 'sextet';
import type { Results } from './results.ts';
import { rounded } from './rounds.ts';
import { randomBytes } from './timing.ts';

/** Ten times this still reuses memory. Larger results land on fresh pages, which can cost more than the work. */
const SIZE = 100_000;

type Prepare = (bytes: Uint8Array) => () => unknown;

function failing(call: () => unknown): () => unknown {
  return () => {
    try {
      call();
    } catch (error) {
      return error;
    }
    throw new Error('The invalid input was accepted');
  };
}

const on =
  <Input>(
    make: (bytes: Uint8Array) => Input,
    call: (input: Input) => unknown,
    wrap = (run: () => unknown) => run,
  ): Prepare =>
  (bytes) => {
    const input = make(bytes);
    return wrap(() => call(input));
  };

const CASES: [string, Prepare][] = [
  ...(['base64', 'base32', 'hex', 'ascii85', 'percent', 'quoted-printable'] as const).flatMap(
    (name): [string, Prepare][] => {
      const { encode, decode } = codecs[name];
      return [
        [`${name} decode`, on(encode, decode)],
        [
          `${name} error at the end`,
          on((bytes) => `${encode(bytes).slice(0, -8)}\0\0\0\0\0\0\0\0`, decode, failing),
        ],
      ];
    },
  ),
  [
    'base64 joined pieces',
    on(
      ({ length }) => 'Zm9vZg=='.repeat(length / 4),
      (text) => base64.tryDecode(text, { mode: 'lenient' }),
    ),
  ],
  [
    'base64 foreign characters',
    on(
      ({ length }) => 'Zm9v!'.repeat(length / 3),
      (text) => base64.tryDecode(text, { foreign: 'ignore' }),
    ),
  ],
  [
    'utf8 replacing errors',
    on(
      (bytes) => bytes,
      (bytes) => utf8.decode(bytes, { errors: 'replace' }),
    ),
  ],
];

/** Work that is certainly linear. Whatever it grows beyond ten times is due to the machine's memory. */
const CONTROLS: [string, Prepare][] = [
  [
    'copying the bytes',
    on(
      (bytes) => bytes,
      (bytes) => bytes.slice(),
    ),
  ],
  ['Buffer base64 decode', on(base64.encode, (text) => Buffer.from(text, 'base64'))],
];

/**
 * The first hundred or so results of 1 MB land on fresh pages, until the garbage collector has freed some. That makes
 * any fast decoder, Buffer too, up to four times slower, so a fast call is timed well beyond that point.
 */
function bestMs(call: () => unknown): number {
  const until = performance.now() + 1000;
  let best = Number.POSITIVE_INFINITY;
  for (let calls = 0; calls < 25 || (calls < 2000 && performance.now() < until); calls++) {
    const start = performance.now();
    call();
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

export function measureScaling(pattern: RegExp): Results['scaling'] {
  const large = randomBytes(10 * SIZE);
  return [...CASES, ...CONTROLS]
    .filter(([work]) => pattern.test(work))
    .map(([work, prepare]) => ({
      work,
      isControl: CONTROLS.some(([name]) => name === work),
      factor: rounded(bestMs(prepare(large)) / bestMs(prepare(large.subarray(0, SIZE)))),
    }));
}
