export * as ascii85 from './ascii85.ts';
export * as base32 from './base32.ts';
export * as base32hex from './base32hex.ts';
export * as base58 from './base58.ts';
export * as base64 from './base64.ts';
export * as base64url from './base64url.ts';
export { type CodecName, codecs } from './codecs.ts';
export * as crockford from './crockford.ts';
export { describeCharacter } from './errors/characters.ts';
export {
  CodecError,
  type CodecErrorInit,
  type CodecErrorJson,
  type ErrorCode,
} from './errors/codec-error.ts';
export { locate, type Position } from './errors/locate.ts';
export * as hex from './hex.ts';
export * as latin1 from './latin1.ts';
export type * from './options.ts';
export * as percent from './percent.ts';
export { MIME, PEM } from './presets.ts';
export * as quotedPrintable from './quoted-printable.ts';
export type { Explanation, Group, GroupSymbol } from './radix/explain.ts';
export { compareSizes, type EncodedSize } from './sizes.ts';
export type * from './types.ts';
export * as utf8 from './utf8.ts';
export * as utf16be from './utf16be.ts';
export * as utf16le from './utf16le.ts';
export * as z85 from './z85.ts';
