export type { Certificate } from './certificate/certificate.ts';
export * as certificate from './certificate/certificate.ts';
export * as charset from './charset/charset.ts';
export type { CharsetEntry } from './charset/labels.ts';
export type {
  CharsetDecodeOptions,
  CharsetDecoder,
  CharsetDetectOptions,
  CharsetEncodeOptions,
  CharsetEncoder,
  CharsetGuess,
} from './charset/types.ts';
export * as dataUrl from './data-url/data-url.ts';
export type { DataUrlOptions } from './data-url/format.ts';
export type { DataUrl } from './data-url/parse.ts';
export type { EncodedWordOptions } from './encoded-word/encode.ts';
export * as encodedWord from './encoded-word/encoded-word.ts';
export type { EncodedWord } from './encoded-word/parse.ts';
export * as escapes from './escapes/escapes.ts';
export type { FileType } from './file-type/file-type.ts';
export * as fileType from './file-type/file-type.ts';
export type { HexFormatOptions } from './hex-dump/format.ts';
export * as hexDump from './hex-dump/hex-dump.ts';
export type { DumpStyle, HexParseOptions, HexReading, HexStyle } from './hex-dump/types.ts';
export type { BasicCredentials } from './http-auth/basic-auth.ts';
export * as basicAuth from './http-auth/basic-auth.ts';
export type { JsonObject, JsonValue } from './jwt/json.ts';
export type { Jwt, JwtHeader } from './jwt/jwt.ts';
export * as jwt from './jwt/jwt.ts';
export type { Disclosure, SignedToken } from './jwt/signed.ts';
export type { PemBlock, PemParseOptions } from './pem/block.ts';
export * as pem from './pem/pem.ts';
export * as signedCookie from './signed-cookie/signed-cookie.ts';
export type { CookieFramework, SignedCookie } from './signed-cookie/types.ts';
