// `npm run bench` measures everything and saves it for the site. With options it only prints a part:
//   npm run bench -- --on 'Node 20' --work 'base64 decode 48'
//   npm run bench -- --on command --work 'Node 24 decode|memory'
// Both are regular expressions. --on picks among the hosts, 'command' and 'scaling'.
// With --on alone, --save replaces those parts of the saved results.
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, type } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { evaluate } from '../../../scripts/evaluate.ts';
import { bundleOf } from '../../core/scripts/bundle.ts';
import { measureCommand } from './command.ts';
import type { Measurement, Results } from './results.ts';
import { measureScaling } from './scaling.ts';
import { checkTargets } from './targets.ts';

const HOSTS = ['Node 20', 'Node 24', 'Node 26', 'Chromium'] as const;
const WITHOUT_NATIVE_METHODS = ['Node 20', 'Node 24'];

const { values } = parseArgs({
  options: { on: { type: 'string' }, work: { type: 'string' }, save: { type: 'boolean' } },
});
const pattern = new RegExp(values.work ?? '', 'i');
const wanted = (part: string) => new RegExp(values.on ?? '', 'i').test(part);

function print(title: string, measurements: Measurement[]): void {
  console.log(`\n${title}: Sextet's speed as a multiple of each peer's, with quartiles`);
  for (const { work, size, speed, peers } of measurements) {
    const ratios = peers.map(({ peer, ratio, low, high }) => `${peer} ${ratio} (${low}-${high})`);
    console.log(`${work}, ${size} B, ${speed} GB/s: ${ratios.join(', ')}`);
  }
}

const runtimes: Results['runtimes'] = [];
for (const host of HOSTS.filter(wanted)) {
  const run = (file: string) => evaluate<Measurement[]>(host, join(import.meta.dirname, file), values.work);
  const { value, version } = await run('suite.ts');
  const measurements = [
    ...value,
    ...(WITHOUT_NATIVE_METHODS.includes(host) ? (await run('polyfills.ts')).value : []),
  ];
  print(`${host} (${version})`, measurements);
  runtimes.push({ name: host, version, measurements });
}

// These two are slow to set up, so --work alone leaves them out.
const wantsPart = (part: string) => wanted(part) && Boolean(values.on || !values.work);

const command = wantsPart('command') && (await measureCommand(pattern));
if (command) {
  print('The command', command.measurements);
  if (pattern.test('memory')) console.log('Peak resident MB at 3 GB:', command.residentMb);
}

const scaling = wantsPart('scaling') && measureScaling(pattern);
if (scaling) console.table(scaling);

const targets = checkTargets(runtimes, command ? command.measurements : []);
if (targets.length) console.table(targets);

const isWhole = command && scaling && runtimes.length === HOSTS.length;
if (!values.work && (isWhole || values.save)) {
  const file = new URL('../results.json', import.meta.url);
  const saved: Results = JSON.parse(readFileSync(file, 'utf8'));
  const results: Results = {
    date: new Date().toISOString().slice(0, 10),
    hardware: `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${type()} ${process.arch}`,
    runtimes: HOSTS.flatMap(
      (host) => [...runtimes, ...saved.runtimes].find(({ name }) => name === host) ?? [],
    ),
    command: command || saved.command,
    scaling: scaling || saved.scaling,
    bundleBytes: bundleOf("export { encode, decode } from 'sextet/base64'").gzippedBytes,
    polyfillBytes: bundleOf("import 'sextet/polyfill'").gzippedBytes,
  };
  writeFileSync(file, `${JSON.stringify(results)}\n`);
}
