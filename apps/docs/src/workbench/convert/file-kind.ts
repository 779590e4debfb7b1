import { fileType } from '@sextet/formats';
import type { FileKind } from '../results/result.ts';

/** Judged by the bytes alone: a declared type may be wrong, or meant to mislead. */
export function kindOf(bytes: Uint8Array, isText: boolean): FileKind {
  const fallback = isText
    ? { mediaType: 'text/plain', extension: 'txt' }
    : { mediaType: 'application/octet-stream', extension: 'bin' };
  const { mediaType, extension } = fileType.detect(bytes) ?? fallback;
  return mediaType === 'text/plain' ? fallback : { mediaType, extension };
}
