// The six methods, step by step as ECMAScript describes them. Slow and obvious, as an oracle.
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

function readBase64(text, { alphabet, lastChunkHandling = 'loose' } = {}, room = Number.POSITIVE_INFINITY) {
  const characters = LETTERS + (alphabet === 'base64url' ? '-_' : '+/');
  const bytes = [];
  let chunk = [];
  let read = 0;
  let index = 0;
  const stop = (failed = false) => ({ read, bytes, failed });
  const skipWhitespace = () => {
    while (index < text.length && '\t\n\f\r '.includes(text[index])) index++;
  };
  const finish = (checksBits) => {
    const [a, b, c = 0, d = 0] = chunk;
    const three = [(a << 2) | (b >> 4), ((b & 15) << 4) | (c >> 2), ((c & 3) << 6) | d];
    if (checksBits && three[chunk.length - 1]) return stop(true);
    if (chunk.length) bytes.push(...three.slice(0, chunk.length - 1));
    chunk = [];
    read = index;
    return stop();
  };

  while (bytes.length < room) {
    skipWhitespace();
    if (index === text.length) {
      if (chunk.length && lastChunkHandling === 'stop-before-partial') return stop();
      if (chunk.length === 1 || (chunk.length && lastChunkHandling === 'strict')) return stop(true);
      return finish(false);
    }
    const character = text[index++];
    if (character === '=') {
      if (chunk.length < 2) return stop(true);
      skipWhitespace();
      if (chunk.length === 2) {
        if (index === text.length) return stop(lastChunkHandling !== 'stop-before-partial');
        if (text[index] === '=') index++;
        skipWhitespace();
      }
      return index < text.length ? stop(true) : finish(lastChunkHandling === 'strict');
    }
    if (!characters.includes(character)) return stop(true);
    const left = room - bytes.length;
    if ((left === 1 && chunk.length === 2) || (left === 2 && chunk.length === 3)) return stop();
    if (chunk.push(characters.indexOf(character)) === 4) finish(false);
  }
  return stop();
}

function readHex(text, _options, room = Number.POSITIVE_INFINITY) {
  const bytes = [];
  let failed = text.length % 2 === 1;
  while (!failed && bytes.length * 2 < text.length && bytes.length < room) {
    const pair = text.slice(bytes.length * 2, bytes.length * 2 + 2);
    failed = !/^[0-9a-fA-F]{2}$/.test(pair);
    if (!failed) bytes.push(Number.parseInt(pair, 16));
  }
  return { read: bytes.length * 2, bytes, failed };
}

const from = (reader) => (text, options) => {
  const { bytes, failed } = reader(text, options);
  if (failed) throw new SyntaxError();
  return Uint8Array.from(bytes);
};

const setFrom = (reader) => (target, text, options) => {
  const { read, bytes, failed } = reader(text, options, target.length);
  target.set(bytes);
  if (failed) throw new SyntaxError();
  return { read, written: bytes.length };
};

export const reference = {
  fromBase64: from(readBase64),
  fromHex: from(readHex),
  setFromBase64: setFrom(readBase64),
  setFromHex: setFrom(readHex),
  toHex: (bytes) => Buffer.from(bytes).toString('hex'),
  toBase64(bytes, { alphabet, omitPadding }) {
    const text = Buffer.from(bytes)
      .toString(alphabet ?? 'base64')
      .replaceAll('=', '');
    return omitPadding ? text : text + '='.repeat(-text.length & 3);
  },
};
