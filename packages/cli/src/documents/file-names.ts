import { fileType } from '@sextet/formats';
import type { Found } from '@sextet/inspect';

/** File systems allow 255 bytes, and a character may take four. */
const LONGEST_STEM = 50;

/** Plain text has no signature, so a name that ends in one of these is believed. */
const TEXT_EXTENSIONS =
  /^(txt|text|md|csv|tsv|log|json|ya?ml|toml|ini|conf|config|cfg|cnf|env|properties|xml|svg|html?|css|js|map|ts|py|sh|ps1|sql|pem|crt|cer|csr|key|pub|asc|ics|vcf|eml|ipynb|rtf)$/;

/** Other extensions that are right for a detected kind. */
const ALSO: Record<string, RegExp> = {
  jpg: /^(jpeg|jpe|jfif)$/,
  tif: /^tiff$/,
  cer: /^(crt|der)$/,
  zip: /^(jar|war|whl|nupkg|xpi|kmz|(doc|xls|ppt)[xm])$/,
  cfb: /^(doc|xls|ppt|msg|msi)$/,
  gz: /^tgz$/,
  exe: /^dll$/,
};

const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** A name that is safe in any folder, shell and file system, for the bytes that `depth` layers of a value gave. */
export function fileNameFor(
  value: Found,
  bytes: Uint8Array,
  depth: number,
): { stem: string; extension: string } {
  const name = safeName(value.declared?.fileName?.replace(/^.*[/\\]/s, '') || nameFromPath(value));
  const [, start = name, given = ''] = /^(.+)\.([a-z\d]{1,10})$/i.exec(name) ?? [];
  const detected = detectedExtension(value, bytes, depth);
  const isRight = fits(given.toLowerCase(), detected, value.declared?.fileName !== undefined);
  const stem =
    [...(isRight ? start : name)]
      .slice(0, LONGEST_STEM)
      .join('')
      .replace(/[.-]+$/, '') || 'value';
  return { stem: WINDOWS_DEVICE.test(stem) ? `_${stem}` : stem, extension: isRight ? given : detected };
}

/** A key such as `tls.crt` is a good name. An index, or a media type as in a notebook, needs the rest of the path. */
function nameFromPath({ key, path }: Found): string {
  if (!/^\d+$|\//.test(key)) return key;
  return path.replace(/\["[\w-]+\/[\w.+-]+"\]$/, '').replaceAll('.', '-');
}

const safeName = (name: string) =>
  name
    .replace(/[^\p{L}\p{N}\p{M}._-]+|\p{Default_Ignorable_Code_Point}/gu, '-')
    .replace(/([.-])[.-]+/g, '$1')
    .replace(/^[.-]|[.-]$/g, '');

function detectedExtension({ declared, report }: Found, bytes: Uint8Array, depth: number): string {
  const detected = fileType.detect(bytes)?.extension ?? (report.text === undefined ? 'bin' : 'txt');
  if (detected !== 'txt') return detected;
  if (report.layers[depth]?.format === 'pem') return 'pem';
  const [first] = report.layers;
  const mediaType = declared?.mediaType ?? (first?.format === 'data-url' ? first.details.mediaType : '');
  const named = fileType.extensionFor(mediaType) ?? '';
  return TEXT_EXTENSIONS.test(named) ? named : 'txt';
}

function fits(given: string, detected: string, isFileName: boolean): boolean {
  if (given === detected || ALSO[detected]?.test(given)) return true;
  if (TEXT_EXTENSIONS.test(detected)) return TEXT_EXTENSIONS.test(given);
  return (
    detected === 'bin' && given !== '' && (isFileName || /^(p12|pfx|jks|der|key|keytab|gpg)$/.test(given))
  );
}
