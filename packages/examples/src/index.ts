export { type DecoderCase, decoderCases } from './decoder-check/cases.ts';
export { describeResult, VERDICT_TITLES } from './decoder-check/describe.ts';
export {
  type DecoderAnswer,
  type DecoderReport,
  type DecoderVerdict,
  type JudgedCase,
  judgeDecoder,
} from './decoder-check/judge.ts';
export type { DocumentVector } from './document-vectors/document-vector.ts';
export { documentVectors } from './document-vectors/index.ts';
export { type FormatOutcome, type FormatVector, runFormatVector } from './format-vectors/format-vector.ts';
export { formatVectors } from './format-vectors/index.ts';
export { vector, vectorsOn } from './lookup.ts';
export { type OneLiner, type OneLinerJob, oneLiners } from './one-liners.ts';
export { type Recipe, recipes } from './recipes.ts';
export { expectedOutcome, runVector } from './run.ts';
export { type Showcase, showcase } from './showcase.ts';
export { type Fault, fromValue, type Outcome, type Value, type Vector, type VectorCodec } from './vector.ts';
export { vectors } from './vectors/index.ts';
