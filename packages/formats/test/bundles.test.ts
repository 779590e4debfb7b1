import { build } from 'esbuild';
import { expect, test } from 'vitest';

/** The source files that a browser loads up front for one export, and those that it loads on demand. */
async function filesFor(name) {
  const { metafile } = await build({
    stdin: { contents: `export { ${name} } from '../src/index.ts'`, resolveDir: import.meta.dirname },
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: 'unwritten',
    write: false,
    metafile: true,
  });
  const reach = (followed) => {
    const chunks = new Set(['unwritten/stdin.js']);
    for (const chunk of chunks) {
      for (const { path, kind } of metafile.outputs[chunk].imports)
        if (followed.includes(kind)) chunks.add(path);
    }
    const inputs = [...chunks].flatMap((chunk) => Object.entries(metafile.outputs[chunk].inputs));
    return inputs.flatMap(([path, { bytesInOutput }]) => (bytesInOutput > 0 ? [path] : [])).join('\n');
  };
  return { upFront: reach(['import-statement']), ever: reach(['import-statement', 'dynamic-import']) };
}

const TABLES = /@exodus|languages\.ts/;

test.each([
  'basicAuth',
  'certificate',
  'dataUrl',
  'escapes',
  'fileType',
  'hexDump',
  'jwt',
  'pem',
  'signedCookie',
])('%s brings no charset tables, and no file signatures that it does not use', async (name) => {
  const { ever } = await filesFor(name);
  expect(ever).not.toMatch(TABLES);
  expect(ever.includes('signatures.ts')).toBe(name === 'dataUrl' || name === 'fileType');
});

test.each(['charset', 'encodedWord'])('%s loads its tables only on demand', async (name) => {
  const { upFront, ever } = await filesFor(name);
  expect(upFront).not.toMatch(TABLES);
  expect(ever).toMatch(TABLES);
});
