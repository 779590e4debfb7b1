import { fittingName, unpackedName } from '../results/file-extensions.ts';
import type { Result } from '../results/result.ts';

const SUFFIXES: Record<string, string | undefined> = {
  base64: 'b64',
  base64url: 'b64',
  base32: 'b32',
  hex: 'hex',
};
const ENCODED_SUFFIX = /\.(b64|base64|b32|hex|txt|pem|asc|eml)$/i;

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
  result: Pick<Result, 'direction' | 'format' | 'extension' | 'part' | 'depth'>,
  inputName?: string,
): string {
  const { direction, format, extension, part, depth } = result;
  if (part?.fileName) return safeName(part.fileName);
  if (direction === 'encode')
    return inputName ? `${safeName(inputName)}.${SUFFIXES[format] ?? 'txt'}` : 'encoded.txt';
  let stem = inputName && safeName(inputName.replace(ENCODED_SUFFIX, ''));
  if (!stem) return `decoded.${extension}`;
  for (let layer = 1; layer < depth; layer++)
    stem = unpackedName(stem).replace(/\.(b64|base64|b32|hex)$/i, '');
  return fittingName(stem, extension);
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
