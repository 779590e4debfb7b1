// What the command's `scan` costs on a large document, as a whole process, beside a process that only parses it.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { rounded } from './rounds.ts';

const COMMAND = fileURLToPath(new URL('../../cli/dist/sextet.js', import.meta.url));
const YAML = JSON.stringify(createRequire(import.meta.url).resolve('yaml'));
const READ = "require('fs').readFileSync(process.argv[1], 'utf8')";
const REPORT_PEAK =
  "process.on('exit', () => require('fs').writeSync(3, String(process.resourceUsage().maxRSS)))";
const ROUNDS = 3;

const joined = (count: number, part: (index: number) => string, separator = '') =>
  Array.from({ length: count }, (_, index) => part(index)).join(separator);
const hashOf = (index: number) => createHash('sha256').update(String(index)).digest();
const table = (cell: (index: number) => string) => (count: number) =>
  `id,name,payload\n${joined(count, (index) => `${index},pear ${index % 97},${cell(index)}\n`)}`;

interface LargeDocument {
  name: string;
  count: number;
  make(count: number): string;
  /** A program that only parses it. Without one, the peer is Node with nothing to do. */
  parse?: string;
}

const DOCUMENTS: LargeDocument[] = [
  {
    name: 'JSON in small objects',
    count: 700_000,
    make: (count) => `[${joined(count, (index) => `{"id":${index},"name":"n${index % 1000}x"}`, ',')}]`,
    parse: `JSON.parse(${READ})`,
  },
  {
    name: 'YAML in small maps',
    count: 150_000,
    make: (count) => joined(count, (index) => `- a: ${index % 10}\n  b: x\n`),
    parse: `require(${YAML}).parseDocument(${READ})`,
  },
  {
    name: 'YAML in small documents',
    count: 100_000,
    make: (count) => joined(count, (index) => `---\nkind: Pear\nmetadata:\n  name: pear-${index}\n`),
  },
  {
    name: 'XML in small elements',
    count: 700_000,
    make: (count) =>
      `<?xml version="1.0"?>\n<list>${joined(count, (index) => `<r><i>${index}</i><n>x</n></r>`)}</list>`,
  },
  {
    name: 'CSV with random hex',
    count: 100_000,
    make: table((index) => hashOf(index).toString('hex', 0, 8)),
  },
  {
    name: 'CSV with random Base64',
    count: 100_000,
    make: table((index) => hashOf(index).toString('base64', 0, 12)),
  },
  {
    name: 'CSV with Base64 of text',
    count: 100_000,
    make: table((index) => btoa(`order ${index} was sent`)),
  },
];

/** The least time and memory of a few runs. */
function costOf(folder: string, args: string[]): { seconds: number; megabytes: number } {
  const runs = Array.from({ length: ROUNDS }, () => {
    const start = performance.now();
    const { status, output } = spawnSync(process.execPath, ['-r', join(folder, 'peak.cjs'), ...args], {
      stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    });
    if (status !== 0) throw new Error(`${args.join(' ')} failed: ${output[2]}`);
    return { seconds: (performance.now() - start) / 1000, megabytes: (Number(output[3]) * 1024) / 1e6 };
  });
  return {
    seconds: Math.min(...runs.map(({ seconds }) => seconds)),
    megabytes: Math.min(...runs.map(({ megabytes }) => megabytes)),
  };
}

export function measureLargeDocuments(wanted: RegExp): void {
  const folder = mkdtempSync(join(tmpdir(), 'sextet-bench-'));
  const file = join(folder, 'document');
  try {
    writeFileSync(join(folder, 'peak.cjs'), REPORT_PEAK);
    for (const { name, count, make, parse } of DOCUMENTS.filter(({ name }) => wanted.test(`large ${name}`))) {
      const text = make(count);
      writeFileSync(file, text);
      const [own, peer] = [
        costOf(folder, [COMMAND, 'scan', file]),
        costOf(folder, ['-e', parse ?? '0', file]),
      ];
      const size = text.length / 1e6;
      const [time, memory] = [
        rounded(own.seconds / peer.seconds),
        rounded(own.megabytes / (parse ? peer.megabytes : size)),
      ];
      const ratios = parse
        ? `${time} times the time and ${memory} times the memory of the parser alone`
        : `${time} times Node's start-up, and ${memory} times the input in memory`;
      console.log(
        `${rounded(size)} MB of ${name}: ${ratios} (${rounded(own.seconds)} s, ${rounded(own.megabytes)} MB)`,
      );
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
