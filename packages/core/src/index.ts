export * from './codec-info.ts';
export * from './codecs.ts';
export { describeCharacter } from './errors/characters.ts';
export {
  CodecError,
  type CodecErrorInit,
  type CodecErrorJson,
  type ErrorCode,
} from './errors/codec-error.ts';
export * as latin1 from './latin1.ts';
export { locate, type Position } from './locate.ts';
export type * from './model/options.ts';
export type * from './model/types.ts';
export { MIME, PEM } from './presets.ts';
export type { Explanation, Group, GroupSymbol } from './radix-api/explain.ts';
export { compareSizes, type EncodedSize } from './sizes.ts';
export * as utf8 from './utf8.ts';
export * as utf16be from './utf16be.ts';
export * as utf16le from './utf16le.ts';
