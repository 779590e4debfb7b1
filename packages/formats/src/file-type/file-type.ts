import type { BinaryData } from 'sextet';
import { assertString, viewOf } from '../input/arguments.ts';
import { type Extension, mediaTypes } from './extensions.ts';
import { kindBySignature } from './signatures.ts';
import { kindOfText } from './text.ts';

/** A kind of file. */
export interface FileType {
  /** Without parameters, such as `image/png`. */
  mediaType: string;
  /** Without the dot, such as `png`. */
  extension: string;
}

/**
 * Tells what kind of file some bytes start: an image, font, sound, video, archive, document, or text
 * (SVG, HTML, XML, JSON or plain). It does not check that the rest of the file is valid or safe.
 * Gives `undefined` for no bytes, and for binary data of an unknown kind.
 *
 * @example
 * fileType.detect(utf8.encode('%PDF-1.7')) // => { mediaType: 'application/pdf', extension: 'pdf' }
 */
export function detect(data: BinaryData): FileType | undefined {
  const bytes = viewOf(data);
  return bytes.length > 0 ? toFileType(kindBySignature(bytes) ?? kindOfText(bytes)) : undefined;
}

/**
 * As `detect`, but goes only by the file's first bytes. It is quicker, and gives `undefined` for most text.
 *
 * @example
 * fileType.bySignature(utf8.encode('GIF89a'))?.extension // => 'gif'
 */
export function bySignature(data: BinaryData): FileType | undefined {
  return toFileType(kindBySignature(viewOf(data)));
}

let table: ReturnType<typeof mediaTypes> | undefined;

function toFileType(extension: Extension | undefined): FileType | undefined {
  if (!extension) return undefined;
  table ??= mediaTypes();
  return { mediaType: table[extension].split(' ', 1)[0] ?? '', extension };
}

/**
 * The usual file extension for a media type, which may have parameters. `undefined` if it is unknown.
 *
 * @example
 * fileType.extensionFor('image/svg+xml;charset=utf-8') // => 'svg'
 */
export function extensionFor(mediaType: string): string | undefined {
  assertString(mediaType, 'media type');
  const essence = mediaType.replace(/;.*/s, '').trim().toLowerCase();
  const known = Object.entries(mediaTypes()).find(([, names]) => names.split(' ').includes(essence));
  return (
    known?.[0] ?? /\+(json|xml|zip)$/.exec(essence)?.[1] ?? (essence.startsWith('text/') ? 'txt' : undefined)
  );
}
