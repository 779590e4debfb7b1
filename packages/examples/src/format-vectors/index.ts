import { armour } from './armour.ts';
import { charsets } from './charsets.ts';
import { credentials } from './credentials.ts';
import { dataUrls } from './data-urls.ts';
import type { FormatVector } from './format-vector.ts';
import { hexNotations } from './hex-notations.ts';
import { mailHeaders } from './mail-headers.ts';

/** Reference vectors for the formats that Base64 and hex travel in. */
export const formatVectors: readonly FormatVector[] = [
  ...dataUrls,
  ...armour,
  ...credentials,
  ...mailHeaders,
  ...hexNotations,
  ...charsets,
];
