import { type CodecName, hasAlphabet, isCodecName } from 'sextet';
import type { Layer } from '../../model/report.ts';
import { type Original, writeAlphabet } from './alphabet.ts';
import { writeByteList } from './byte-list.ts';
import { WriteError } from './error.ts';
import { writeBackslashes, writeEncodedWords, writePercent, writeQuotedPrintable } from './escaped.ts';
import { writeBasicAuth, writeDataUrl, writePem, writeSshKey, writeXxd, xxdColumns } from './wrappers.ts';

/** Why a layer of text cannot be written, whatever the payload. */
export function refusalOf(layer: Layer, original: () => Original): WriteError | undefined {
  if (layer.format === 'jwt') {
    const how = layer.details.encrypted ? 'encrypted' : 'signed';
    const message = `The token is ${how}, so its payload cannot be changed without the key. Put a whole new token in its place.`;
    return new WriteError('signed', message);
  }
  const { format } = layer;
  if (format === 'signed-cookie')
    return new WriteError(
      'signed',
      'The cookie is signed, so its payload cannot be changed without the key.',
    );
  if (format === 'hex-dump' && xxdColumns(original()) === undefined)
    return new WriteError(
      'unsupported',
      'This kind of hex dump can be read but not written. Only xxd dumps can be written.',
    );
  return undefined;
}

/** The text of one layer for new bytes. */
export function writeLayer(layer: Layer, original: Original, bytes: Uint8Array): string {
  switch (layer.format) {
    case 'data-url':
      return writeDataUrl(original, bytes);
    case 'pem':
      return writePem(original, layer.details, bytes);
    case 'ssh-key':
      return writeSshKey(original, bytes);
    case 'basic-auth':
      return writeBasicAuth(original, bytes);
    case 'hex-dump':
      return writeXxd(original, bytes);
    case 'escapes':
      return writeBackslashes(original, bytes);
    case 'encoded-word':
      return writeEncodedWords(original, bytes);
    default:
      if (isCodecName(layer.format)) return writeCodec(layer.format, original, bytes);
      throw new WriteError('unsupported', `A ${layer.format} layer can be read but not written.`);
  }
}

function writeCodec(codec: CodecName, original: Original, bytes: Uint8Array): string {
  if (!hasAlphabet(codec))
    return (codec === 'percent' ? writePercent : writeQuotedPrintable)(original, bytes);
  const isList = codec === 'hex' && /[,[{(]/.test(original.written);
  return (isList ? writeByteList(original, bytes) : undefined) ?? writeAlphabet(codec, original, bytes);
}
