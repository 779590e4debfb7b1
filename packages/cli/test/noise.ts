import { createCipheriv } from 'node:crypto';

/** The same arbitrary bytes on every run. */
export const noise = (length) =>
  createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16)).update(Buffer.alloc(length));
