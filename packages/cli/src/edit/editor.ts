import { spawn } from 'node:child_process';

const IS_WINDOWS = process.platform === 'win32';

/** The user's editor, as a line of shell. One that is this command itself would start again without end. */
function editorCommand(): string {
  const { VISUAL, EDITOR } = process.env;
  const chosen = [VISUAL, EDITOR].find(
    (command) => command?.trim() && !/\bsextet(?:\.js)?\W* edit\b/.test(command),
  );
  return chosen ?? (IS_WINDOWS ? 'notepad' : 'vi');
}

/** Waits for the editor to end. Gives what went wrong, if anything did. */
export function runEditor(path: string, signal: AbortSignal): Promise<string | undefined> {
  const command = editorCommand();
  const options = { stdio: 'inherit', signal } as const;
  // The path is an argument and no part of the line, so that no file name is run as a command.
  const child = IS_WINDOWS
    ? spawn(`${command} "%SEXTET_FILE%"`, {
        ...options,
        shell: true,
        env: { ...process.env, SEXTET_FILE: path },
      })
    : spawn('/bin/sh', ['-c', `${command} "$@"`, 'sh', path], options);
  return new Promise((resolve) => {
    child.on('error', ({ message }) => resolve(`Cannot start the editor "${command}": ${message}`));
    child.on('exit', (status, stopped) => {
      if (status === 127) resolve(`Cannot find the editor "${command}". Set VISUAL or EDITOR to one`);
      else
        resolve(
          status === 0 ? undefined : `The editor "${command}" ended with ${stopped ?? `status ${status}`}`,
        );
    });
  });
}
