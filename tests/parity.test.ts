// The library, the command and the workbench must give one answer for one input, whole and streamed.
import { hash } from 'node:crypto';
import { repair } from '@sextet/inspect';
import { gather } from '@sextet/inspect/stream';
import { codecNames, codecs, hasAlphabet } from 'sextet';
import { describe, expect, test, vi } from 'vitest';
import { convert } from '../apps/docs/src/workbench/convert/convert.ts';
import { openScratchFile } from '../apps/docs/src/workbench/files/scratch-file.ts';
import { streamFile } from '../apps/docs/src/workbench/files/stream-file.ts';
import { decodeInput } from '../packages/cli/src/convert/decode.ts';
import { Failure } from '../packages/cli/src/model/failure.ts';
import { REPAIR_LIMIT } from '../packages/cli/src/model/limits.ts';
import { chance } from '../packages/inspect/test/chance.ts';
import { damage } from '../packages/inspect/test/damages.ts';

vi.mock('../packages/cli/src/terminal/messages.ts');

const SEED = Number(process.env.SEED ?? 11);
const RUNS = Number(process.env.RUNS ?? 8);
const REFUSED = 'refused';

/** Short enough to read when a test fails. */
function outcome(ok, bytes) {
  if (!ok) return REFUSED;
  const hex = Buffer.from(bytes).toString('hex');
  return `${bytes.length} bytes, ${hex.slice(0, 16)}…${hex.slice(-16)}, ${hash('md5', hex)}`;
}

async function throughCommand(file, codec, size) {
  function* read() {
    for (let at = 0; at < file.length; at += 4099) yield file.subarray(at, at + 4099);
  }
  try {
    return outcome(true, await gather(decodeInput({ size, read }, { codec })));
  } catch (error) {
    if (error instanceof Failure && error.status === 1) return REFUSED;
    throw error;
  }
}

const asConversion = (file, codec) => ({
  input: new File([file], 'input.txt'),
  settings: { direction: 'decode', codec },
  choice: { depth: 1, reading: codec },
});

async function outcomes(input, codec) {
  const file = Buffer.from(input);
  const library = await repair(file, { codec });
  const shown = await convert(asConversion(file, codec));
  const stored = await streamFile(asConversion(file, codec), {
    open: () => openScratchFile('test'),
    onProgress() {},
  });
  return {
    library: outcome(library.ok, library.bytes),
    command: await throughCommand(file, codec, file.length),
    workbench: outcome(shown.ok, shown.bytes),
    commandStreamed: await throughCommand(file, codec, REPAIR_LIMIT + 1),
    workbenchStreamed: outcome(stored.ok, stored.ok && new Uint8Array(await stored.blob.arrayBuffer())),
  };
}

async function expectRead(input, codec, payload, label) {
  const all = await outcomes(input, codec);
  const expected = Object.fromEntries(Object.keys(all).map((path) => [path, outcome(true, payload)]));
  expect(all, label).toEqual(expected);
}

/** A stream may refuse what needs a repair, but it may give no other bytes than the library. */
async function expectAgreement(input, codec, label) {
  const { library, ...others } = await outcomes(input, codec);
  const streamed = others.commandStreamed === REFUSED ? REFUSED : library;
  expect(others, label).toEqual({
    command: library,
    workbench: library,
    commandStreamed: streamed,
    workbenchStreamed: streamed,
  });
}

/** Long enough that a stream sees its two ends apart. Base58 cannot be cut into groups, so it stays short. */
function payloadFor(random, codec) {
  const length =
    codec === 'base58' || random.maybe(0.25) ? random.between(8, 200) : random.between(25_000, 26_000);
  return random.bytes(codec === 'z85' ? length - (length % 4) : length);
}

const SAVED = [
  (text) => text,
  (text) => `\ufeff${text}`,
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
];

const BEFORE = [
  'cfg=',
  'API_KEY=',
  'base64:',
  'base64-',
  'whsec_',
  '0x',
  'password ',
  'key\t',
  'Attachment\n',
  'Note\n\n',
];
const AFTER = ['Best', '\nBest\n', '\nThanks\n', '\n\nDONE', ' ok', '\tok', '=', '%', '...'];
const INSIDE = ['', ' ', '\t', '\n', '=', '==', '%2B', '\\n', '"', '…', '\u200b', 'A', '-', '\nWord\n'];

describe.each(codecNames)('%s', (codec) => {
  const encoded = (random, payload) =>
    codecs[codec].encode(payload, {
      wrap: random.pick([0, 0, 64, 75, 76]),
      separator: random.pick(['\n', '\r\n']),
      finalNewline: random.maybe(),
      binary: true,
    });

  test('valid input is read by every path', async () => {
    const random = chance(SEED);
    for (let run = 0; run < RUNS; run++) {
      const payload = payloadFor(random, codec);
      await expectRead(random.pick(SAVED)(encoded(random, payload)), codec, payload, `run ${run}`);
    }
  });

  test('every path agrees on a small change', async () => {
    const random = chance(SEED);
    for (let run = 0; run < 3 * RUNS; run++) {
      const text = encoded(random, payloadFor(random, codec));
      const near = random.between(0, Math.min(80, text.length));
      const [at, removed, added] = random.pick([
        [0, 0, random.pick(BEFORE)],
        [text.length, 0, random.pick(AFTER)],
        [random.pick([near, text.length - near]), random.between(0, 5), random.pick(INSIDE)],
        [random.between(0, text.length), random.between(0, 5), random.pick(INSIDE)],
      ]);
      const label = `run ${run}: ${removed} of ${text.length} at ${at} replaced by ${JSON.stringify(added)}`;
      await expectAgreement(text.slice(0, at) + added + text.slice(at + removed), codec, label);
    }
  });

  test.runIf(hasAlphabet(codec))('every path agrees on the damage that copying does', async () => {
    const random = chance(SEED);
    for (let run = 0; run < RUNS; run++) {
      const { input, names } = damage(random, codec, payloadFor(random, codec));
      await expectAgreement(input, codec, `run ${run}: ${names}`);
    }
  });
});

test.each([
  ['a data URL', (text) => `data:application/octet-stream;base64,${text}\n`],
  ['a PEM block', (text) => `-----BEGIN DATA-----\n${text.replace(/.{1,64}/g, '$&\n')}-----END DATA-----\n`],
])('every path reads %s', async (name, wrap) => {
  const payload = chance(SEED).bytes(30_001);
  await expectRead(wrap(payload.toString('base64')), 'base64', payload, name);
});
