import { sameBytes } from '../model/byte-search.ts';
import type { DecodedLayer, Detection, DetectionContext } from '../model/decoded-layer.ts';
import { isError } from '../model/finding.ts';
import type { Reading } from '../model/report.ts';
import { LEADS } from '../scoring/weights.ts';
import { alphabetReadings } from './alphabet-readings.ts';
import { backslashReadings, percentReadings, quotedPrintableReadings } from './escape-readings.ts';
import { numberReadings } from './printed-bytes.ts';
import { SIGNATURE_DETECTORS } from './signatures.ts';

const HEAD_LENGTH = 6144;
const TAIL_LENGTH = 1024;

const isValid = ({ findings }: DecodedLayer) => !findings.some(isError);

/** Fewer foreign characters than this in what an excerpt left out are damage, not a sign of another codec. */
const MANY_FOREIGN = 16;

const needsWiderAlphabet = ({ findings }: DecodedLayer) =>
  findings.some(({ code, count = 1 }) => code === 'invalid-character' && count >= MANY_FOREIGN);

/** Finds the outermost layer of a text, if it has one, and the other readings worth offering. */
export async function detect(text: string, context: DetectionContext): Promise<Detection> {
  for (const detector of SIGNATURE_DETECTORS) {
    const decoded = await detector(text, context);
    if (decoded && (!context.nested || isValid(decoded))) return { decoded, alternatives: [] };
  }

  const sample = excerpt(text);
  const partial = sample !== text;
  const candidates = [
    ...(context.hasWords ? [] : alphabetReadings(sample, context)),
    ...numberReadings(sample, context),
    ...percentReadings(sample, context),
    ...quotedPrintableReadings(sample),
    ...backslashReadings(sample, context),
  ].sort((one, other) => one.bits - other.bits);
  const [best, second] = candidates.filter(({ evidence }) => evidence);
  let decoded = best?.read(text);
  if (partial && decoded && needsWiderAlphabet(decoded)) {
    const other = second?.read(text);
    if (other && isValid(other)) decoded = other;
  }
  if (context.nested && decoded && !isValid(decoded)) decoded = undefined;

  const alternatives: Reading[] = [];
  for (const candidate of partial || context.nested ? [] : candidates) {
    const close = candidate.evidence && candidate.bits < (best?.bits ?? 0) + LEADS.decisive;
    if (candidate === best || !(close || candidate.familiar)) continue;
    const other = candidate.read(text);
    const { format, bytes } = other.layer;
    const known = [decoded?.layer, ...alternatives].some(
      (reading) => reading && sameBytes(reading.bytes, bytes),
    );
    if (isValid(other) && !known) alternatives.push({ format, bytes, reason: candidate.reason });
  }
  return { decoded: decoded && Object.assign(decoded, { evidence: best?.evidence }), alternatives };
}

/** A long text is judged by its two ends, where its wrappers are, so that only the winner reads all of it. */
function excerpt(text: string): string {
  if (text.length <= HEAD_LENGTH + TAIL_LENGTH) return text;
  const head = text.slice(0, HEAD_LENGTH);
  const tail = text.slice(-TAIL_LENGTH);
  const [headEnd, tailStart] = [head.lastIndexOf('\n'), tail.indexOf('\n')];
  if (headEnd > HEAD_LENGTH / 2 && tailStart >= 0) return head.slice(0, headEnd) + tail.slice(tailStart);
  // Cutting before a sign keeps escapes whole, and at a space keeps hex bytes whole.
  const sign = /[%\\&= ][^%\\&= ]{0,12}$/.exec(head);
  const resume = sign ? tail.indexOf(sign[0].charAt(0)) : 0;
  return head.slice(0, sign?.index) + tail.slice(Math.max(0, resume));
}
