import errors from './starters/errors.ts?raw';
import formats from './starters/formats.ts?raw';
import inspect from './starters/inspect.ts?raw';
import streams from './starters/streams.ts?raw';
import text from './starters/text.ts?raw';

/** The programs in the playground's menu. They are real files, so that the type checker sees them. */
export const starters = [
  { title: 'Text and bytes', code: text },
  { title: 'Handle an error', code: errors },
  { title: 'Chunks and blobs', code: streams },
  { title: 'Formats', code: formats },
  { title: 'Repair a paste', code: inspect },
] as const;
