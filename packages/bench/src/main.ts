// `npm run bench` measures everything and saves it for the site. With options it only prints a part:
//   npm run bench -- --on 'Node 20' --work 'base64 decode 48'
import { writeFileSync } from 'node:fs';
import { availableParallelism, cpus, type } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { evaluate } from '../../../scripts/evaluate.ts';
import { bundleOf } from '../../core/scripts/bundle.ts';
import { measureCommand } from './command.ts';
import type { Measurement, Results } from './results.ts';
import { measureScaling } from './scaling.ts';

const HOSTS = ['Node 20', 'Node 24', 'Node 26', 'Chromium'] as const;

const { values } = parseArgs({ options: { on: { type: 'string' }, work: { type: 'string' } } });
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
  const { value, version } = await evaluate<Measurement[]>(
    host,
    join(import.meta.dirname, 'suite.ts'),
    values.work,
  );
  print(`${host} (${version})`, value);
  runtimes.push({ name: host, version, measurements: value });
}

const command = !values.work && wanted('command') && (await measureCommand());
if (command) {
  print('The command', command.measurements);
  console.log('Peak resident MB at 3 GB:', command.residentMb);
}

const scaling = !values.work && wanted('scaling') && measureScaling();
if (scaling) console.table(scaling);

if (command && scaling && runtimes.length === HOSTS.length) {
  const results: Results = {
    date: new Date().toISOString().slice(0, 10),
    hardware: `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${type()} ${process.arch}`,
    runtimes,
    command,
    scaling,
    bundleBytes: bundleOf("export { encode, decode } from 'sextet/base64'").gzippedBytes,
  };
  writeFileSync(new URL('../results.json', import.meta.url), `${JSON.stringify(results)}\n`);
}
