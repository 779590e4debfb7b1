import type { Bytes } from 'sextet';

/** One armoured block, or one OpenSSH public key line. */
export interface PemBlock {
  /** PEM proper, OpenPGP armour, an RFC 4716 key file, or an OpenSSH key line. */
  kind: 'pem' | 'pgp' | 'ssh2' | 'openssh';
  /** The words after `BEGIN`, or the key's type, such as `ssh-ed25519`. */
  label: string;
  /**
   * The header lines. The values of a repeated name are joined with LF. A key line has
   * `Comment` for what follows the key, and `Prefix` for the options or host names before it.
   */
  headers: Record<string, string>;
  bytes: Bytes;
  /** Where the block starts in the text. */
  offset: number;
  /** Its length, through the last dash of its `END` line. */
  length: number;
  /** Where its Base64 starts in the text. */
  bodyOffset: number;
  /** The length of its Base64, line breaks included and checksum not. */
  bodyLength: number;
  /** Present where the block has an OpenPGP checksum that matches its data. */
  checksum?: 'verified';
  /** Present where it has one that does not match, and `wrongChecksum` is `'report'`. */
  checksumMismatch?: true;
}

/** How to read PEM. */
export interface PemParseOptions {
  /** At a wrong OpenPGP checksum: `'throw'` (the default), or `'report'` it in the block, as RFC 9580 asks. */
  wrongChecksum?: 'throw' | 'report';
}
