import { encodeValues, WriteError } from '@sextet/inspect';
import { type Arguments, flagsOf } from '../arguments/flags.ts';
import { refuseTogether } from '../arguments/values.ts';
import { openInput, readWhole } from '../io/input.ts';
import { writeDocument } from '../io/write-document.ts';
import { Failure } from '../model/failure.ts';
import { tell } from '../terminal/messages.ts';

export async function runEncodeValues(settings: Arguments): Promise<undefined> {
  const others = flagsOf('encode').map(([name]) => name);
  refuseTogether(
    settings,
    'values',
    others.filter((name) => !['values', 'text', 'output'].includes(name)),
  );
  const input = await openInput(settings);
  const document = await readWhole(input);
  const result = await encodeValues(document).catch((error: unknown) => {
    throw error instanceof WriteError
      ? new Failure(1, 'Cannot encode the values', { hint: error.message })
      : error;
  });
  if (Buffer.compare(result, document) === 0)
    await tell({ severity: 'note', message: 'Nothing was encoded, because nothing stands under stringData' });
  await writeDocument(settings.output, result, input.file);
}
