import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { base64, hex, MIME } from '../src/index.ts';
import { decodeBlob, decodeStream, encodeBlob, encodeStream } from '../src/stream.ts';
import { noise } from './support/outcomes.ts';

const through = (chunks, transform) =>
  new Response(ReadableStream.from(chunks).pipeThrough(transform)).text();

test('streams join what chunks split, a surrogate pair too', async () => {
  expect(await through(['\ud83e', '\udd8a', '!'], encodeStream(base64, { wrap: 4 }))).toBe('8J+m\niiE=');
  expect(await through([...'8J+m\niiE='], decodeStream(base64, MIME))).toBe('🦊!');
});

test('an error errors the stream, with its offset from the very start', async () => {
  await expect(through(['Zm9v', 'Ym!y'], decodeStream(base64))).rejects.toMatchObject({
    code: 'invalid-character',
    offset: 6,
  });
  await expect(through(['Zm9v', 'Yg'], decodeStream(base64))).rejects.toMatchObject({
    code: 'missing-padding',
    offset: 6,
  });
});

test('a stream pulls no further than its reader', async () => {
  let pulls = 0;
  const source = new ReadableStream({
    pull: (controller) => (++pulls > 1000 ? controller.close() : controller.enqueue(noise(30))),
  });
  const reader = source.pipeThrough(encodeStream(base64)).getReader();
  await reader.read();
  await setImmediate();
  expect(pulls).toBeLessThan(6);
  await reader.cancel();
});

test('a blob of many chunks survives a round trip, with progress up to its size', async () => {
  const bytes = Buffer.alloc(17_000_000, noise(9973));
  const progress = [];
  const encoded = await encodeBlob(base64, new Blob([bytes]), {
    onProgress: (...counts) => progress.push(counts),
  });
  expect((await encoded.text()) === bytes.toString('base64')).toBe(true);
  expect(progress.length).toBeGreaterThan(1);
  expect(progress.at(-1)).toEqual([bytes.length, bytes.length]);
  expect(bytes.equals(await (await decodeBlob(base64, encoded)).bytes())).toBe(true);
});

test('an empty blob gives an empty blob, and anything else than a blob is refused', async () => {
  expect((await decodeBlob(hex, new Blob([]))).size).toBe(0);
  await expect(encodeBlob(hex, 'text')).rejects.toThrow(TypeError);
});

test('a signal stops the work on a blob', async () => {
  const controller = new AbortController();
  let calls = 0;
  const onProgress = () => controller.abort(`stopped after ${++calls}`);
  const work = encodeBlob(hex, new Blob([new Uint8Array(5_000_000)]), {
    signal: controller.signal,
    onProgress,
  });
  await expect(work).rejects.toBe('stopped after 1');
  expect(calls).toBe(1);
});

test('an output buffer is refused, since the next chunk would overwrite a result that is still queued', async () => {
  const options = { outputBuffer: new Uint8Array(100) };
  expect(() => decodeStream(base64, options)).toThrow(TypeError);
  await expect(encodeBlob(base64, new Blob(['a']), options)).rejects.toThrow(TypeError);
});
