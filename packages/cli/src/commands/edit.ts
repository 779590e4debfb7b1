import { accessSync, constants, readFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { encodeValues, openDocument, WriteError } from '@sextet/inspect';
import type { Arguments } from '../arguments/flags.ts';
import { DecodedCopy } from '../edit/decoded-copy.ts';
import { runEditor } from '../edit/editor.ts';
import { isStandardInput, openInput, readWhole } from '../io/input.ts';
import { writeOutput } from '../io/output.ts';
import { Failure, ioFailure, usageFailure } from '../model/failure.ts';
import type { Notice } from '../model/notice.ts';
import { isTerminal, STDIN } from '../terminal/descriptor.ts';
import { tell } from '../terminal/messages.ts';

/** Most editors take the whole screen, so a message needs some time to be read. */
const READING_TIME = 2000;

export async function runEdit({ operand: file = '-' }: Arguments): Promise<number> {
  const input = isStandardInput(file) ? undefined : await openInput({ operand: file });
  if (!input?.file) throw usageFailure('edit needs a file', 'Use: sextet edit FILE.');
  try {
    accessSync(file, constants.W_OK);
  } catch (error) {
    throw ioFailure('write', `"${file}"`, error);
  }
  const original = Buffer.from(await readWhole(input));
  const { text, kind } = await decode(original);
  const copy = new DecodedCopy(file, kind, text);
  try {
    return await editUntilSaved(file, original, copy);
  } finally {
    copy.close();
  }
}

async function decode(bytes: Uint8Array) {
  const document = await openDocument(bytes);
  const limit = document.scan.findings.find(({ code }) => code === 'too-large');
  if (limit) throw new Failure(1, limit.message, { hint: limit.hint });
  for (const note of document.revealNotes().slice(0, 5))
    await tell({ severity: 'note', message: note.message });
  return { text: document.reveal(), kind: document.scan.kind };
}

async function editUntilSaved(file: string, original: Buffer, copy: DecodedCopy): Promise<number> {
  let [like, last, hasFailed] = [original, copy.read(), false];
  for (;;) {
    const failure = await runEditor(copy.path, copy.signal);
    const typed = copy.read();
    const isEmptied = typed.toString().trim() === '' && !typed.equals(last);
    if (hasFailed && !isEmptied && (failure || typed.equals(last))) break;
    if (failure) throw new Failure(1, failure, { hint: `"${file}" was not changed.` });
    if (isEmptied || typed.equals(last)) {
      await tell({
        severity: 'note',
        message: `${isEmptied ? 'The copy is empty' : 'Nothing was edited'}, so "${file}" was not changed`,
      });
      return 0;
    }
    [last, hasFailed] = [typed, true];

    const problem = await save(file, like, typed);
    if (!problem) return 0;
    await tell(problem.notice);
    if (problem.isFinal || !(await isTerminal(STDIN))) break;
    if (problem.current) {
      like = problem.current;
      const path = copy.addVersion((await decode(like)).text);
      const hint =
        'Take what you need from it, and save to replace it. Quit without a change to leave it as it is.';
      await tell({ severity: 'note', message: `Its new content is in ${path}`, hint });
    }
    await tell({ severity: 'note', message: 'Opening the editor again' });
    await pause(READING_TIME);
  }
  copy.keep();
  const hint = 'It holds decoded values, so delete it when you are done.';
  await tell({
    severity: 'note',
    message: `"${file}" was not changed. Your edit is saved in ${copy.path}`,
    hint,
  });
  return 1;
}

interface Problem {
  notice: Notice;
  /** What the file holds now, if something else has changed it. */
  current?: Buffer;
  /** Whether editing again would not help. */
  isFinal?: boolean;
}

async function save(file: string, like: Buffer, typed: Buffer): Promise<Problem | undefined> {
  try {
    const result = await encodeValues(typed, { like });
    const current = readFileSync(file);
    if (!current.equals(like))
      return {
        notice: { severity: 'error', message: `"${file}" was changed while you were editing it` },
        current,
      };
    if (!like.equals(result)) await writeOutput(file, [result]);
    return undefined;
  } catch (error) {
    if (error instanceof WriteError)
      return { notice: { severity: 'error', message: 'Cannot encode the edit', hint: error.message } };
    const { message } = error instanceof Failure ? error : ioFailure('write', `"${file}"`, error);
    return { notice: { severity: 'error', message }, isFinal: true };
  }
}
