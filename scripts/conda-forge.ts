export { fromCondaForge } from './conda-forge.mjs';
