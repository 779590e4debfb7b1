// Assembles simd.wat into simd-module.ts. The result is committed, and a test keeps it current.
import { readFile, writeFile } from 'node:fs/promises';
import loadWabt from 'wabt';

const folder = new URL('../src/fast/', import.meta.url);

export async function assemble(): Promise<number[]> {
  const wabt = await loadWabt();
  const module = wabt.parseWat('simd.wat', await readFile(new URL('simd.wat', folder), 'utf8'));
  module.validate();
  return [...module.toBinary({}).buffer];
}

if (import.meta.main) {
  const source = `// Made from simd.wat by \`npm run assemble\`.\nexport const SIMD_MODULE = [${await assemble()}];\n`;
  await writeFile(new URL('simd-module.ts', folder), source);
}
