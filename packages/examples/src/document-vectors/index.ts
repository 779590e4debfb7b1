import type { DocumentVector } from './document-vector.ts';
import { lineVectors } from './lines.ts';
import { treeVectors } from './trees.ts';

/** Documents with the encoded values in them. */
export const documentVectors: readonly DocumentVector[] = [...treeVectors, ...lineVectors];
