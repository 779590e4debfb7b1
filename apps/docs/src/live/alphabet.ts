import { base64 } from 'sextet';

/** Base64's characters by value, as the codec writes them. */
export const ALPHABET = Array.from({ length: 64 }, (_, value) =>
  base64.encode(Uint8Array.of(value << 2)).charAt(0),
);
