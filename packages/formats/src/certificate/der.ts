import { malformed } from '../input/errors.ts';

export const TAG = { integer: 0x02, octets: 0x04, oid: 0x06, sequence: 0x30, set: 0x31 } as const;

/** One DER value. Offsets index the whole certificate. */
export interface DerElement {
  tag: number;
  offset: number;
  contentOffset: number;
  content: Uint8Array;
}

const HINT = 'The bytes are not a whole X.509 certificate. They may be a key or a request, or were cut off.';

export function notACertificate({ offset }: Pick<DerElement, 'offset'>, reason: string) {
  return malformed(offset, 1, reason, HINT);
}

/** Reads the values inside a constructed one, in order. */
export class DerReader {
  readonly #parent: Pick<DerElement, 'content' | 'contentOffset'>;
  #at = 0;

  constructor(parent: Pick<DerElement, 'content' | 'contentOffset'>) {
    this.#parent = parent;
  }

  /** The next value's tag, or `undefined` at the end. */
  get nextTag(): number | undefined {
    return this.#parent.content[this.#at];
  }

  read(what: string, expectedTag?: number): DerElement {
    const { content: bytes, contentOffset: base } = this.#parent;
    const offset = base + this.#at;
    const tag = this.nextTag;
    if (tag === undefined) throw malformed(offset, 0, `Expected ${what}`, HINT);
    if (tag !== (expectedTag ?? tag)) throw notACertificate({ offset }, `Expected ${what}`);

    let length = bytes[this.#at + 1] ?? 0;
    let start = this.#at + 2;
    if (length > 0x7f) {
      const digits = bytes.subarray(start, start + (length & 0x7f));
      start += length & 0x7f;
      length = digits.length ? digits.reduce((sum, digit) => sum * 256 + digit, 0) : Number.POSITIVE_INFINITY;
    }
    if (start + length > bytes.length)
      throw notACertificate({ offset }, `The length of ${what} runs past its end`);
    this.#at = start + length;
    return { tag, offset, contentOffset: base + start, content: bytes.subarray(start, this.#at) };
  }

  enter(what: string, tag: number = TAG.sequence): DerReader {
    return new DerReader(this.read(what, tag));
  }

  readOid(): string {
    const element = this.read('an object identifier', TAG.oid);
    if (element.content.length > 64) throw notACertificate(element, 'Object identifier too long');
    const arcs: bigint[] = [];
    let arc = 0n;
    for (const byte of element.content) {
      arc = (arc << 7n) | BigInt(byte & 0x7f);
      if (byte > 0x7f) continue;
      if (arcs.length > 0) arcs.push(arc);
      else arcs.push(...(arc < 80n ? [arc / 40n, arc % 40n] : [2n, arc - 80n]));
      arc = 0n;
    }
    return arcs.join('.');
  }
}
