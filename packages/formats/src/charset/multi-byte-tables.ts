// Only ever imported on demand: the East Asian tables are ten times the size of all else in this package.
export { createMultibyteDecoder, createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
