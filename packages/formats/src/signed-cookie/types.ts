import type { Bytes } from 'sextet';

/** Whose form a cookie has. `flask` is that of itsdangerous, and `rails` is also that of Rack. */
export type CookieFramework = 'flask' | 'django' | 'rails' | 'express';

/** What a signed cookie holds. Nothing here is verified: that takes the application's secret key. */
export interface SignedCookie {
  framework: CookieFramework;
  /** The content: zlib data where `compressed`, and the ciphertext where `encrypted`. */
  payload: Bytes;
  compressed: boolean;
  /** Rails encrypts its session cookie. */
  encrypted: boolean;
  /** The signature or, where `encrypted`, the authentication tag. */
  signature: Bytes;
  /** Flask and Django write the time of signing. */
  signedAt?: Date;
}
