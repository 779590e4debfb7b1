import type { DataUrlOptions } from '@sextet/formats';
import type { CodecName } from 'sextet';
import { convert } from '../convert/convert.ts';
import type { BitsQuery } from '../extras/bits.ts';
import type { Conversion, NewDocument, NewPayload } from '../results/conversion.ts';
import type { Result } from '../results/result.ts';
import type { Settings } from '../settings/settings.ts';

/** Larger files are streamed: they get no repairs and no layers, and need no memory. */
const MAX_IN_MEMORY = 32 * 2 ** 20;

type OnProgress = (fraction: number) => void;

/** All that the page can ask of the worker. What few visitors need is loaded when first asked for. */
const tasks = {
  async convert(conversion: Conversion & { scratchName?: string }, onProgress: OnProgress): Promise<Result> {
    const { input, scratchName = '' } = conversion;
    const started = performance.now();
    const large =
      typeof input !== 'string' && input.size > MAX_IN_MEMORY && (await import('../files/stream-file.ts'));
    const result = await (large && !(await large.isWholeDocument({ ...conversion, input }))
      ? large.streamFile({ ...conversion, input }, large.streamingTo(scratchName, onProgress))
      : convert(conversion));
    return { ...result, milliseconds: performance.now() - started };
  },
  /** Starts the worker. With `'everything'` it also fetches the inspector, without making other tasks wait. */
  async prepare(what: 'worker' | 'everything') {
    if (what === 'everything') import('../convert/inspector.ts').catch(() => {});
  },
  writeBack: async ({ conversion, change }: { conversion: Conversion; change: NewPayload | NewDocument }) =>
    (await import('../convert/write-back.ts')).writeBack(conversion, change),
  decodedDocument: async (input: string | File) =>
    (await import('../convert/write-back.ts')).decodedDocument(input),
  bits: async (query: BitsQuery) => (await import('../extras/bits.ts')).bitsAt(query),
  otherDecoders: async (text: string) =>
    (await import('../extras/decoder-comparison.ts')).compareWithOthers(text),
  roundTrip: async (query: {
    input: string | File;
    direction: Result['direction'];
    codec: CodecName;
    settings: Settings;
  }) =>
    (await import('../extras/round-trip.ts')).roundTrip(
      query.input,
      query.direction,
      query.codec,
      query.settings,
    ),
  allFormats: async (bytes: Uint8Array) => (await import('../extras/all-formats.ts')).allFormats(bytes),
  writeFormat: async ({ name, bytes }: { name: string; bytes: Uint8Array }) =>
    (await import('../extras/all-formats.ts')).writeFormat(name, bytes),
  basicHeader: async ({ user, password }: { user: string; password: string }) =>
    (await import('../extras/builders.ts')).buildBasicHeader(user, password),
  dataUrl: async ({ bytes, ...options }: DataUrlOptions & { bytes: Uint8Array }) =>
    (await import('../extras/builders.ts')).buildDataUrl(bytes, options),
  zip: async (
    order: { entries: { name: string; blob: Blob }[]; scratchName: string },
    onProgress: OnProgress,
  ) => (await import('../files/zip.ts')).zip(order.entries, order.scratchName, onProgress),
};

export type TaskName = keyof typeof tasks;
export type Argument<Name extends TaskName> = Parameters<(typeof tasks)[Name]>[0];
export type Answer<Name extends TaskName> = Awaited<ReturnType<(typeof tasks)[Name]>>;

export type Reply =
  { progress: number } | { answer: unknown } | { failure: { name: string; message: string } };

/** Runs a task somewhere. Once `signal` aborts, the promise rejects. */
export type RunTask = <Name extends TaskName>(
  name: Name,
  argument: Argument<Name>,
  options?: { signal?: AbortSignal; onProgress?: OnProgress },
) => Promise<Answer<Name>>;

/** Runs a task on this thread. */
export const runHere: RunTask = (name, argument, options) => {
  const task = tasks[name] as (argument: unknown, onProgress: OnProgress) => Promise<never>;
  return task(argument, options?.onProgress ?? (() => {}));
};
