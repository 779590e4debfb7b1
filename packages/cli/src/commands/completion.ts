import { type Arguments, SHELLS } from '../arguments/flags.ts';
import { oneOf } from '../arguments/values.ts';
import { bashScript } from '../completion/bash.ts';
import { fishScript } from '../completion/fish.ts';
import { zshScript } from '../completion/zsh.ts';
import { print } from '../io/output.ts';
import { usageFailure } from '../model/failure.ts';

const SCRIPTS = { bash: bashScript, zsh: zshScript, fish: fishScript };

export async function runCompletion({ operand }: Arguments): Promise<undefined> {
  if (operand === undefined) throw usageFailure('No shell is named', `Choose one of ${SHELLS.join(', ')}.`);
  await print(SCRIPTS[oneOf('shell', operand, SHELLS)]());
}
