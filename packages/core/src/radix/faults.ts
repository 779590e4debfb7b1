import { CodecError, type ErrorCode } from '../errors/codec-error.ts';

const fault = (code: ErrorCode, offset: number, reason: string, hint: string, length = 1) =>
  new CodecError({ code, offset, length, reason, hint });

const CUT_SHORT = 'The input was cut short, or a symbol was lost or added. Copy it again from its source.';

export const unexpectedPadding = (offset: number, why: 'forbidden' | 'leading' | 'excess' | 'length') =>
  fault(
    'unexpected-padding',
    offset,
    'Unexpected padding "=" (U+003D)',
    {
      forbidden: 'This form has no padding. Remove it, or use forgiving mode.',
      leading: 'Padding only ever follows data. The start of the input may be lost.',
      excess: 'The last group is full already. Remove the extra padding, or use lenient mode.',
      length: CUT_SHORT,
    }[why],
  );

export const dataAfterPadding = (offset: number, symbol: string) =>
  fault(
    'data-after-padding',
    offset,
    `Unexpected ${symbol} after the padding`,
    'Two encoded values may have been joined. Decode each alone, or use lenient mode.',
  );

export const invalidLength = (offset: number) =>
  fault('invalid-length', offset, 'Impossible length: a symbol is left over', CUT_SHORT);

export const missingPadding = (offset: number, missing: number) =>
  fault(
    'missing-padding',
    offset,
    'Missing padding',
    `Add "${'='.repeat(missing)}", or use lenient mode. If the writer does pad, the input was cut short.`,
    0,
  );

export const trailingBits = (offset: number, canonical: string) =>
  fault(
    'trailing-bits',
    offset,
    'The last symbol has unused bits set',
    `An encoder would have written "${canonical}", which means the same bytes. Change it, or use forgiving mode.`,
  );
