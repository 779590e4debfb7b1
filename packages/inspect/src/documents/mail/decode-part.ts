import { charset } from '@sextet/formats';
import { type Bytes, CodecError, quotedPrintable } from 'sextet';
import type { Finding } from '../../model/finding.ts';
import { findCutOff } from '../../payload/cut-off.ts';
import { repairText } from '../../repair/pipeline.ts';
import { relocate } from '../../text/file-text.ts';
import { readLeniently } from './charsets.ts';
import type { MailText } from './mail-text.ts';
import { contentOf, escaperOf, legacyCharsetOf } from './part-content.ts';
import { codecOf, type MimeEntity } from './structure.ts';

const IDENTITY_ENCODING = /^(?:[78]-?bits?|binary|none|)$/;

export const hasNoError = (findings: Finding[]) => findings.every(({ severity }) => severity !== 'error');

/** The bytes of a part, and what is wrong with it. */
export async function decodePart(
  source: MailText,
  part: MimeEntity,
): Promise<{ bytes: Bytes; findings: Finding[] }> {
  const codec = codecOf(part);
  const bytesOf = source.isFile ? (run: string) => source.bytesOf(run) : undefined;
  const content = contentOf(source.text, part, await escaperOf(source.text, part, bytesOf));
  const decoded = codec
    ? repairText(content.text, codec)
    : { bytes: source.bytesOf(content.text), findings: [] };
  // A stray "=" stops the decoder. It stays an error, but the text after it is still worth showing.
  const { bytes } =
    codec === 'quoted-printable' && !hasNoError(decoded.findings)
      ? quotedPrintable.tryDecode(content.text, { mode: 'lenient' })
      : decoded;
  const offsetOf = (index: number) =>
    content.locate?.({ offset: index, length: 0 }).offset ?? content.offset + index;
  const findings = [
    ...decoded.findings.map((finding) => relocate(finding, { offsetOf }, 0)),
    ...content.findings,
  ];
  if (!codec && part.holds === 'content' && !IDENTITY_ENCODING.test(part.encoding))
    findings.push(unknownEncoding(part));
  const cutOff = hasNoError(findings) && findCutOff(bytes);
  return {
    bytes,
    findings: [...findings.map((one) => source.locate(one)), ...(cutOff ? [cutOff] : [])],
  };
}

function unknownEncoding({ encoding, start }: MimeEntity): Finding {
  return {
    code: 'malformed',
    severity: 'warning',
    message: `The transfer encoding ${JSON.stringify(encoding.slice(0, 40))} was not decoded`,
    hint: 'Only Base64 and quoted-printable are. The part is given as it is written.',
    layer: 0,
    offset: start,
    length: 0,
  };
}

/** Reads a part's bytes as text. Adds a warning to `findings` if they are not in the charset that it declares. */
export async function readBody(
  source: MailText,
  part: MimeEntity,
  bytes: Bytes,
  findings: Finding[],
): Promise<string> {
  const label = legacyCharsetOf(part);
  const isPasted = !codecOf(part) && !source.isBytes;
  const message = await charsetProblem(isPasted ? new Uint8Array() : bytes, label ?? 'utf-8');
  if (message) {
    const hint = 'It was read in the most likely charset, so some characters may be wrong.';
    const place = { layer: 0, offset: part.start, length: 0 };
    findings.push(source.locate({ code: 'legacy-charset', severity: 'warning', message, hint, ...place }));
  }
  return codecOf(part)
    ? readLeniently(bytes, label)
    : source.read(source.text.slice(part.start, part.end), label);
}

async function charsetProblem(bytes: Uint8Array, label: string): Promise<string | undefined> {
  const name = await charset.resolve(label);
  if (!name) return `The text's charset, ${JSON.stringify(label.slice(0, 40))}, is unknown`;
  try {
    await charset.decode(bytes, name);
    return undefined;
  } catch (error) {
    if (!(error instanceof CodecError)) throw error;
    return `The text is not valid ${name}`;
  }
}
