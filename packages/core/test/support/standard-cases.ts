// Seeded calls of the six standard methods. This file runs in every runtime, so it imports nothing.

function randomFrom(seed) {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return Math.floor(((state >>> 0) / 2 ** 32) * limit);
  };
}

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';
// Ł and š have the low bytes of A and a, which is all that Buffer reads.
const INTRUDERS = [...'==== \n\n\r\t\f\v\0-_+/AB!ÁŁš\u00a0🦊', '==', ' = = ', '\r\n', ''];

/** Mostly short, and sometimes on either side of the fast paths' thresholds and blocks. */
function lengthFrom(random) {
  const kind = random(200);
  if (kind === 0) return 2 ** 16 * (1 + random(2)) - 6 + random(400);
  return kind < 120 ? random(14) : kind < 170 ? random(100) : 240 + random(500);
}

function damaged(text, random) {
  let result = text;
  for (let edits = [0, 0, 1, 1, 2, 3][random(6)]; edits; edits--) {
    const at = result.length - random(random(2) ? Math.min(6, result.length + 1) : result.length + 1);
    result = result.slice(0, at) + INTRUDERS[random(INTRUDERS.length)] + result.slice(at + random(2));
  }
  return result;
}

/** Gives `count` cases of `{ method, text, options, size, bytes }`. `size` is the length of the target. */
export function* standardCases(seed, count) {
  const random = randomFrom(seed);
  const pick = (...values) => values[random(values.length)];
  const textOf = (characters, length) =>
    Array.from({ length }, () => characters[random(characters.length)]).join('');
  const sizeNear = (needed) =>
    Math.max(0, pick(needed - 4 + random(9), needed, random(needed + 1), needed + 100));

  for (let made = 0; made < count; made++) {
    const length = lengthFrom(random);
    const alphabet = pick(undefined, 'base64', 'base64url');
    const kind = random(10);
    if (kind === 0) {
      const bytes = new Uint8Array(length).map(() => random(256));
      yield {
        method: pick('toBase64', 'toHex'),
        bytes,
        options: { alphabet, omitPadding: pick(undefined, true, false) },
      };
    } else if (kind === 1) {
      const text = damaged(textOf('0123456789abcdefABCDEF', length & ~1), random);
      yield { method: pick('fromHex', 'setFromHex'), text, size: sizeNear(length >> 1) };
    } else {
      let text = textOf(LETTERS + (alphabet === 'base64url' ? '-_' : '+/'), length);
      // "A" has no bits set, which strict handling needs of a last character.
      if (text && random(2)) text = `${text.slice(0, -1)}A`;
      if (random(3)) text += '='.repeat(-length & 3);
      const width = pick(0, 0, 0, 1 + random(9), 64, 76);
      if (width) text = text.replace(new RegExp(`.{${width}}`, 'g'), `$&${pick('\n', '\r\n', ' ', '\n  ')}`);
      yield {
        method: pick('fromBase64', 'setFromBase64', 'setFromBase64'),
        text: damaged(text, random),
        size: sizeNear(Math.floor((length * 3) / 4)),
        options: { alphabet, lastChunkHandling: pick(undefined, 'loose', 'strict', 'stop-before-partial') },
      };
    }
  }
}

const digest = (values) =>
  `${values.length}:${values.reduce((hash, value) => (Math.imul(hash, 31) + value) | 0, 7)}`;

/** All that a caller can see of one case. `methods` has the shape of `sextet/standard`. */
export function observe(methods, { method, text, options, size, bytes }) {
  // The target is the middle of a filled array, so that a stray write shows.
  const memory = new Uint8Array((size ?? 0) + 8).fill(0xa5);
  const target = memory.subarray(4, -4);
  try {
    if (bytes)
      return digest([...methods[method](bytes, options)].map((character) => character.charCodeAt(0)));
    if (method.startsWith('from')) return digest(methods[method](text, options));
    const { read, written } = methods[method](target, text, options);
    return `read ${read}, written ${written}, ${digest(memory)}`;
  } catch (error) {
    return `${error.constructor.name}, ${digest(memory)}`;
  }
}
