// The inspector is most of the worker's script, so everything reaches it through `import()` of this file.
export { inspect, SURROUNDING_CODES } from '@sextet/inspect';
export { fixesFor } from './quick-fixes.ts';
