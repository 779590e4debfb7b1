import { assertString } from '../input/arguments.ts';

/** A charset as a menu shows it. */
export interface CharsetEntry {
  /** Its name in the Encoding standard, in lower case. */
  label: string;
  /** The script or the languages that it is for. */
  group: string;
}

const GROUPS: Record<string, string> = {
  Unicode: 'utf-8 utf-16le utf-16be',
  'Western European': 'windows-1252 iso-8859-15 macintosh',
  'Central European': 'windows-1250 iso-8859-2',
  Cyrillic: 'windows-1251 koi8-r koi8-u ibm866 iso-8859-5 x-mac-cyrillic',
  Japanese: 'shift_jis euc-jp iso-2022-jp',
  'Simplified Chinese': 'gb18030 gbk',
  'Traditional Chinese': 'big5',
  Korean: 'euc-kr',
  Arabic: 'windows-1256 iso-8859-6',
  Baltic: 'windows-1257 iso-8859-13 iso-8859-4',
  Greek: 'windows-1253 iso-8859-7',
  Hebrew: 'windows-1255 iso-8859-8 iso-8859-8-i',
  Thai: 'windows-874',
  Turkish: 'windows-1254',
  Vietnamese: 'windows-1258',
  'Other European': 'iso-8859-3 iso-8859-10 iso-8859-14 iso-8859-16',
};

/**
 * The charsets to offer in a menu, the common ones first. Each can be read and written.
 *
 * @example
 * charset.list()[3] // => { label: 'windows-1252', group: 'Western European' }
 */
export function list(): CharsetEntry[] {
  return Object.entries(GROUPS).flatMap(([group, labels]) =>
    labels.split(' ').map((label) => ({ label, group })),
  );
}

/**
 * The name of the charset that a label stands for in the Encoding standard, or `undefined`.
 *
 * @example
 * await charset.resolve('Latin1') // => 'windows-1252'
 */
export async function resolve(label: string): Promise<string | undefined> {
  assertString(label, 'charset label');
  if (/^utf-(?:8|16le|16be)$/i.test(label)) return label.toLowerCase();
  const { normalizeEncoding } = await import('./single-byte-tables.ts');
  return normalizeEncoding(label) ?? undefined;
}

export async function resolveOrThrow(label: string): Promise<string> {
  const name = await resolve(label);
  if (name) return name;
  throw new RangeError(
    `Unknown charset ${JSON.stringify(label.slice(0, 40))}. Use a label of the Encoding standard, such as utf-8, utf-16le, windows-1252 or shift_jis.`,
  );
}

export function isMultiByte(name: string): boolean {
  return /^(?:gb|big5|euc-|shift_jis|iso-2022-jp)/.test(name);
}
