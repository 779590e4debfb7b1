// sextet/standard beside other polyfills. It has a process to itself, since core-js changes Uint8Array for everyone.
import 'core-js/actual/typed-array/from-base64.js';
import shimmedFromBase64 from 'es-arraybuffer-base64/Uint8Array.fromBase64/implementation';
import { fromBase64 } from 'sextet/standard';
import { measureWorks } from './timing.ts';
import {
  fromBase64 as coreJsFromBase64,
  decoding,
  type Entrant,
  entry,
  KIB,
  LARGE,
  type Work,
} from './work.ts';

const row = (sizes: number[], ...others: Entrant[]): Work => ({
  name: 'fromBase64',
  sizes,
  prepare: decoding((bytes) => Buffer.from(bytes).toString('base64')),
  entries: [
    entry('Sextet', fromBase64),
    entry('core-js', (text) => coreJsFromBase64?.(text) as Uint8Array),
    ...others,
  ],
});

const WORKS = [
  row(
    [48, 24 * KIB],
    entry('es-arraybuffer-base64', (text) => shimmedFromBase64(text)),
  ),
  // The time of es-arraybuffer-base64 grows with the square of the length, so one call would take many minutes.
  row([LARGE]),
];

export default (pattern: string) => measureWorks(WORKS, pattern);
