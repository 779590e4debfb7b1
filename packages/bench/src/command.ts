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

interface Files {
  raw: string;
  wrapped: string;
  oneLine: string;
}

async function onNode(
  runtime: RuntimeName,
  { raw, wrapped, oneLine }: Files,
  pattern: RegExp,
): Promise<Measurement[]> {
  const node = runtimePath(runtime);
  const sextet = (...args: string[]) => timed('Sextet', [node, SEXTET, ...args]);
  const gnu = (...args: string[]) => timed('GNU base64', ['base64', ...args]);
  const idle = timed('node -e 0', [node, '-e', '0']);
  // A row's name, our arguments, its peer, and for a large file the right output.
  const rows: [string, string[], Contestant, string?][] = [
    ['encode', ['encode', raw], gnu('-w', '0', raw), oneLine],
    ['encode -w 76', ['encode', '-w', '76', raw], gnu(raw), wrapped],
    ['decode one line', ['decode', oneLine], gnu('-d', oneLine), raw],
    ['decode', ['decode', wrapped], gnu('-d', wrapped), raw],
    ['encode -t', ['encode', '-t', 'hello'], idle],
    ['decode -t', ['decode', '-t', 'aGVsbG8='], idle],
  ];
  const measurements = [];
  for (const [name, args, peer, expected] of rows) {
    const work = `${runtime} ${name}`;
    if (!pattern.test(work)) continue;
    if (expected) shell('expected=$1; shift; "$@" | cmp - "$expected"', expected, node, SEXTET, ...args);
    measurements.push(
      await compete(work, expected ? FILE_SIZE : 5, [sextet(...args), peer], expected ? 5 : 21),
    );
  }
  return measurements;
}

/** The larger peak of the two Nodes, with ten copies of `file` piped in. */
function residentMb(verb: string, file: string): number {
  const script = 'for _ in {1..10}; do cat "$4"; done | "$1" --import "$2" "$3" "$5" >/dev/null';
  const peaks = (['Node 20', 'Node 24'] as const).map((runtime) =>
    Number(shell(script, runtimePath(runtime), REPORT_PEAK, SEXTET, file, verb)),
  );
  return Math.round((Math.max(...peaks) * 1024) / 1e6);
}

export async function measureCommand(pattern: RegExp): Promise<Results['command']> {
  const folder = mkdtempSync(join(tmpdir(), 'sextet-bench-'));
  const files = {
    raw: join(folder, 'raw'),
    wrapped: join(folder, 'wrapped'),
    oneLine: join(folder, 'one-line'),
  };
  const peak = (verb: string, file: string) => (pattern.test('memory') ? residentMb(verb, file) : 0);
  try {
    shell(
      'head -c "$1" /dev/urandom >"$2"; base64 "$2" >"$3"; { base64 -w 0 "$2"; echo; } >"$4"',
      String(FILE_SIZE),
      files.raw,
      files.wrapped,
      files.oneLine,
    );
    return {
      measurements: [
        ...(await onNode('Node 20', files, pattern)),
        ...(await onNode('Node 24', files, pattern)),
      ],
      residentMb: { encode: peak('encode', files.raw), decode: peak('decode', files.wrapped) },
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
