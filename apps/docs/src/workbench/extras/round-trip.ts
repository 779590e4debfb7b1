import { type CodecName, codecs } from 'sextet';
import { convert } from '../convert/convert.ts';
import { readFileBytes } from '../convert/file-content.ts';
import { sameBytes } from '../convert/same-bytes.ts';
import { ownFinding, positionIn } from '../results/findings.ts';
import type { ShownFinding } from '../results/result.ts';
import type { Settings } from '../settings/settings.ts';
import { decodeOptions, encodeOptions } from '../settings/to-options.ts';
import { byteSize } from '../text/quantities.ts';
import { findEdit } from '../text/view.ts';

const passed = (hint: string) => ownFinding('note', 'round-trip', 'The round trip is exact', hint);
const failed = (hint: string) => ownFinding('warning', 'round-trip', 'The round trip is not exact', hint);

/** Converts the result back, and says whether that gives the input again. */
export async function roundTrip(
  input: string | File,
  direction: 'encode' | 'decode',
  codec: CodecName,
  chosen: Settings,
): Promise<ShownFinding> {
  const settings = { ...chosen, direction, codec };
  const there = await convert({ input, settings });
  const file = typeof input === 'string' ? undefined : new Uint8Array(await input.arrayBuffer());
  const text = file ? (await readFileBytes(file)).text : String(input);

  if (direction === 'decode') {
    const again = settings.lineByLine
      ? (await convert({ input: there.text ?? '', settings: { ...settings, direction: 'encode' } })).text
      : codecs[codec].encode(there.bytes, encodeOptions(codec, settings));
    return compareTexts(text ?? '', again ?? '');
  }
  if (!settings.lineByLine && (file || settings.inputAs === 'hex')) {
    const options = decodeOptions(codec, { ...settings, rules: 'strict' });
    const back = codecs[codec].decode(there.text ?? '', options);
    return sameBytes(back, settings.inputAs === 'hex' ? there.bytes : (file ?? back))
      ? passed(`Decoding the output gives the same ${byteSize(back.length)}.`)
      : failed('Decoding the output gives other bytes than the file holds, because of the text settings.');
  }
  const charset = there.charset ?? 'utf-8';
  const reverse = { ...settings, direction: 'decode', rules: 'strict', bom: 'keep', charset } as const;
  const back = await convert({
    input: there.text ?? '',
    settings: settings.lineByLine ? { ...reverse, charset: settings.charset } : reverse,
  });
  if (back.text === text)
    return passed(`Decoding the output gives the same text, ${byteSize(back.bytes.length)}.`);
  const { start } = findEdit(text ?? '', back.text ?? '', (back.text ?? '').length);
  return failed(
    `Decoding the output gives text that differs from the input at ${positionIn(text ?? '', start)}.`,
  );
}

function compareTexts(input: string, again: string): ShownFinding {
  if (again === input) return passed('Encoding the output again gives the same text.');
  if (again.replace(/\s/g, '') === input.replace(/\s/g, '')) {
    return passed('Encoding the output again gives the same characters; only white space differs.');
  }
  const position = positionIn(input, findEdit(input, again, again.length).start);
  return failed(
    `Encoding the output again writes it differently, from ${position}. Compare such values as bytes, not as text.`,
  );
}
