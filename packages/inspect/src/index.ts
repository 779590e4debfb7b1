export { compareDecoders, type DecoderId, type DecoderResult } from './decoders/compare.ts';
export { WriteError, type WriteErrorCode } from './layers/encode-like/error.ts';
export { encodeLike, type Payload, whyNotWritable } from './layers/encode-like.ts';
export { inspect } from './layers/inspect.ts';
export type { Finding, Place, Severity, TextChange } from './model/finding.ts';
export { FINDING_CODES, type FindingCode } from './model/finding-codes.ts';
export type {
  Format,
  Input,
  InspectOptions,
  Layer,
  LayerDetails,
  Limits,
  Reading,
  Repair,
  RepairOptions,
  Report,
} from './model/report.ts';
export { findCutOff } from './payload/cut-off.ts';
export { repair } from './scan/repair.ts';
export { type FileEncoding, sniffEncoding } from './text/file-encoding.ts';
