// Times rows of the library's benchmark, in the same way in every runtime.
import { do_not_optimize, measure } from 'mitata';
import type { Measurement } from './results.ts';
import { type Contestant, compete } from './rounds.ts';
import type { Entrant, Sample, Work } from './work.ts';

const ROUNDS = 9;
const WARM_UP_MS = 80;
const TURN_MS = 16;
/** Browsers blur their clocks, so one sample is a batch of calls at least this long. */
const BATCH_MS = 4;

export function randomBytes(length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  for (let start = 0; start < length; start += 65536)
    crypto.getRandomValues(bytes.subarray(start, start + 65536));
  return bytes;
}

const equal = (a: Sample, b: Sample) =>
  typeof a === 'string' ? a === b : a.length === b.length && a.every((byte, index) => byte === b[index]);

/** Engines join strings lazily. Reading a character makes them do the work. */
const consume = (value: Sample) =>
  do_not_optimize(typeof value === 'string' ? value.charCodeAt(value.length >> 1) : value);

function contestant(
  { name, strict, call }: Entrant,
  input: Sample,
  expected: Sample,
): Contestant & { callMs: number } {
  let start = performance.now();
  if (!equal(call(input as never), expected)) throw new Error(`${name} gave a wrong result`);
  const firstMs = performance.now() - start;

  const runBatch = (calls: number) => {
    for (let done = 0; done < calls; done++) consume(call(input as never));
  };
  // The warm-up also finds the size of a batch.
  let calls = 0;
  start = performance.now();
  for (let step = 1; firstMs < 200 && performance.now() - start < WARM_UP_MS; step *= 2) {
    runBatch(step);
    calls += step;
  }
  const callMs = calls ? (performance.now() - start) / calls : firstMs;
  let batch = Math.ceil(BATCH_MS / callMs);
  const options = {
    gc: false,
    min_samples: callMs < 20 ? 3 : 1,
    min_cpu_time: TURN_MS * 1e6,
    batch_threshold: -1,
    warmup_samples: 0,
  };
  return {
    name,
    strict,
    callMs,
    // The best batch of a turn: on a virtual machine, one page fault can cost more than the work.
    async time() {
      for (; ; batch *= 2) {
        const { min } = await measure(() => runBatch(batch), options);
        // The warm-up includes compiling, so its batch may turn out too short for the clock.
        if (min >= (BATCH_MS * 1e6) / 2) return min / batch;
      }
    },
  };
}

/** Runs the works whose name and size match `pattern`. */
export async function measureWorks(works: Work[], pattern: string): Promise<Measurement[]> {
  const measurements: Measurement[] = [];
  for (const { name, sizes, prepare, entries } of works.filter(({ entries }) => entries.length > 1)) {
    for (const size of sizes.filter((bytes) => new RegExp(pattern, 'i').test(`${name} ${bytes}`))) {
      const [prepared, expected] = prepare(randomBytes(size));
      // As it would come from a file or the network: one flat string.
      const input = typeof prepared === 'string' ? JSON.parse(JSON.stringify(prepared)) : prepared;
      const contestants = entries.map((entry) => contestant(entry, input, expected));
      const rounds = contestants.some(({ callMs }) => callMs > 100) ? 3 : ROUNDS;
      measurements.push(await compete(name, size, contestants, rounds));
    }
  }
  return measurements;
}
