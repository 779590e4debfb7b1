// The command beside GNU base64. It needs bash and GNU coreutils.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type RuntimeName, runtimePath } from '../../../scripts/runtimes.ts';
import type { Measurement, Results } from './results.ts';
import { type Contestant, compete } from './rounds.ts';

const SEXTET = join(import.meta.dirname, '../../cli/dist/sextet.js');
const FILE_SIZE = 300_000_000;
const REPORT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

// With this variable Node reads certificates at each start, which would hide the command's own start-up.
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;

function timed(name: string, [file, ...args]: [string, ...string[]]): Contestant {
  return {
    name,
    strict: true,
    time() {
      const start = performance.now();
      execFileSync(file, args, { stdio: 'ignore', env });
      return (performance.now() - start) * 1e6;
    },
  };
}

function shell(script: string, ...args: string[]): string {
  const { status, stderr } = spawnSync('bash', ['-eo', 'pipefail', '-c', script, 'bash', ...args], {
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`${script}: ${stderr}`);
  return stderr;
}

async function onNode(runtime: RuntimeName, raw: string, encoded: string): Promise<Measurement[]> {
  const node = runtimePath(runtime);
  shell(
    '"$1" "$2" encode -w 76 "$3" | cmp - "$4"; "$1" "$2" decode "$4" | cmp - "$3"',
    node,
    SEXTET,
    raw,
    encoded,
  );
  const sextet = (...args: string[]) => timed('Sextet', [node, SEXTET, ...args]);
  const gnu = (...args: string[]) => timed('GNU base64', ['base64', ...args]);
  const idle = timed('node -e 0', [node, '-e', '0']);
  return [
    await compete(`${runtime} encode -w 76`, FILE_SIZE, [sextet('encode', '-w', '76', raw), gnu(raw)], 5),
    await compete(`${runtime} encode`, FILE_SIZE, [sextet('encode', raw), gnu('-w', '0', raw)], 5),
    await compete(`${runtime} decode`, FILE_SIZE, [sextet('decode', encoded), gnu('-d', encoded)], 5),
    await compete(`${runtime} encode -t`, 5, [sextet('encode', '-t', 'hello'), idle], 21),
    await compete(`${runtime} decode -t`, 5, [sextet('decode', '-t', 'aGVsbG8='), idle], 21),
  ];
}

/** The larger peak of the two Nodes, with ten copies of `file` piped in. */
function residentMb(verb: string, file: string): number {
  const script = 'for _ in {1..10}; do cat "$4"; done | "$1" --import "$2" "$3" "$5" >/dev/null';
  const peaks = (['Node 20', 'Node 24'] as const).map((runtime) =>
    Number(shell(script, runtimePath(runtime), REPORT_PEAK, SEXTET, file, verb)),
  );
  return Math.round((Math.max(...peaks) * 1024) / 1e6);
}

export async function measureCommand(): Promise<Results['command']> {
  const folder = mkdtempSync(join(tmpdir(), 'sextet-bench-'));
  const [raw, encoded] = [join(folder, 'raw'), join(folder, 'encoded')];
  try {
    shell('head -c "$1" /dev/urandom >"$2"; base64 "$2" >"$3"', String(FILE_SIZE), raw, encoded);
    return {
      measurements: [...(await onNode('Node 20', raw, encoded)), ...(await onNode('Node 24', raw, encoded))],
      residentMb: { encode: residentMb('encode', raw), decode: residentMb('decode', encoded) },
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
