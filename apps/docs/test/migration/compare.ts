// Runs both sides of a row on every input. It also runs in Node 26, which has the standard methods.
import { isUtf8 } from 'node:buffer';
import { byteLength, fromByteArray, toByteArray } from 'base64-js';
import { Base64 } from 'js-base64';
import * as sextet from 'sextet';
import * as standard from 'sextet/standard';
import { INPUTS } from './inputs.ts';

const LIBRARIES = { ...sextet, ...standard, byteLength, fromByteArray, toByteArray, Base64 };
const THROWS = 'throws';

const withoutPadding = (encoded) => encoded.replace(/[\t\n\f\r =]/g, '');

/** Each difference that the page lists, as a test of the input that does not use Sextet. */
const MAY_THROW = {
  'outside the alphabet': ({ encoded = '' }) => /[^\w+/-]/.test(withoutPadding(encoded)),
  'too little for a byte': ({ encoded = '' }) => withoutPadding(encoded).length % 4 === 1,
  'not whole hex': ({ encoded }) => !/^([\da-f]{2})*$/i.test(encoded),
  'not Unicode': ({ text = '' }) => !text.isWellFormed(),
  'not UTF-8': ({ bytes, encoded }) => !isUtf8(bytes ?? Buffer.from(encoded, 'base64')),
  'not UTF-16': ({ bytes }) => bytes.length % 2 === 1 || !bytes.toString('utf16le').isWellFormed(),
  'not Latin-1': ({ text }) => /[^\0-\xff]/.test(text),
  'too small': ({ buffer, encoded }) => Buffer.from(encoded, 'base64').length > buffer,
  'not padded groups': ({ encoded }) => !/^([\w+/-]{4})*([\w+/-]{2}==|[\w+/-]{3}=)?$/.test(encoded),
};

const MAY_DIFFER = {
  'data after padding': ({ encoded }) => /=.*[\w+/-]/s.test(encoded),
  'padding first': ({ encoded }) => /^[^\w+/-]*=/.test(encoded),
  'both alphabets': ({ encoded }) => /[+/]/.test(encoded) && /[-_]/.test(encoded),
  'three padding characters': ({ encoded }) => /=.*=.*=/s.test(encoded),
  'other white space': ({ encoded }) => /\s/.test(withoutPadding(encoded)),
};

function outcomeOf(call, input) {
  const values = { ...input };
  if ('bytes' in input) values.bytes = Uint8Array.from(input.bytes);
  if ('buffer' in input) values.buffer = Buffer.alloc(input.buffer);
  if ('target' in input) values.target = new Uint8Array(input.target);
  const plain = (value) => (ArrayBuffer.isView(value) ? { hex: Buffer.from(value).toString('hex') } : value);
  try {
    return JSON.stringify([call(values), values.buffer, values.target].map(plain));
  } catch (error) {
    // A mistake in the page must not pass for a refusal.
    if (error instanceof ReferenceError || error instanceof TypeError) throw error;
    return THROWS;
  }
}

/** Gives what contradicts the page. */
export function compare({ before, after, differences = [], preamble = '' }) {
  const names = Object.keys(INPUTS).filter((name) => new RegExp(`\\b${name}\\b`).test(before));
  const compile = (code) =>
    new Function(`{ ${Object.keys(LIBRARIES)} }`, `${preamble}; return ({ ${names} }) => ${code}`)(LIBRARIES);
  const calls = [compile(before), compile(after)];
  const inputs = names.reduce(
    (partial, name) => partial.flatMap((input) => INPUTS[name].map((value) => ({ ...input, [name]: value }))),
    [{}],
  );

  let sameResults = 0;
  const unlisted = [];
  const unseen = new Set(differences);
  for (const input of inputs) {
    const [old, now] = calls.map((call) => outcomeOf(call, input));
    if (old === now) {
      if (now !== THROWS) sameResults++;
      continue;
    }
    const reasons = differences.filter(
      (name) => MAY_DIFFER[name]?.(input) || (now === THROWS && MAY_THROW[name]?.(input)),
    );
    for (const reason of reasons) unseen.delete(reason);
    if (reasons.length === 0) unlisted.push({ input, old, now });
  }
  return [
    ...unlisted.slice(0, 5),
    ...[...unseen].map((difference) => `No input shows the difference "${difference}".`),
    ...(sameResults < 5 ? ['Hardly any input gives a result on both sides.'] : []),
  ];
}

export default (rows) => JSON.parse(rows).map((row) => ({ before: row.before, problems: compare(row) }));
