/** How a text file was saved. */
export interface FileEncoding {
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be';
  /** Bytes to skip: 0 where there is no byte order mark. */
  bomLength: number;
}

const SAMPLE_LENGTH = 1024;

/**
 * Tells from its first bytes how a file of encoded text was saved. Without a byte order mark, UTF-16 shows
 * as a zero in every other byte, since encoded text is ASCII. Give it 1 KiB, or all there is.
 *
 * @example
 * sniffEncoding(Uint8Array.of(0x61, 0, 0x47, 0)) // => { encoding: 'utf-16le', bomLength: 0 }
 */
export function sniffEncoding(head: Uint8Array): FileEncoding {
  if (head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf) return { encoding: 'utf-8', bomLength: 3 };
  if (head[0] === 0xff && head[1] === 0xfe) return { encoding: 'utf-16le', bomLength: 2 };
  if (head[0] === 0xfe && head[1] === 0xff) return { encoding: 'utf-16be', bomLength: 2 };

  const units = Math.min(head.length, SAMPLE_LENGTH) >> 1;
  let littleEndian = 0;
  let bigEndian = 0;
  for (let unit = 0; unit < units; unit++) {
    const first = head[2 * unit];
    const second = head[2 * unit + 1];
    if (first !== 0 && second === 0) littleEndian++;
    if (first === 0 && second !== 0) bigEndian++;
  }
  const enough = Math.max(2, units * 0.6);
  if (littleEndian >= enough) return { encoding: 'utf-16le', bomLength: 0 };
  if (bigEndian >= enough) return { encoding: 'utf-16be', bomLength: 0 };
  return { encoding: 'utf-8', bomLength: 0 };
}

/** The label "utf-16" leaves the byte order to the bytes. Where they do not show it, it is big-endian (RFC 2781). */
export function withByteOrder(label: string, bytes: Uint8Array): string {
  if (!/^(?:utf-?16|ucs-2|unicode)$/i.test(label)) return label;
  const { encoding } = sniffEncoding(bytes);
  const isLittleEndian = encoding === 'utf-8' ? bytes.indexOf(0) % 2 === 1 : encoding === 'utf-16le';
  return isLittleEndian ? 'utf-16le' : 'utf-16be';
}
