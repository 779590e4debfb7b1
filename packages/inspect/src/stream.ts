export { ChunkReader, type Chunks, gather, through } from './stream/chunk-reader.ts';
export { decodeChunks, decodeRawChunks } from './stream/decode-chunks.ts';
export { type DecodedValue, decodeValue } from './stream/decode-value.ts';
export { InputError } from './stream/input-error.ts';
export { encodeLine, type Line, type LineOptions, readLines, splitLines } from './stream/lines.ts';
export type { ReadOptions, StreamOptions } from './stream/options.ts';
export { type FileSample, sampleFile } from './stream/sample.ts';
export { TextFile } from './stream/text-file.ts';
