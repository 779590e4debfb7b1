import { execFileSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { join } from 'node:path';

export type Command = [program: string, ...parameters: string[]];

const ENVIRONMENT = {
  POWERSHELL_TELEMETRY_OPTOUT: '1',
  DOTNET_CLI_TELEMETRY_OPTOUT: '1',
  DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE: '1',
  DOTNET_GENERATE_ASPNET_CERTIFICATE: 'false',
  // A fresh machine may lack the ICU library.
  DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: '1',
  // Java 17 takes its charset from the locale.
  LC_ALL: 'C.UTF-8',
};

export function inTemporaryFolder<Result>(work: (folder: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), 'sextet-recipe-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Runs the commands in order, and returns what the last one printed. */
export function execute(commands: Command[], cwd: string, inputFile = devNull): string {
  let printed = '';
  for (const [program, ...parameters] of commands) {
    // Standard input is a file, since writing to a pipe fails where a compiler exits without reading it.
    const input = openSync(inputFile, 'r');
    try {
      const env = { ...process.env, ...ENVIRONMENT };
      printed = execFileSync(program, parameters, {
        cwd,
        env,
        stdio: [input, 'pipe', 'pipe'],
        encoding: 'utf8',
      });
    } catch (error) {
      const { code, message, stdout } = error as NodeJS.ErrnoException & { stdout?: string };
      if (code !== 'ENOENT') throw new Error(`${message}\n${stdout}`);
      throw new Error(`${program} is not installed. On Debian, .ci/install-toolchains installs it.`);
    } finally {
      closeSync(input);
    }
  }
  return printed;
}
