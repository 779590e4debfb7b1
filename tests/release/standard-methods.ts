// Runs in every runtime, and gives what it saw of the seeded calls.
import * as standard from 'sextet/standard';
import { observe, standardCases } from '../../packages/core/test/support/standard-cases.ts';

export const cases = () => [...standardCases(26, 15_000)];

const onUint8Array = {
  fromBase64: (...args) => Uint8Array.fromBase64(...args),
  fromHex: (...args) => Uint8Array.fromHex(...args),
  toBase64: (bytes, ...args) => bytes.toBase64(...args),
  toHex: (bytes) => bytes.toHex(),
  setFromBase64: (target, ...args) => target.setFromBase64(...args),
  setFromHex: (target, ...args) => target.setFromHex(...args),
};

/** `subject` is 'functions' for sextet/standard, or 'methods' for those on Uint8Array once the polyfill has loaded. */
export default async (subject) => {
  const before = Uint8Array.fromBase64;
  await import('sextet/polyfill');
  return {
    isNative: Uint8Array.fromBase64 === before,
    seen: cases().map((one) => observe(subject === 'methods' ? onUint8Array : standard, one)),
  };
};
