import { fileType } from '@sextet/formats';
import type { Format } from '@sextet/inspect';
import { CODEC_LABELS } from '../settings/settings.ts';

export const FORMAT_LABELS: Record<Format, string> = {
  ...CODEC_LABELS,
  'hex-dump': 'Hex dump',
  escapes: 'Escapes',
  'data-url': 'Data URL',
  pem: 'PEM',
  'ssh-key': 'SSH key',
  jwt: 'JWT',
  'basic-auth': 'Basic auth',
  'encoded-word': 'Mail header',
  gzip: 'gzip',
  zlib: 'zlib',
  deflate: 'Deflate',
};

export interface FileKind {
  mediaType: string;
  extension: string;
}

/** Judged by the bytes alone: a declared type may be wrong, or meant to mislead. */
export function kindOf(bytes: Uint8Array, isText: boolean): FileKind {
  const fallback = isText
    ? { mediaType: 'text/plain', extension: 'txt' }
    : { mediaType: 'application/octet-stream', extension: 'bin' };
  const { mediaType, extension } = fileType.detect(bytes) ?? fallback;
  return mediaType === 'text/plain' ? fallback : { mediaType, extension };
}

export function kindLabel({ extension }: FileKind): string {
  return { txt: 'Text', bin: 'Binary', gz: 'gzip', cer: 'Certificate' }[extension] ?? extension.toUpperCase();
}

export const isTextual = ({ mediaType }: FileKind): boolean => /^text\/|(json|xml)$/.test(mediaType);
