import { compareDecoders, type DecoderId } from '@sextet/inspect';
import { hex, utf8 } from 'sextet';
import { reportOn } from '../convert/report.ts';
import { sameBytes } from '../convert/same-bytes.ts';
import { byteSize, number } from '../text/quantities.ts';

/** What one or more decoders do with the input. */
export interface DecoderOutcome {
  verdict: 'whole' | 'partial' | 'different' | 'refuses';
  /** "Returns only the first 4 of 9 bytes". */
  description: string;
  /** The start of what they return: text, or else hex. */
  sample?: string;
  /** `call` is the exact function and version. */
  decoders: { name: string; call: string }[];
}

const SAMPLE_LENGTH = 48;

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

/** What well-known decoders return for this Base64, grouped by their answer. */
export async function compareWithOthers(text: string): Promise<DecoderOutcome[]> {
  const results = compareDecoders(text);
  // Every byte that the text holds, which is what a decoder's answer is measured against.
  const { bytes: meant, ok } = await reportOn(text, { codec: 'base64', maxLayers: 1 });
  const groups: { bytes?: Uint8Array; decoders: DecoderOutcome['decoders'] }[] = [];
  for (const [id, name] of Object.entries(NAMES)) {
    const { verdict, bytes, label } = results.find((result) => result.id === id) ?? {};
    if (!label || verdict === 'unknown') continue;
    const version = /(?<= )[\d.]+(?=\)$)/.exec(label)?.[0] ?? '';
    const decoder = { name: id === 'whatwg-atob' ? name : `${name} ${version}`.trim(), call: label };
    const same = groups.find((group) =>
      group.bytes && bytes ? sameBytes(group.bytes, bytes) : group.bytes === bytes,
    );
    if (same) same.decoders.push(decoder);
    else groups.push({ bytes, decoders: [decoder] });
  }
  const order = ['whole', 'partial', 'different', 'refuses'];
  return groups
    .map(({ bytes, decoders }) => ({ ...judge(bytes, ok ? meant : undefined), decoders }))
    .sort((a, b) => order.indexOf(a.verdict) - order.indexOf(b.verdict));
}

function judge(bytes?: Uint8Array, meant?: Uint8Array): Omit<DecoderOutcome, 'decoders'> {
  if (!bytes) return { verdict: 'refuses', description: 'Refuses it' };
  const [size, sample] = [byteSize(bytes.length), sampleOf(bytes)];
  if (!meant) return { verdict: 'different', description: `Returns ${size} without an error`, sample };
  if (sameBytes(bytes, meant)) return { verdict: 'whole', description: `Returns all ${size}`, sample };
  if (!sameBytes(bytes, meant.subarray(0, bytes.length))) {
    return { verdict: 'different', description: 'Returns other bytes without an error', sample };
  }
  const description = `Returns only ${number(bytes.length)} of ${byteSize(meant.length)}`;
  return { verdict: 'partial', description, sample };
}

function sampleOf(bytes: Uint8Array): string {
  const { text, error } = utf8.tryDecode(bytes);
  const whole = error ? hex.encode(bytes.subarray(0, SAMPLE_LENGTH), { wrap: 2, separator: ' ' }) : text;
  return whole.length > SAMPLE_LENGTH ? `${whole.slice(0, SAMPLE_LENGTH)}…` : whole;
}
