import type { Result } from '../results/result.ts';

const SUFFIXES: Record<string, string | undefined> = {
  base64: 'b64',
  base64url: 'b64',
  base32: 'b32',
  hex: 'hex',
};
const ENCODED_SUFFIX = /\.(b64|base64|b32|hex|txt|pem|asc|eml)$/i;
const ALSO_SPELLED: Record<string, RegExp | undefined> = {
  jpg: /\.jpe?g$/i,
  tif: /\.tiff?$/i,
  zip: /\.\w{2,5}$/,
  gz: /\.t?gz$/i,
};

/** A name with no folder, no control character and nothing that a file system refuses. */
export function safeName(name: string): string {
  const last = name.split(/[/\\]/).at(-1) ?? '';
  return (
    last
      .replace(/[\p{C}<>:"|?*]/gu, '_')
      .replace(/^[. ]+|[. ]+$/g, '')
      .slice(-200) || 'file'
  );
}

/** `photo.png` gives `photo.png.b64`, and that gives `photo.png` again. */
export function outputName(
  result: Pick<Result, 'direction' | 'format' | 'extension' | 'part'>,
  inputName?: string,
): string {
  const { direction, format, extension, part } = result;
  if (part?.fileName) return safeName(part.fileName);
  if (direction === 'encode')
    return inputName ? `${safeName(inputName)}.${SUFFIXES[format] ?? 'txt'}` : 'encoded.txt';
  const stem = inputName && safeName(inputName.replace(ENCODED_SUFFIX, ''));
  if (!stem) return `decoded.${extension}`;
  // The bytes of plain text or unknown data say less about the type than the name does.
  const own = /^(txt|bin|json|xml)$/.test(extension) ? /\.\w{1,8}$/ : ALSO_SPELLED[extension];
  const fits = own?.test(stem) || stem.toLowerCase().endsWith(`.${extension}`);
  return fits ? stem : `${stem}.${extension}`;
}

/** Numbers names that repeat, as file systems that ignore case would have them collide. */
export function distinctNames(names: string[]): string[] {
  const taken = new Set<string>();
  return names.map((name) => {
    let candidate = name;
    for (let copy = 2; taken.has(candidate.toLowerCase()); copy++) {
      candidate = name.replace(/(\.[^.]*)?$/, ` (${copy})$1`);
    }
    taken.add(candidate.toLowerCase());
    return candidate;
  });
}
