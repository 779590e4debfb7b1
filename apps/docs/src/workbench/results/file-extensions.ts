const ALSO_SPELLED: Record<string, RegExp | undefined> = {
  jpg: /\.jpe?g$/i,
  tif: /\.tiff?$/i,
  zip: /\.\w{2,5}$/,
  gz: /\.(t?gz|svgz)$/i,
};
/** Bytes of these kinds would have been recognised. */
const HAS_SIGNATURE = /\.(t?gz|svgz|zip|png|jpe?g|gif|webp|pdf)$/i;

/** The name of a compressed file's content. */
export const unpackedName = (name: string): string =>
  name
    .replace(/\.tgz$/i, '.tar')
    .replace(/\.svgz$/i, '.svg')
    .replace(/(?<=.)\.gz$/i, '');

/** Adds the extension of a file's bytes, unless the name has one that fits them. */
export function fittingName(stem: string, extension: string): string {
  // The bytes of plain text or unknown data say less about the type than the name does.
  const isVague = /^(txt|bin|json|xml)$/.test(extension) && !HAS_SIGNATURE.test(stem);
  const own = isVague ? /\.\w{1,8}$/ : ALSO_SPELLED[extension];
  const fits = own?.test(stem) || stem.toLowerCase().endsWith(`.${extension}`);
  return fits ? stem : `${stem}.${extension}`;
}
