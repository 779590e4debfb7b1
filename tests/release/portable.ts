// Runs in every runtime, on the built packages, and gives all that it saw.
import {
  documentVectors,
  formatVectors,
  fromValue,
  runFormatVector,
  runVector,
  showcase,
  vectors,
} from '@sextet/examples';
import * as formats from '@sextet/formats';
import { inspect, replace, reveal, scan } from '@sextet/inspect';
import { readMail } from '@sextet/inspect/mail';
import { decodeChunks, gather } from '@sextet/inspect/stream';
import * as sextet from 'sextet';
import { decodeBlob, encodeBlob } from 'sextet/stream';

const noise = (length) => new Uint8Array(length).map((_, index) => Math.imul(index + 1, 0x9e3779b1) >>> 24);
const digest = (bytes) =>
  `${bytes.length}:${bytes.reduce((hash, byte) => (Math.imul(hash, 31) + byte) | 0, 7)}`;
const plain = (value) =>
  JSON.stringify(value, (_, field) =>
    field instanceof Uint8Array ? digest(field) : typeof field === 'bigint' ? `${field}n` : field,
  );

function attempt(call) {
  try {
    const result = call();
    if (typeof result === 'string') return digest(sextet.utf16le.encode(result));
    const ownsMemory =
      Object.getPrototypeOf(result) === Uint8Array.prototype && result.buffer.byteLength === result.length;
    return `${digest(result)}${ownsMemory ? '' : ' in shared memory'}`;
  } catch (error) {
    return JSON.stringify(error.toJSON?.() ?? String(error));
  }
}

/** Native decoders differ most on damaged text, so that is where each runtime's fast paths are tried. */
function* damagedTexts(text) {
  yield text;
  for (const at of [0, 1, 2, 3, 31, 32, 76, 77, ...[9, 5, 4, 3, 2, 1, 0].map((back) => text.length - back)]) {
    for (const intruder of [
      '',
      '=',
      '==',
      ' ',
      '\n',
      '\r\n',
      '\v',
      '\0',
      '-',
      '_',
      '+',
      '/',
      'B',
      'Á',
      'Ł',
      '🦊',
    ]) {
      yield text.slice(0, at) + intruder + text.slice(at + 1);
      yield text.slice(0, at) + intruder + text.slice(at);
    }
  }
}

/** The calls that have fast paths of their own. */
function decodings(codec, text, options, allCalls) {
  if (!allCalls) return [attempt(() => codec.decode(text, options))];
  const target = new Uint8Array(text.length);
  const decoder = codec.decoder(options);
  return [
    () => codec.decode(text, options),
    () => codec.decodeText(text, { ...options, errors: 'replace' }),
    () => target.slice(0, codec.decodeInto(text, target, options)),
    () => target,
    () => decoder.push(text),
    () => decoder.end(),
  ].map(attempt);
}

function texts() {
  return ['', 'é', '日', '🦊', '\ufeff', '\ufffd', '\ud83e'].flatMap((last) =>
    [0, 5, 40, 3000, 70_000].flatMap((length) =>
      ['a'.repeat(length) + last, last.repeat(length)].flatMap((text) => [
        attempt(() => sextet.base64.encode(text)),
        attempt(() => sextet.hex.encode(text, { errors: 'replace' })),
        attempt(() => sextet.base64url.decodeText(sextet.base64url.encode(text, { errors: 'replace' }))),
      ]),
    ),
  );
}

function fastPaths() {
  const results = {};
  for (const name of ['base64', 'base64url', 'base32', 'hex']) {
    for (const length of [48, 64, 65, 66, 400, 2049]) {
      for (const options of [
        undefined,
        sextet.MIME,
        { mode: 'lenient', padding: true },
        { mode: 'lenient' },
      ]) {
        const text = sextet.codecs[name].encode(noise(length), options);
        const seen = [...damagedTexts(text)].flatMap((damaged) =>
          decodings(sextet.codecs[name], damaged, options, name === 'base64' && [48, 400].includes(length)),
        );
        results[`${name} ${length} ${JSON.stringify(options)}`] = digest(sextet.utf8.encode(text + seen));
      }
    }
  }
  return results;
}

async function blobRoundTrip(codec) {
  const encoded = await encodeBlob(codec, new Blob([noise(1_200_001)]), sextet.MIME);
  const decoded = await decodeBlob(codec, encoded, sextet.MIME);
  return Promise.all(
    [encoded, decoded].map(async (blob) => digest(new Uint8Array(await blob.arrayBuffer()))),
  );
}

const readDocument = async ({ input, edit }) =>
  plain([
    await scan(input, { now: new Date(0) }),
    await reveal(input),
    edit && (await replace(input, [edit])),
    await readMail(input),
  ]);

const inOrder = async (items, call) => {
  const results = [];
  for (const item of items) results.push(await call(item));
  return results;
};

/** For jsdom, whose `Blob` cannot be read. */
export const withoutBlobs = async () => ({
  vectors: vectors.map((vector) => runVector(vector, sextet)),
  errors: vectors.map(({ codec, operation, input, options }) =>
    attempt(() => ({ ...sextet, ...sextet.codecs })[codec][operation](fromValue(input), options)),
  ),
  formats: await inOrder(formatVectors, (vector) => runFormatVector(vector, formats)),
  reports: await inOrder(showcase, async ({ input }) => plain(await inspect(input, { now: new Date(0) }))),
  documents: await inOrder(documentVectors, readDocument),
  chunks: digest(
    await gather(decodeChunks(['data:;base64,aG', 'k='].map((text) => sextet.utf8.encode(text)))),
  ),
  fastPaths: fastPaths(),
  texts: texts(),
  base58: attempt(() => sextet.base58.decode(sextet.base58.encode(noise(65_536)))),
});

export default async () => ({
  ...(await withoutBlobs()),
  blobs: await inOrder([sextet.base64, sextet.base32, sextet.hex], blobRoundTrip),
});
