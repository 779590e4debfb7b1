#!/usr/bin/env node
import type { Arguments } from './arguments/flags.ts';
import { parseCommandLine } from './arguments/parse.ts';
import { runDecode } from './commands/decode.ts';
import { runEncode } from './commands/encode.ts';
import { runHelp } from './commands/help.ts';
import { runSize } from './commands/size.ts';
import { runVersion } from './commands/version.ts';
import { Failure, PipeClosed, usageFailure } from './model/failure.ts';
import { isTerminal, STDIN } from './terminal/descriptor.ts';
import { tell } from './terminal/messages.ts';

// On a short string, start-up is most of the time. So whatever needs the inspector or the formats is
// loaded when it is asked for, here and in the commands.
const RUNNERS = {
  encode: runEncode,
  decode: runDecode,
  inspect: async (settings: Arguments) => (await import('./commands/inspect.ts')).runInspect(settings),
  scan: async (settings: Arguments) => (await import('./commands/scan.ts')).runScan(settings),
  replace: async (settings: Arguments) => (await import('./commands/replace.ts')).runReplace(settings),
  edit: async (settings: Arguments) => (await import('./commands/edit.ts')).runEdit(settings),
  completion: async (settings: Arguments) =>
    (await import('./commands/completion.ts')).runCompletion(settings),
  size: runSize,
  help: runHelp,
  version: runVersion,
};

async function main(): Promise<number> {
  try {
    const args = process.argv.slice(2);
    const hasNothingToDo = args.length === 0 && (await isTerminal(STDIN));
    const { command, settings } = parseCommandLine(hasNothingToDo ? ['help'] : args);
    return (await RUNNERS[command](settings)) ?? 0;
  } catch (error) {
    if (error instanceof PipeClosed) return 0;
    const failure = error instanceof Failure ? error : unexpected(error);
    await tell({ severity: 'error', message: failure.message, ...failure.details });
    return failure.status;
  }
}

function unexpected(error: unknown): Failure {
  const { message } = error instanceof Error ? error : new Error(String(error));
  return usageFailure(`Stopped unexpectedly: ${message}`, 'This is a bug in Sextet. Please report it.');
}

main().then((status) => {
  process.exitCode = status;
});
