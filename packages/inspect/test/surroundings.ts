import { codecs } from 'sextet';
import { payloads, wrap } from './encoded-texts.ts';
import { WORDS } from './plain-texts.ts';

const NAMES =
  `API_KEY cfg iv key sig x q id s3 k8s pwd DB_PASS token TLS_CRT apiKey client_secret X-Amz-Signature
  data payload spring.datasource.password AWS_SECRET b64 msg val Secret oauth2Token SESSION u URI v`.split(
    /\s+/,
  );

/** Ways in which text stands around a value. Each takes the value and gives the whole text. */
export function surroundings({ pick, several, between, from, maybe }) {
  const words = (low, high) => several(low, high, () => pick(WORDS)).join(' ');
  const sentence = () => words(1, 6).replace(/^./, (letter) => (maybe() ? letter.toUpperCase() : letter));
  const name = () => (maybe() ? pick(NAMES) : pick(WORDS));
  const two = (high) => String(between(1, high)).padStart(2, '0');
  const time = () =>
    pick([
      `2026-${two(12)}-${two(28)}T${two(23)}:${two(59)}:${two(59)}Z`,
      `2026-${two(12)}-${two(28)} ${two(23)}:${two(59)}:${two(59)},${between(100, 999)}`,
      `Mar ${between(1, 28)} ${two(23)}:${two(59)}:${two(59)} web1 app[${between(100, 9999)}]:`,
      `[${two(23)}:${two(59)}:${two(59)}]`,
    ]);
  const log = () => `${time()} ${pick(['INFO', 'DEBUG', 'WARN', '[error]', 'I'])}`;
  return {
    'words before': (value) => `${sentence()} ${value}`,
    'words after': (value) => `${value} ${words(1, 4)}`,
    sentence: (value) =>
      `${sentence()} ${value}${pick([` ${words(1, 4)}.`, '.', `, ${words(1, 3)}`, ' ... done'])}`,
    assignment: (value) =>
      `${pick(['', '', 'export ', '--'])}${name()}${pick(['=', '=', ': ', ' = ', ':', '\t', ' => '])}${value}`,
    quoted: (value) =>
      pick([`${name()}="%"`, `"${name()}": "%",`, `${name()}('%');`, `it's "%" ok`]).replace(
        '%',
        () => value,
      ),
    marker: (value) =>
      `${pick(['', '', 'APP_KEY=', 'use '])}${pick(['base64:', 'base64-', 'whsec_', 'b64:'])}${value}`,
    log: (value) =>
      `${log()} ${pick([`${words(1, 3)} `, `${name()}=`, `req=${between(1, 999)} ${name()}=`])}${value}${pick(['', ' status=200', ` took ${between(1, 99)}ms`])}`,
    'commit hash': (value) => `commit ${from('0123456789abcdef', 7)} ${words(1, 2)} ${value}`,
    command: (value) =>
      pick(['echo % | base64 -d', 'run --token % -v', "printf '%' > out.txt"]).replace('%', () => value),
    row: (value) => [between(1, 999), pick(WORDS), value, pick(WORDS)].join(pick([',', '\t', ';', ' | '])),
    lines: (value) => `${sentence()}\n${value}\n${pick(['', `\n${sentence()}\n`])}`,
    'prefixed lines': (value) => {
      const prefix = pick([() => `${time()} `, () => '+', () => '# ', () => ' * ']);
      const stamp = prefix();
      return value.length > 64
        ? wrap(value, 64).replace(/^/gm, stamp)
        : `${stamp.replace('+', '+ ')}${value}`;
    },
  };
}

/** A payload, and the text of it with something around it. */
export function surrounded(random, codec) {
  const [kind, around] = random.pick(
    Object.entries(surroundings(random)).filter(([name]) => name !== 'marker' || codec.startsWith('base64')),
  );
  const payload = payloads(random).any();
  return { kind, payload, input: around(codecs[codec].encode(payload)) };
}
