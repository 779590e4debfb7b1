// Expressive Code reads this file by its name. In the Astro config, its <Code> component could not use a plugin.
export { codeBlocks as default } from './config/code-blocks.ts';
