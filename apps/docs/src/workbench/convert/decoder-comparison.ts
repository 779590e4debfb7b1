import { compareDecoders, type DecoderId } from '@sextet/inspect';
import type { Verdict } from '../results/result.ts';
import { sameBytes } from './same-bytes.ts';

/** Comparing sixteen decoders on more would be felt while typing. */
const MAX_LENGTH = 20_000;

const NAMES: Partial<Record<DecoderId, string>> = {
  'whatwg-atob': 'atob',
  'node-buffer': 'Node Buffer',
  'python-lenient': 'Python',
  'java-basic': 'Java',
  'go-std': 'Go',
  basenc: 'GNU base64',
  'go-strict': 'Go strict',
  'rust-canonical': 'Rust base64',
};

/** What well-known decoders do with this Base64, where they disagree. `meant` is the payload, if known. */
export function elsewhere(text: string, meant?: Uint8Array): Verdict[] {
  if (text.length > MAX_LENGTH) return [];
  const results = compareDecoders(text);
  const shown = Object.keys(NAMES).flatMap((id) => results.filter((result) => result.id === id));
  const reference = meant ?? shown.find(({ bytes }) => bytes)?.bytes;
  const verdicts = shown.flatMap(({ id, label, verdict, bytes }): Verdict[] => {
    if (verdict === 'unknown') return [];
    const differs = bytes && reference && !sameBytes(bytes, reference);
    return [{ name: NAMES[id] ?? label, label, verdict: differs ? 'differs' : verdict }];
  });
  const order = ['accepts', 'differs', 'refuses'];
  const disagree = verdicts.some(({ verdict }) => verdict !== verdicts[0]?.verdict);
  return disagree ? verdicts.sort((a, b) => order.indexOf(a.verdict) - order.indexOf(b.verdict)) : [];
}
