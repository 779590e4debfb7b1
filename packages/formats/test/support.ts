import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CodecError } from 'sextet';

export const conformance = process.env.SEXTET_CONFORMANCE;

export const readConformance = (name) => readFileSync(join(conformance, name), 'utf8');

export const bytesOf = (text, encoding = 'utf8') => new Uint8Array(Buffer.from(text, encoding));

export const hexOf = (bytes) => Buffer.from(bytes).toString('hex');

/** The code and place of the CodecError that a call throws. */
export function errorOf(call) {
  try {
    call();
  } catch (error) {
    if (error instanceof CodecError) return error.toJSON();
    throw error;
  }
  throw new Error('Expected a CodecError.');
}

export const isInstalled = (tool) => spawnSync('sh', ['-c', `command -v ${tool}`]).status === 0;

export const run = (script, input = '') =>
  execFileSync('sh', ['-ec', script], { input, encoding: 'latin1', stdio: 'pipe', maxBuffer: 1 << 26 });
