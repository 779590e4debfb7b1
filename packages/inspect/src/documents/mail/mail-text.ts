import { type Bytes, latin1, utf8 } from 'sextet';
import type { Finding } from '../../model/finding.ts';
import { readUnicode, relocate } from '../../text/file-text.ts';
import { readLeniently } from './charsets.ts';

/**
 * A message as text that can be searched. Each part names its own charset, so a file that is not Unicode is
 * kept as one character for each byte until a part is read. Pasted text has been decoded already.
 */
export class MailText {
  readonly text: string;
  /** Whether each character is one byte of the file. */
  readonly isBytes: boolean;
  /** Whether `bytesOf` gives the bytes that a file had. */
  readonly isFile: boolean;
  readonly #offsetOf: (index: number) => number;

  constructor(input: string | Uint8Array) {
    const unicode = readUnicode(input);
    this.isBytes = !unicode;
    this.isFile = !unicode || unicode.charset === 'utf-8';
    this.text = unicode?.text ?? latin1.decode(input as Uint8Array);
    this.#offsetOf = unicode?.offsetOf ?? ((index) => index);
  }

  bytesOf(piece: string): Bytes {
    return this.isBytes ? latin1.encode(piece) : utf8.encode(piece, { errors: 'replace' });
  }

  /** Reads a piece that has no transfer encoding, in the charset declared for it. */
  async read(piece: string, label: string | undefined): Promise<string> {
    // ISO-2022-JP is all ASCII, so nothing has decoded it on its way here.
    const isDecoded = /[^\0-\x7f]/.test(piece) ? !this.isBytes : !piece.includes('\x1b');
    return isDecoded ? piece : readLeniently(this.bytesOf(piece), label);
  }

  /** Raw bytes in a header are UTF-8 by RFC 6532. Older programs wrote them in the charset of the body. */
  readHeader(value: string, bodyLabel: string | undefined): Promise<string> {
    const isUtf8 = this.isBytes && !value.includes('\x1b') && !utf8.tryDecode(this.bytesOf(value)).error;
    return this.read(value, isUtf8 ? 'utf-8' : bodyLabel);
  }

  /** Moves a finding from the text to the input's own offsets. */
  locate(finding: Finding): Finding {
    return relocate(finding, { offsetOf: this.#offsetOf }, finding.layer);
  }
}
