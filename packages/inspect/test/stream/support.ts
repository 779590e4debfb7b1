import { createCipheriv } from 'node:crypto';
import { decodeChunks, gather, InputError } from '../../src/stream.ts';

/** The same arbitrary bytes on every run. */
export const noise = (length) =>
  createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16)).update(Buffer.alloc(length));

/** Gives the text in chunks that all share one array, as a real reader may. */
export function* inChunks(text, size) {
  const bytes = Buffer.from(text);
  const shared = new Uint8Array(size);
  for (let at = 0; at < bytes.length; at += size) yield shared.subarray(0, bytes.copy(shared, 0, at));
}

/** The bytes and findings of a stream, or its error. */
export async function streamed(text, options = {}, size = 4099) {
  const findings = [];
  const onFinding = (finding) => void findings.push(finding);
  try {
    const bytes = await gather(decodeChunks(inChunks(text, size), { ...options, onFinding }));
    return { bytes: Buffer.from(bytes.buffer), findings };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { error: error.finding, findings };
  }
}

export const wrap = (text, width = 76) => `${text.replace(new RegExp(`.{${width}}(?!$)`, 'g'), '$&\n')}\n`;

export const pemBlock = (body, label = 'DATA') => `-----BEGIN ${label}-----\n${body}-----END ${label}-----\n`;
