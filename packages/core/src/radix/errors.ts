import { CodecError, type ErrorCode } from '../errors/codec-error.ts';

const errorAt = (code: ErrorCode, offset: number, reason: string, hint: string, length?: number) =>
  new CodecError({ code, offset, length, reason, hint });

export const CUT_SHORT = 'The input may be cut short or lack a character. Copy it again.';
export const PADDING_FORBIDDEN = 'This form has no padding. Remove it, or use forgiving mode.';
export const PADDING_EXCESS = 'The last group is full. Remove it, or use lenient mode.';

export const unexpectedPadding = (offset: number, hint: string) =>
  errorAt('unexpected-padding', offset, 'Unexpected padding "="', hint);

export const dataAfterPadding = (offset: number, symbol: string) =>
  errorAt(
    'data-after-padding',
    offset,
    `Unexpected ${symbol} after padding`,
    'The input may be joined values. Split it, or use lenient mode.',
  );

export const invalidLength = (offset: number) =>
  errorAt('invalid-length', offset, 'The last character is left over', CUT_SHORT);

export const missingPadding = (offset: number, missing: number) =>
  errorAt(
    'missing-padding',
    offset,
    'Missing padding',
    `The input may be unpadded or cut short. Add "${'='.repeat(missing)}", or use lenient mode.`,
    0,
  );

export const trailingBits = (offset: number, canonical: string) =>
  errorAt(
    'trailing-bits',
    offset,
    'The last character has unused bits set',
    `An encoder writes "${canonical}" for the same bytes. Change it, or use forgiving mode.`,
  );
