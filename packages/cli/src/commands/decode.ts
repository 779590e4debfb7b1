import { codecNamed } from '../arguments/codec-options.ts';
import type { Settings } from '../arguments/flags.ts';
import { decodeByMode } from '../decoding/by-mode.ts';
import { decodeFlawless } from '../decoding/flawless.ts';
import { type Plan, planFor } from '../decoding/plan.ts';
import { encodingFor } from '../encoding/encoder.ts';
import { isTerminal, STDOUT } from '../io/descriptor.ts';
import { type Input, openInput } from '../io/input.ts';
import { writeOutput } from '../io/output.ts';
import { type Chunks, gather, Reader } from '../io/reader.ts';
import { textOnly } from '../io/terminal-guard.ts';
import { REPAIR_LIMIT } from '../limits.ts';
import { describeFinding } from '../report/findings.ts';
import { tell } from '../report/messages.ts';

export async function runDecode(settings: Settings): Promise<undefined> {
  const plan = planFor(settings);
  const encoding = settings.to === undefined ? undefined : encodingFor(codecNamed(settings.to), settings);
  const asUtf8 = settings.charset === undefined ? undefined : await converterFrom(settings.charset);
  const input = await openInput(settings);

  let result: Chunks;
  if (settings.lines) {
    const { decodeLines } = await import('../decoding/by-line.ts');
    result = decodeLines(input.read(), plan, settings, async (payload) => {
      const converted = asUtf8 ? await gather(asUtf8([payload])) : payload;
      return encoding ? encoding.value(converted) : converted;
    });
  } else {
    result = decode(input, plan);
    if (asUtf8) result = asUtf8(result);
    if (encoding) result = encoding.stream(result);
  }
  if (settings.output === undefined && (await isTerminal(STDOUT))) result = textOnly(result);
  await writeOutput(settings.output, result, input.file);
}

async function converterFrom(label: string) {
  const { charsetNamed, fromCharset } = await import('../io/charsets.ts');
  const name = await charsetNamed(label);
  return (payload: Chunks) => fromCharset(name, payload);
}

async function* decode(input: Input, plan: Plan): AsyncGenerator<Uint8Array> {
  if (plan.options.mode) return yield* decodeByMode(input, plan);

  let source = input;
  if (!input.repeatable || (input.file?.size ?? 0) <= REPAIR_LIMIT) {
    const reader = new Reader(input.read());
    if ((await reader.peek(REPAIR_LIMIT + 1)).length <= REPAIR_LIMIT) {
      return yield await decodeWhole(reader.take(REPAIR_LIMIT), plan);
    }
    source = { repeatable: false, read: () => reader.rest() };
  }
  yield* (await import('../decoding/streaming.ts')).decodeStreaming(source, plan);
}

async function decodeWhole(text: Uint8Array, plan: Plan): Promise<Uint8Array> {
  const flawless = decodeFlawless(text, plan);
  if (flawless) return flawless;
  const { decodeRepairing } = await import('../decoding/repairing.ts');
  return decodeRepairing(text, plan, (finding) => tell(describeFinding(finding, text)));
}
