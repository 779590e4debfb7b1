// Pastes whose right answer is known, in families that each test one way to go wrong.
import { gzipSync } from 'node:zlib';
import { base32 } from 'sextet';
import { payloads, wrap } from './encoded-texts.ts';
import { plainKinds, WORDS } from './plain-texts.ts';
import { surroundings } from './surroundings.ts';

const encode = (bytes, codec) => (codec === 'base32' ? base32.encode(bytes) : bytes.toString(codec));

/** Each family maps the names of its kinds to functions that give `{ codec, input }` and `payload` or `rows`. */
export function pasteFamilies(random) {
  const { pick, bytes, between, several, from } = random;
  const { text, any } = payloads(random);
  // Text with a few other bytes at one end tempts a reader to drop them as a word.
  const framed = () =>
    Buffer.concat(
      pick([
        [bytes(1, 3), text()],
        [text(), bytes(1, 3)],
      ]),
    );
  const mixed = () => pick([any, any, framed, () => gzipSync(text()), () => bytes(300, 900)])();
  const long = () => Buffer.concat([text(), ...several(4, 8, text)]);
  const paste =
    (codecs, write = (value) => value, make = mixed) =>
    () => {
      const [codec, payload] = [pick(codecs.split(' ')), make()];
      return { codec, payload, input: write(encode(payload, codec), codec) };
    };
  const ALL = 'base64 base64url hex base32';

  const inner = (value) => between(8, value.replace(/=+$/, '').length - 8);
  const lose = (value, at = inner(value)) => value.slice(0, at) + value.slice(at + 1);
  const add = (value, at = inner(value)) =>
    value.slice(0, at) + from('ABCDEFGHabcdefgh2345', 1) + value.slice(at);
  const paddedKey = () => bytes(pick([16, 20, 32, 64]));

  const rows = (write) => () => {
    const values = several(2, 6, text);
    const lines = values.map((value, index) => write(value.toString('base64'), index + 1));
    return { codec: 'base64', rows: values, input: `${lines.join(pick(['\n', '\r\n']))}\n` };
  };
  const plain = plainKinds(random);
  const words = (make) => () => ({ codec: pick(['base64', 'hex', 'base32']), input: make() });

  return {
    clean: {
      'one line': paste(ALL),
      wrapped: paste(ALL, (value) => `${wrap(value, pick([60, 64, 76]), pick(['\n', '\r\n']))}\n`),
      'hex pairs': paste('hex', (value) => wrap(value, 2, pick([' ', ':']))),
      'hex groups': paste('hex', (value) => wrap(value, pick([4, 8]), ' ')),
    },
    carried: {
      'plus signs as spaces': paste('base64', (value) => value.replaceAll('+', ' ')),
      'percent escapes': paste('base64', (value) => encodeURIComponent(value)),
      'no padding': paste('base64 base32', (value) => value.replaceAll('=', '')),
      groups: paste('base64 base32', (value) => wrap(value, pick([4, 8]), ' ')),
      'lines joined by spaces': paste('base64', (value) => wrap(value, pick([64, 76]), ' ')),
      indented: paste(ALL, (value) => `  ${wrap(value, 64, '\n  ')}`),
    },
    surrounded: Object.fromEntries(
      Object.entries(surroundings(random)).map(([name, around]) => [
        name,
        paste(name === 'marker' ? 'base64 base64url' : ALL, around, any),
      ]),
    ),
    damaged: {
      'text that lost a character': paste('base64', (value) => lose(value), text),
      'text that gained one': paste('base64', (value) => add(value), text),
      'text that lost its start': paste('base64', (value) => value.slice(between(1, 3)), text),
      'wrapped text that lost one': paste('base64 hex', (value) => wrap(lose(value), 64), long),
      'groups that lost one': paste(
        'base64 hex',
        (value) => wrap(value, 4, ' ').replace(/(?<=^(?:\S+ ){2}\S)\S/, ''),
        text,
      ),
      'a padded key that lost one': paste('base64', (value) => lose(value), paddedKey),
      'a padded key that gained one': paste('base64', (value) => add(value), paddedKey),
    },
    rows: {
      CSV: rows((value, number) => `${number},${pick(WORDS)},${value}`),
      TSV: rows((value, number) => `${pick(WORDS)}\t${value}\t${number}`),
      log: rows((value, number) => `10:00:0${number} INFO body=${value}`),
    },
    plain: { sentence: words(plain.sentence), heading: words(plain.heading), lines: words(plain.lines) },
  };
}
