import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';

/** Adds the listener for the examples' buttons to the script that every page loads anyway. */
export function codeExamples(): AstroIntegration {
  const listener = fileURLToPath(new URL('../src/code-examples/listen.ts', import.meta.url));
  return {
    name: 'sextet:code-examples',
    hooks: {
      'astro:config:setup': ({ injectScript }) => injectScript('page', `import ${JSON.stringify(listener)};`),
    },
  };
}
