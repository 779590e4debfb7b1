import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const [bundle] = buildSync({
  stdin: {
    contents: "export * from './index.ts'; export * as standard from './standard.ts';",
    resolveDir: fileURLToPath(new URL('../../src', import.meta.url)),
  },
  bundle: true,
  write: false,
  globalName: 'sextet',
}).outputFiles;

/** A private copy of the library, which sees `globals` in place of the real ones. */
export function loadWith(globals) {
  const load = new Function('globalThis', ...Object.keys(globals), `${bundle.text}; return sextet;`);
  return load({ Buffer, ...globals }, ...Object.values(globals));
}

const absent = (...names) => Object.fromEntries(names.map((name) => [name, undefined]));

/** No native help at all, as in React Native. */
export const bare = loadWith(absent('Buffer', 'atob', 'btoa', 'TextEncoder', 'TextDecoder', 'WebAssembly'));

export const node = loadWith({});

// The native Uint8Array methods are used where this Node has them. The release tests cover them in any case.
export const backends = [
  ['Node', node],
  ['web APIs', loadWith(absent('Buffer'))],
  ['bare', bare],
];

/**
 * What the plain scanner makes of a text, in the shape of `tryDecode`. One call tries a fast path first, even with
 * no native help, so valid text goes through a decoder instead, which has none there.
 */
export function byScanner(name, text, options) {
  const decoder = bare.codecs[name].decoder(options);
  try {
    return { bytes: Buffer.concat([decoder.push(text), decoder.end()]) };
  } catch (error) {
    if (error.name !== 'CodecError') throw error;
    return { bytes: bare.codecs[name].tryDecode(text, options).bytes, error };
  }
}
