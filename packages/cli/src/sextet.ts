#!/usr/bin/env node
import type { Settings } from './arguments/flags.ts';
import { parseCommandLine } from './arguments/parse.ts';
import { runDecode } from './commands/decode.ts';
import { runEncode } from './commands/encode.ts';
import { runHelp } from './commands/help.ts';
import { runSize } from './commands/size.ts';
import { runVersion } from './commands/version.ts';
import { Failure, PipeClosed, usageFailure } from './failure.ts';
import { tell } from './report/messages.ts';

// On a short string, start-up is most of the time. So whatever needs the inspector or the formats is
// loaded when it is asked for, here and in the commands.
const COMMANDS = {
  encode: runEncode,
  decode: runDecode,
  inspect: async (settings: Settings) => (await import('./commands/inspect.ts')).runInspect(settings),
  size: runSize,
  help: runHelp,
  version: runVersion,
};

async function main(): Promise<number> {
  try {
    const { command, settings } = parseCommandLine(process.argv.slice(2));
    return (await COMMANDS[command](settings)) ?? 0;
  } catch (error) {
    if (error instanceof PipeClosed) return 0;
    const failure = error instanceof Failure ? error : unexpected(error);
    await tell({ severity: 'error', message: failure.message, ...failure.details });
    return failure.status;
  }
}

function unexpected(error: unknown): Failure {
  const { message } = error instanceof Error ? error : new Error(String(error));
  return usageFailure(`Stopped unexpectedly: ${message}`, 'This is a fault in Sextet. Please report it.');
}

main().then((status) => {
  process.exitCode = status;
});
