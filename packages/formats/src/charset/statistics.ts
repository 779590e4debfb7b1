import type { CharsetGuess } from './detect.ts';

export async function guessByStatistics(bytes: Uint8Array): Promise<CharsetGuess | undefined> {
  const high = bytes.filter((byte) => byte >= 0x80).length;
  return high <= bytes.length * 0.4
    ? { charset: 'windows-1252', confidence: 0.4, evidence: 'statistics' }
    : undefined;
}
