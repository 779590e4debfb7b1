import { createHash } from 'node:crypto';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';

const INLINE_SCRIPT = /<script(?![^>]*\ssrc=)[^>]*>(.*?)<\/script>/gs;
const HAS_POLICY = /<meta\s+http-equiv="content-security-policy"/i;

/** Writes the policy into each built page, since a static host cannot be relied on to send a header. */
export function contentSecurityPolicy(): AstroIntegration {
  return {
    name: 'sextet:content-security-policy',
    hooks: {
      'astro:build:done': async ({ dir }) => {
        const root = fileURLToPath(dir);
        for (const name of await readdir(root, { recursive: true })) {
          if (!name.endsWith('.html')) continue;
          const html = await readFile(join(root, name), 'utf8');
          if (!HAS_POLICY.test(html)) await writeFile(join(root, name), withPolicy(html, name));
        }
      },
    },
  };
}

function withPolicy(html: string, name: string): string {
  const hashes = new Set(
    Array.from(html.matchAll(INLINE_SCRIPT), ([, code = '']) => {
      return `'sha256-${createHash('sha256').update(code).digest('base64')}'`;
    }),
  );
  const policy = [
    "default-src 'none'",
    // The search index and the codec's fast paths are WebAssembly.
    `script-src 'self' 'wasm-unsafe-eval' ${[...hashes].join(' ')}`,
    // Monaco places every line with a style attribute.
    "style-src 'self' 'unsafe-inline'",
    "connect-src 'self'",
    "img-src 'self' blob: data:",
    'media-src blob:',
    "font-src 'self' data:",
    "worker-src 'self' blob:",
    "frame-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
  // A policy covers only what follows it, and the charset must stay within the first 1,024 bytes.
  const start = /<meta charset=[^>]*>/i.exec(html) ?? /<head[^>]*>|<!doctype[^>]*>/i.exec(html);
  if (!start) throw new Error(`${name} has no place for a Content-Security-Policy.`);
  const at = start.index + start[0].length;
  return `${html.slice(0, at)}<meta http-equiv="Content-Security-Policy" content="${policy}">${html.slice(at)}`;
}
