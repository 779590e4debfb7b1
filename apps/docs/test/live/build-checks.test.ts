import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';

const app = fileURLToPath(new URL('../..', import.meta.url));

/** Builds a site of one MDX page with the real Markdown set-up and components. `setUp` runs before the page's code. */
async function buildPage(body, setUp = '') {
  mkdirSync(join(app, '.astro'), { recursive: true });
  const root = mkdtempSync(join(app, '.astro/one-page-'));
  try {
    mkdirSync(join(root, 'src/pages'), { recursive: true });
    writeFileSync(
      join(root, 'src/pages/index.mdx'),
      `import Value from '#live/Value.astro';\nimport '../set-up.js';\n\n${body}\n`,
    );
    writeFileSync(join(root, 'src/set-up.js'), setUp);
    const script = `
      import mdx from '@astrojs/mdx';
      import { build } from 'astro';
      import site from './astro.config.ts';
      await build({ root: ${JSON.stringify(root)}, markdown: site.markdown, integrations: [mdx()], logLevel: 'error' });`;
    const { error, stderr } = await new Promise<{ error: unknown; stderr: string }>((resolve) => {
      const options = {
        cwd: app,
        env: { ...process.env, NODE_ENV: 'production', ASTRO_TELEMETRY_DISABLED: '1' },
      };
      execFile(process.execPath, ['--input-type=module', '-e', script], options, (error, _, stderr) =>
        resolve({ error, stderr }),
      );
    });
    return error ? { failure: stderr } : { html: readFileSync(join(root, 'dist/index.html'), 'utf8') };
  } finally {
    rmSync(root, { recursive: true });
  }
}

describe('the build', () => {
  it('renders computed values, and lets a backed literal pass', async () => {
    const { html, failure } = await buildPage(
      '<Value vector="rfc4648/fo" /> <Value encode="Hello" /> and `Zm9vYmFy`',
    );
    expect(failure).toBeUndefined();
    expect(html).toMatch(/Zm8=<.*SGVsbG8=<.*Zm9vYmFy</s);
  });

  it('fails on an unknown vector', async () => {
    const { failure } = await buildPage('<Value vector="padding/one-bite" />');
    expect(failure).toContain('Unknown vector "padding/one-bite"');
  });

  it('fails when the codec and a vector disagree', async () => {
    const change = "import { vector } from '@sextet/examples'; vector('padding/one-byte').result = 'TR==';";
    const { failure } = await buildPage('<Value vector="padding/one-byte" />', change);
    expect(failure).toContain('The result of vector "padding/one-byte" changed');
  });

  it('fails on a Base64 literal in prose that no vector backs', async () => {
    const { failure } = await buildPage('Hello is `SGVsbG8h` in Base64.');
    expect(failure).toContain('No vector backs the Base64 literal "SGVsbG8h"');
  });
});
