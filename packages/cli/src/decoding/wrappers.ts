import { pem } from '@sextet/formats';
import { CodecError } from 'sextet';
import { Failure } from '../failure.ts';
import type { Chunks, Reader } from '../io/reader.ts';
import { tell } from '../report/messages.ts';
import type { Plan } from './plan.ts';

/** Decodes the chunks of a body that starts at the reader's offset. */
type DecodeBody = (body: Chunks) => AsyncIterable<Uint8Array>;

/** A wrapper's opening must lie within this many bytes. */
const OPENING_LIMIT = 64 * 1024;

const DATA_URL = /^\s*data:[^,#]*; *base64 *,/i;
const BEGIN = '-----BEGIN ';
const END = '-----END ';
const OPENING = /^-----BEGIN ([ -~]{0,100}?)-----\s*((?:[A-Za-z][\w-]*:.*\r?\n(?:[ \t]+\S.*\r?\n)*)*)\s*/;
const CHECKSUM = /^\n=([A-Za-z\d+/]{4})\s*/;

const peekText = async (reader: Reader) => (await reader.peek(OPENING_LIMIT)).toString('latin1');

/** Finds the Base64 in a streamed data URL or PEM file. Other text is all body. */
export async function* unwrap(reader: Reader, plan: Plan, decode: DecodeBody): AsyncGenerator<Uint8Array> {
  const head = plan.name.startsWith('base64') ? await peekText(reader) : '';
  if (head.includes(BEGIN)) return yield* readArmour(reader, plan.block, decode);
  if ((plan.block ?? 1) > 1) throw new Failure(1, `There is no PEM block ${plan.block}`);

  const [prefix] = DATA_URL.exec(head) ?? [];
  if (prefix) {
    reader.take(prefix.length);
    await tell({ severity: 'repaired', message: 'Removed the data URL prefix' });
  }
  yield* decode(reader.rest());
}

/** Moves to the next BEGIN line, and tells whether there is one. */
async function findBlock(reader: Reader): Promise<boolean> {
  for await (const _ of reader.until(BEGIN));
  return (await reader.peek(1)).length > 0;
}

async function* readArmour(reader: Reader, block: number | undefined, decode: DecodeBody) {
  const fault = (reason: string, hint: string, length = 0) =>
    new CodecError({ code: 'malformed', offset: reader.offset, length, reason, hint });

  for (let number = 1; number <= (block ?? 1); number++) {
    if (number > 1) reader.take(BEGIN.length);
    if (!(await findBlock(reader)))
      throw new Failure(1, `There is no PEM block ${block}: the last is ${number - 1}`);
  }
  const [opening, label = ''] = OPENING.exec(await peekText(reader)) ?? [];
  if (!opening)
    throw fault('Unfinished BEGIN line', 'Five plain hyphens must follow the label.', BEGIN.length);
  reader.take(opening.length);

  const isPgp = label.startsWith('PGP ');
  let checksum: string | undefined;
  for await (const bytes of decode(isPgp ? reader.until(END, '\n=') : reader.until(END))) {
    if (isPgp) checksum = pem.checksum(bytes, checksum);
    yield bytes;
  }

  const [line, declared] = CHECKSUM.exec(await peekText(reader)) ?? [];
  if (line) {
    reader.take(1);
    const hint = 'The block was changed after it was written: a line may be missing or mistyped.';
    if (declared !== checksum) throw fault('OpenPGP checksum does not match the data', hint, 5);
    reader.take(line.length - 1);
  }
  if (!(await peekText(reader)).startsWith(`${END}${label}-----`)) {
    throw fault(`Expected the END line of "${label}"`, 'The block was cut off, or its last line is damaged.');
  }
  if (block === undefined && (await findBlock(reader))) {
    throw fault('Found a second PEM block', 'Pick one with --block N.', BEGIN.length);
  }
  await tell({ severity: 'repaired', message: 'Removed the PEM armour' });
}
