export { compareDecoders, type DecoderId, type DecoderResult } from './decoders/compare.ts';
export { type FileEncoding, sniffEncoding } from './file-encoding.ts';
export type { Finding, Place, Severity, TextChange } from './finding.ts';
export { FINDING_CODES, type FindingCode } from './finding-codes.ts';
export { inspect } from './inspect.ts';
export { findCutOff } from './payload/cut-off.ts';
export { repair } from './repair.ts';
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
} from './report.ts';
