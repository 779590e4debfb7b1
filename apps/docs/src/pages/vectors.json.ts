import { root } from 'astro:config/server';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** The same file that `@sextet/examples` ships. */
export function GET(): Response {
  const json = readFileSync(createRequire(root).resolve('@sextet/examples/vectors.json'), 'utf8');
  return new Response(json, { headers: { 'Content-Type': 'application/json' } });
}
