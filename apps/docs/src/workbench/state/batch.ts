import type { Conversion } from '../results/conversion.ts';
import { conclude, ownFinding } from '../results/findings.ts';
import { BLANK, type Result } from '../results/result.ts';
import type { RunTask } from '../worker/tasks.ts';

interface BatchOptions {
  run: RunTask;
  signal: AbortSignal;
  /** Starts the names of the scratch files of this run. */
  scratchPrefix: string;
  onProgress(fraction: number): void;
}

/** Converts each input. In Auto they all go the way that most of them do; a tie encodes, which loses nothing. */
export async function convertAll(
  inputs: readonly (string | File)[],
  shared: Omit<Conversion, 'input'>,
  { run, signal, scratchPrefix, onProgress }: BatchOptions,
): Promise<Result[]> {
  const convert = (input: string | File, index: number, choice = shared.choice) => {
    const report = (fraction: number) => onProgress((index + fraction) / inputs.length);
    if (typeof input !== 'string') report(0);
    const scratchName = `${scratchPrefix}${index}-${choice?.direction}`;
    return run('convert', { ...shared, input, choice, scratchName }, { signal, onProgress: report }).catch(
      failure,
    );
  };
  const results: Result[] = [];
  for (const [index, input] of inputs.entries()) {
    if (!signal.aborted) results.push(await convert(input, index));
  }
  const decoded = results.filter(({ direction }) => direction === 'decode').length;
  const direction = decoded * 2 > results.length ? 'decode' : 'encode';
  for (const [index, input] of inputs.entries()) {
    if (signal.aborted || results[index]?.direction === direction) continue;
    results[index] = await convert(input, index, { ...shared.choice, direction });
  }
  return results;
}

/** For what goes wrong outside the input: a file that cannot be read, a script that cannot be loaded. */
function failure({ name, message }: Error): Result {
  const hint = 'It may be a folder, or have changed since it was opened. Open it again.';
  const finding =
    name === 'NotReadableError' || name === 'NotFoundError'
      ? ownFinding('error', 'failed', 'The file cannot be read', hint)
      : ownFinding('error', 'failed', 'The conversion failed', message);
  finding.actions.push({ label: 'Try again', choice: {} });
  return {
    ...BLANK,
    ...conclude('', [finding]),
    summary: finding.message,
    direction: 'encode',
    format: 'base64',
    inputLabel: 'Text',
    outputLabel: 'Base64',
    text: '',
  };
}
