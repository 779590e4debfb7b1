import * as ascii85 from './ascii85.ts';
import * as base32 from './base32.ts';
import * as base32hex from './base32hex.ts';
import * as base58 from './base58.ts';
import * as base64 from './base64.ts';
import * as base64url from './base64url.ts';
import type { CodecName } from './codec-info.ts';
import * as crockford from './crockford.ts';
import * as hex from './hex.ts';
import type { Codec } from './model/types.ts';
import * as percent from './percent.ts';
import * as quotedPrintable from './quoted-printable.ts';
import * as z85 from './z85.ts';

export * as ascii85 from './ascii85.ts';
export * as base32 from './base32.ts';
export * as base32hex from './base32hex.ts';
export * as base58 from './base58.ts';
export * as base64 from './base64.ts';
export * as base64url from './base64url.ts';
export * as crockford from './crockford.ts';
export * as hex from './hex.ts';
export * as percent from './percent.ts';
export * as quotedPrintable from './quoted-printable.ts';
export * as z85 from './z85.ts';

/**
 * Every codec by name, for code that picks one at run time. Using it bundles them all.
 *
 * @example
 * codecs['base32'].encode('foo') // => 'MZXW6==='
 */
export const codecs: Readonly<Record<CodecName, Codec>> = {
  base64,
  base64url,
  base32,
  base32hex,
  crockford,
  hex,
  base58,
  ascii85,
  z85,
  percent,
  'quoted-printable': quotedPrintable,
};
