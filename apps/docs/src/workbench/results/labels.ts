import type { Format } from '@sextet/inspect';
import { codecInfo } from 'sextet';
import { CODEC_LABELS, isCodec } from '../settings/settings.ts';
import type { FileKind } from './result.ts';

export const FORMAT_LABELS: Record<Format, string> = {
  ...CODEC_LABELS,
  'hex-dump': 'Hex dump',
  escapes: 'Escapes',
  'data-url': 'Data URL',
  pem: 'PEM',
  'ssh-key': 'SSH key',
  jwt: 'JWT',
  'signed-cookie': 'Signed cookie',
  'basic-auth': 'Basic auth',
  'encoded-word': 'Mail header',
  gzip: 'gzip',
  zlib: 'zlib',
  deflate: 'Deflate',
};

/** "hex", "Base64", "a data URL". */
export function formatInSentence(format: Format): string {
  if (isCodec(format)) return codecInfo[format].title;
  const label = FORMAT_LABELS[format];
  return /^(Hex|Data|Mail|Signed) /.test(label)
    ? `a ${label.charAt(0).toLowerCase()}${label.slice(1)}`
    : label;
}

export const NOT_TEXT = 'These bytes are not text, so they cannot be edited here.';

/** What a browser may be able to show or play. */
export function mediaKind(mediaType: string): 'image' | 'audio' | 'video' | 'font' | undefined {
  const [kind] = mediaType.split('/');
  return kind === 'image' || kind === 'audio' || kind === 'video' || kind === 'font' ? kind : undefined;
}

/** "PNG", "Text". */
export function shortKindLabel({ extension }: FileKind): string {
  return { txt: 'Text', bin: 'Binary', gz: 'gzip', cer: 'Certificate' }[extension] ?? extension.toUpperCase();
}

/** "PNG image", "Text". */
export const kindLabel = (kind: FileKind): string =>
  `${shortKindLabel(kind)} ${mediaKind(kind.mediaType) ?? ''}`.trimEnd();

export const isTextual = ({ mediaType }: FileKind): boolean => /^text\/|(json|xml)$/.test(mediaType);
