#!/usr/bin/env node
import { parseCommandLine } from './arguments/parse.ts';
import { Failure, PipeClosed, usageFailure } from './failure.ts';
import { tell } from './report/messages.ts';

// Each command is loaded when it is asked for: on a short string, start-up is most of the time.
const COMMANDS = {
  encode: () => import('./commands/encode.ts'),
  decode: () => import('./commands/decode.ts'),
  inspect: () => import('./commands/inspect.ts'),
  size: () => import('./commands/size.ts'),
  help: () => import('./commands/help.ts'),
  version: () => import('./commands/version.ts'),
};

async function main(): Promise<number> {
  try {
    const { command, settings } = parseCommandLine(process.argv.slice(2));
    return (await (await COMMANDS[command]()).run(settings)) ?? 0;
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
