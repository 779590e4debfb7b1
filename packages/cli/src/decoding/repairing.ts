import { type Finding, type FindingCode, type Repair, repair } from '@sextet/inspect';
import { Failure } from '../failure.ts';
import { describeFinding } from '../report/findings.ts';
import { lineDecoder } from './line-decoder.ts';
import type { Plan } from './plan.ts';

/** Everyday variation, which is not damage. */
const UNREMARKABLE: FindingCode[] = ['byte-order-mark', 'file-encoding', 'other-alphabet', 'missing-padding'];

const isRemarkable = ({ code, severity }: Finding) => severity !== 'repaired' || !UNREMARKABLE.includes(code);

export async function repairFor(text: Uint8Array, plan: Plan): Promise<Repair> {
  const { name, block, options } = plan;
  const repaired = await repair(text, { codec: name, block, foreign: options.foreign });
  if (name !== 'percent' || options.flavor !== 'form' || !repaired.ok) return repaired;
  // The inspector reads "+" as itself, so the text that it mended is decoded once more.
  const decoder = lineDecoder(plan, { mode: 'forgiving', flavor: 'form' });
  return {
    ...repaired,
    bytes: Buffer.concat([decoder.push(Buffer.from(repaired.canonical)), decoder.end()]),
  };
}

/** Decodes with every repair. `note` hears of each finding but the error, which is thrown. */
export async function decodeRepairing(
  text: Uint8Array,
  plan: Plan,
  note: (finding: Finding) => Promise<void>,
) {
  const { bytes, findings } = await repairFor(text, plan);
  const error = findings.find(({ severity }) => severity === 'error');
  for (const finding of findings) if (finding !== error && isRemarkable(finding)) await note(finding);
  if (!error) return bytes;
  const { message, hint, place } = describeFinding(error, text);
  throw new Failure(1, message, { hint, place });
}
