import type { Vector } from '../vector.ts';
import { base32 } from './base32.ts';
import { base58 } from './base58.ts';
import { base85 } from './base85.ts';
import { bom } from './bom.ts';
import { hex } from './hex.ts';
import { invalidUtf8 } from './invalid-utf8.ts';
import { lineWrapping } from './line-wrapping.ts';
import { padding } from './padding.ts';
import { percent } from './percent.ts';
import { quotedPrintable } from './quoted-printable.ts';
import { rfc4648 } from './rfc4648.ts';
import { rfc4648Base32 } from './rfc4648-base32.ts';
import { rfc4648Base32hex } from './rfc4648-base32hex.ts';
import { rfc4648Hex } from './rfc4648-hex.ts';
import { strictness } from './strictness.ts';
import { unicode } from './unicode.ts';
import { urlSafe } from './url-safe.ts';

/** Every codec vector, topic by topic. */
export const vectors: readonly Vector[] = /* @__PURE__ */ [
  rfc4648,
  rfc4648Base32,
  rfc4648Base32hex,
  rfc4648Hex,
  padding,
  urlSafe,
  lineWrapping,
  strictness,
  unicode,
  bom,
  invalidUtf8,
  hex,
  base32,
  base58,
  base85,
  percent,
  quotedPrintable,
].flat();
