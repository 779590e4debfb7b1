export { compareDecoders, type DecoderId, type DecoderResult } from './decoders/compare.ts';
export { type EncodeValuesOptions, encodeValues } from './encode-values/encode-values.ts';
export { WriteError, type WriteErrorCode } from './layers/encode-like/error.ts';
export { encodeLike, type Payload, whyNotWritable } from './layers/encode-like.ts';
export type { Finding, Place, Severity, TextChange } from './model/finding.ts';
export { FINDING_CODES, type FindingCode } from './model/finding-codes.ts';
export type {
  Evidence,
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
export {
  type Declaration,
  DOCUMENT_KINDS,
  type DocumentKind,
  type Found,
  type Scan,
  type ScanLimits,
  type ScanOptions,
} from './model/scan.ts';
export { findCutOff } from './payload/cut-off.ts';
export type { Edit } from './scan/edit-changes.ts';
export { inspect } from './scan/inspect.ts';
export { type OpenDocument, openDocument } from './scan/open-document.ts';
export { repair } from './scan/repair.ts';
export { type Replaced, replace } from './scan/replace.ts';
export { reveal } from './scan/reveal.ts';
export { scan } from './scan/scan.ts';
export { SURROUNDING_CODES } from './scan/surroundings.ts';
export { type FileEncoding, sniffEncoding } from './text/file-encoding.ts';
