// sextet/standard beside other polyfills. It has a process to itself, since core-js changes Uint8Array for everyone.
import 'core-js/actual/typed-array/from-base64.js';
import shimmedFromBase64 from 'es-arraybuffer-base64/Uint8Array.fromBase64/implementation';
import { fromBase64 } from 'sextet/standard';
import { measureWorks } from './timing.ts';
import { fromBase64 as coreJsFromBase64, decoding, entry, LARGE, type Work } from './work.ts';

const FROM_BASE64: Work = {
  name: 'fromBase64',
  sizes: [48, LARGE],
  prepare: decoding((bytes) => Buffer.from(bytes).toString('base64')),
  entries: [
    entry('Sextet', fromBase64),
    entry('core-js', (text) => coreJsFromBase64?.(text) as Uint8Array),
    entry('es-arraybuffer-base64', (text) => shimmedFromBase64(text)),
  ],
};

export default (pattern: string) => measureWorks([FROM_BASE64], pattern);
