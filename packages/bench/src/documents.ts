// `npm run bench:documents` measures `scan` beside a regular expression and a YAML parser, and how its time grows.
// A regular expression as its argument picks rows.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { inspect, scan } from '@sextet/inspect';
import { parseDocument } from 'yaml';
import { measureLargeDocuments } from './large-documents.ts';
import { type Contestant, compete, rounded } from './rounds.ts';

const wanted = new RegExp(process.argv[2] ?? '', 'i');
const LONG_BASE64_RUNS = /[A-Za-z0-9+/]{40,}={0,2}/g;
const ROUNDS = 7;

const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');

const shortValue = (index: number) =>
  btoa(
    [`tr0ut-River-${index}!`, `db${index}.orchard.internal`, `{"pool":${index},"tls":true}`][index % 3] ?? '',
  );

const secret = (count: number) =>
  `apiVersion: v1\nkind: Secret\ndata:\n${lines(count, (index) => `  key-${index}: ${shortValue(index)}`)}\n`;

const logLine = (index: number) =>
  `2026-03-04T10:${10 + (index % 50)}:01Z INFO GET /api/v2/orders/${index} status=200 took=${index % 97}ms client=OrchardApp/2.1`;

const fileOf = (name: string) => readFileSync(createRequire(import.meta.url).resolve(name), 'utf8');

/** Other programs may share the machine, so this counts the processor's time. */
function timed(name: string, work: () => unknown): Contestant {
  return {
    name,
    strict: true,
    async time() {
      const before = process.cpuUsage();
      await work();
      const { user, system } = process.cpuUsage(before);
      return (user + system) * 1000;
    },
  };
}

async function expectValues(text: string, count: number): Promise<void> {
  const { values } = await scan(text);
  if (values.length !== count) throw new Error(`scan found ${values.length} values instead of ${count}.`);
}

const WITHOUT_VALUES: Record<string, () => string> = {
  'a log': () => lines(40_000, logLine),
  'declarations with comments': () => fileOf('typescript/lib/lib.dom.d.ts'),
  'source code': () => fileOf('typescript/lib/_tsc.js'),
};

for (const [name, make] of Object.entries(WITHOUT_VALUES).filter(([name]) => wanted.test(name))) {
  const text = make();
  const contestants = [
    timed('scan', () => expectValues(text, 0)),
    timed('regex', () => text.match(LONG_BASE64_RUNS)),
  ];
  const { speed, peers } = await compete(name, text.length, contestants, ROUNDS);
  console.log(
    `No values, ${name}: ${peers[0]?.ratio} of the speed of one regular expression (${rounded(speed * 1000)} MB/s)`,
  );
}

if (wanted.test('a Secret')) {
  const text = secret(10_000);
  const contestants = [
    timed('scan', () => expectValues(text, 10_000)),
    timed('yaml', () => parseDocument(text, { uniqueKeys: false })),
  ];
  const { peers } = await compete('a Secret', text.length, contestants, ROUNDS);
  console.log(
    `A Secret with 10,000 values: ${rounded(1 / (peers[0]?.ratio ?? 0))} times the time of parsing it with yaml`,
  );
}

if (wanted.test('inspect')) {
  const values = Array.from({ length: 3000 }, (_, index) => shortValue(index));
  const inspectAll = timed('inspect', async () => {
    for (const value of values) await inspect(value);
  });
  const { speed } = await compete('inspect', values.length, [inspectAll], ROUNDS);
  console.log(`inspect on a short value: ${rounded(1 / speed / 1000)} microseconds`);
}

const GROWING: Record<string, (count: number) => string> = {
  'a Secret': secret,
  'a log with values': (count) =>
    lines(count, (index) => `${logLine(index)} payload=${shortValue(3 * index + 2)}`),
  JSON: (count) =>
    JSON.stringify(Array.from({ length: count }, (_, id) => ({ id, note: shortValue(3 * id + 2) }))),
  CSV: (count) => `id,note\n${lines(count, (index) => `${index},${shortValue(3 * index + 2)}`)}`,
  'one value a line': (count) => lines(count, (index) => btoa(`user-${index}:pear tree`)),
};

for (const [name, make] of Object.entries(GROWING).filter(([name]) => wanted.test(`growth of ${name}`))) {
  const contestants = [1000, 10_000].map((count) => {
    const text = make(count);
    return timed(name, () => expectValues(text, count));
  });
  const { peers } = await compete(name, 1, contestants, ROUNDS);
  console.log(`Ten times the input, ${name}: ${peers[0]?.ratio} times the time`);
}

measureLargeDocuments(wanted);
