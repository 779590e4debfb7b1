import { basicAuth, type DataUrlOptions, dataUrl } from '@sextet/formats';
import { asCodecError } from '../results/findings.ts';
import { byteSize } from '../text/quantities.ts';

export type Built = { text: string; advice?: string } | { problem: string };

/** Bundlers stop inlining at 4 to 8 KiB; past this, caching the file wins clearly. */
const WORTH_INLINING = 10_000;

export function buildBasicHeader(user: string, password: string): Built {
  try {
    return { text: `Authorization: ${basicAuth.format(user, password)}` };
  } catch (thrown) {
    const { reason, hint } = asCodecError(thrown);
    return { problem: `${reason}. ${hint}` };
  }
}

export function buildDataUrl(bytes: Uint8Array, options: DataUrlOptions): Built {
  try {
    const text = dataUrl.format(bytes, options);
    if (text.length <= WORTH_INLINING) return { text };
    const advice = `At ${byteSize(text.length)} this is too large to inline well: it cannot be cached by itself, and it delays the page or style sheet that holds it. Link to the file instead.`;
    return { text, advice };
  } catch (thrown) {
    if (thrown instanceof RangeError) return { problem: thrown.message };
    throw thrown;
  }
}
