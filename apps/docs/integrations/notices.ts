import { readFileSync, writeFileSync } from 'node:fs';
import { findPackageJSON } from 'node:module';
import type { AstroIntegration } from 'astro';
import { licenceNotices, NOTICES_FILE } from '../../../scripts/licence-notices.ts';
import { COMPARED_PACKAGES } from '../config/built-packages.ts';

/** Packages whose own scripts, styles or fonts are copied into the site. */
const COPIED = [
  '@astrojs/starlight',
  '@expressive-code/core',
  '@expressive-code/plugin-frames',
  '@fontsource-variable/inter',
  '@fontsource-variable/jetbrains-mono',
  'astro',
  'pagefind',
];

/** What esbuild bundles outside Vite: the editor and the TypeScript playground's runtime. */
const BUNDLED_APART = ['monaco-editor', 'sucrase', 'acorn-walk', ...Object.keys(COMPARED_PACKAGES)];

const manifestOf = (name: string, from = import.meta.url) => findPackageJSON(name, from) ?? name;

function withDependencies(manifest: string): string[] {
  const { dependencies = {} } = JSON.parse(readFileSync(manifest, 'utf8'));
  return [
    manifest,
    ...Object.keys(dependencies).flatMap((name) => withDependencies(manifestOf(name, manifest))),
  ];
}

/** Writes the licences of all the packages that the site serves a part of. */
export function notices(): AstroIntegration {
  const files = new Set([
    ...COPIED.map((name) => manifestOf(name)),
    ...BUNDLED_APART.flatMap((name) => withDependencies(manifestOf(name))),
  ]);
  const collector = () => ({
    name: 'sextet:bundled-files',
    applyToEnvironment: ({ name }: { name: string }) => name === 'client',
    renderChunk(_: string, { moduleIds }: { moduleIds: string[] }) {
      for (const id of moduleIds) files.add(id);
    },
  });
  return {
    name: 'sextet:notices',
    hooks: {
      'astro:config:setup': ({ updateConfig }) => {
        updateConfig({ vite: { plugins: [collector()], worker: { plugins: () => [collector()] } } });
      },
      'astro:build:done': ({ dir }) =>
        writeFileSync(new URL(NOTICES_FILE, dir), licenceNotices('This site', files)),
    },
  };
}
