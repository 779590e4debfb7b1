// The speeds that we aim for, as multiples of a peer's. Where several rows match, their geometric mean counts.
import type { Measurement, Results } from './results.ts';
import { rounded } from './rounds.ts';

const BUFFER_HOSTS = /Node 2[04]/;
const NATIVE_HOSTS = /Node 26|Chromium/;

/** What it is called, where it holds, the rows by name and size, the peer, and the ratio to reach. */
type SpeedTarget = [label: string, hosts: RegExp, rows: RegExp, peer: string, ratio: number];

const TARGETS: SpeedTarget[] = [
  ['encode(string), short', BUFFER_HOSTS, /^Text encode.* \d{2,4}$/, 'Buffer', 1],
  ['decodeText, short', BUFFER_HOSTS, /^Text decode.* \d{2,4}$/, 'Buffer', 0.9],
  ['encode(string), 1.5 MiB', BUFFER_HOSTS, /^Text encode.* 1572864$/, 'Buffer', 0.9],
  ['decodeText, 1.5 MiB', BUFFER_HOSTS, /^Text decode.* 1572864$/, 'Buffer', 0.9],
  ['encode(string)', NATIVE_HOSTS, /^Text encode/, 'Uint8Array', 0.95],
  ['decodeText', NATIVE_HOSTS, /^Text decode/, 'Uint8Array', 0.95],
  ['decodeInto', BUFFER_HOSTS, /^decodeInto/, 'Buffer', 0.5],
  ['setFromBase64', BUFFER_HOSTS, /^setFromBase64/, 'Buffer', 0.6],
  ['tryDecode', BUFFER_HOSTS, /^tryDecode/, 'Sextet decode', 0.9],
  ['decode with options', BUFFER_HOSTS, /^Decode with options/, 'Sextet decode', 0.75],
  ['fromBase64, 1.5 MiB', BUFFER_HOSTS, /^fromBase64 1572864/, 'core-js', 10],
  ['fromBase64, 24 KiB', BUFFER_HOSTS, /^fromBase64 24576/, 'es-arraybuffer-base64', 10],
  ...['Node 20', 'Node 24'].flatMap((node) =>
    Object.entries({ encode: 1, 'encode -w 76': 1, 'decode one line': 2.5, decode: 2.5 }).map(
      ([work, ratio]): SpeedTarget => [
        `${node} ${work}`,
        /command/,
        new RegExp(`^${node} ${work} \\d{9}$`),
        'GNU base64',
        ratio,
      ],
    ),
  ),
];

/** Compares what was measured with each target that it covers. */
export function checkTargets(runtimes: Results['runtimes'], command: Measurement[]) {
  const parts = [...runtimes, { name: 'command', measurements: command }];
  return TARGETS.flatMap(([label, hosts, rows, peer, target]) =>
    parts
      .filter(({ name }) => hosts.test(name))
      .flatMap(({ name, measurements }) => {
        const ratios = measurements
          .filter(({ work, size }) => rows.test(`${work} ${size}`))
          .flatMap(({ peers }) => peers.filter((one) => one.peer === peer).map(({ ratio }) => ratio));
        if (!ratios.length) return [];
        const measured = rounded(ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length));
        return [{ work: label, on: name, peer, target, measured, met: measured >= target }];
      }),
  );
}
