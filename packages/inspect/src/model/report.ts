import type { Bytes, CodecName, CodecOptions } from 'sextet';
import type { Finding } from './finding.ts';

/** A string, or a file's bytes in whatever encoding it was saved. */
export type Input = string | ArrayBuffer | ArrayBufferView;

/** What a layer can be: a codec, a format built on one, or a compression. */
export type Format =
  | CodecName
  | 'hex-dump'
  | 'escapes'
  | 'data-url'
  | 'pem'
  | 'ssh-key'
  | 'jwt'
  | 'signed-cookie'
  | 'basic-auth'
  | 'encoded-word'
  | 'gzip'
  | 'zlib'
  | 'deflate';

/** What a layer tells besides its bytes, by format. */
export interface LayerDetails {
  /** The media type that the URL declares, with its parameters. */
  'data-url': { mediaType: string };
  /** Every block. The layer's bytes are those of the first, or of the one that `block` picks. */
  pem: { blocks: { label: string; headers: Record<string, string>; bytes: Bytes }[] };
  'ssh-key': { keyType: string; comment: string };
  /** The layer's bytes are the payload or, where `encrypted`, the ciphertext. Nothing is verified. */
  jwt: {
    header: Record<string, unknown>;
    headerText: string;
    signature: Bytes;
    encrypted: boolean;
    issuedAt?: Date;
    notBefore?: Date;
    expiresAt?: Date;
    /** The claims that follow an SD-JWT, with each value as JSON. An array's element has no name. */
    disclosures?: { name?: string; json: string }[];
  };
  /** The layer's bytes are the payload or, where `encrypted`, the ciphertext. Nothing is verified. */
  'signed-cookie': {
    framework: 'flask' | 'django' | 'rails' | 'express';
    signature: Bytes;
    encrypted: boolean;
    signedAt?: Date;
  };
  'basic-auth': { user: string; password: string };
}

/** One decoding step. `bytes` are what it gave. */
export type Layer =
  | { [F in keyof LayerDetails]: { format: F; bytes: Bytes; details: LayerDetails[F] } }[keyof LayerDetails]
  | { format: Exclude<Format, keyof LayerDetails>; bytes: Bytes; details?: undefined };

/** Another plausible way to read the input. */
export interface Reading {
  format: Format;
  bytes: Bytes;
  /** What speaks for it, in one sentence. */
  reason: string;
}

/** The payload, or a part of the value, in a form that people look for. */
export interface PayloadView {
  kind: 'uuid' | 'guid' | 'digest' | 'disclosure';
  /** "UUID", "SHA-512 digest". A disclosure's has the name of its claim, which is the user's text. */
  label: string;
  value: string;
}

/**
 * Why a text is taken for encoded data, from the strongest reason to the weakest.
 * - `declared`: the caller, a document, a marker or the format itself says so.
 * - `content`: it decodes to text, a known file or compressed data.
 * - `shape`: it is long, and padded or wrapped as an encoder would do it.
 * - `slight`: it decodes to text or is padded, but is too short to tell in a document.
 * - `random`: it only looks random, as a hash, a password or an API key does.
 */
export type Evidence = 'declared' | 'content' | 'shape' | 'slight' | 'random';

/** What `inspect` found. It is plain data, and can be posted from a worker. */
export interface Report {
  /** False when a finding is an error. */
  ok: boolean;
  /** Outermost first. Empty where the input is not encoded. */
  layers: Layer[];
  findings: Finding[];
  /** The innermost payload, or as much as could be read. */
  bytes: Bytes;
  /** The payload as text, where it is text. */
  text?: string;
  /** The charset in which `text` was read, by its name in the Encoding standard, in lower case. */
  charset?: string;
  /** What the payload's bytes are, without parameters: `image/png`, `application/json`, `text/plain`. */
  mediaType: string;
  /** Other plausible readings of the input, best first. */
  alternatives: Reading[];
  /** Present where there are any: 16 bytes of no known kind as a UUID, a digest in hex, an SD-JWT's disclosures. */
  views?: PayloadView[];
  /** The input with its repairs applied. Absent where it is not encoded text or could not be repaired. */
  canonical?: string;
  /** The value as it was written, without the text around it. Absent where it is not encoded text. */
  written?: string;
  /** Why the outermost layer was taken for encoded data. Absent where it is not encoded text. */
  evidence?: Evidence;
}

/** What `repair` made of one layer. */
export interface Repair {
  /** False when a finding is an error. */
  ok: boolean;
  /** The decoded bytes, or as much as could be read. */
  bytes: Bytes;
  /** The repaired text. Input that needed no repair is returned as it is, line breaks included. */
  canonical: string;
  /** The repairs, any error, and a `cut-off-file` warning where the bytes are a file that ends early. */
  findings: Finding[];
}

/** Past any of these the result is a `too-large` error that names it. */
export interface Limits {
  /** Bytes of a file, or UTF-16 units of a string. 64 MiB by default. */
  input: number;
  /** 8 by default. */
  layers: number;
  /** Bytes inflated, over all layers. 256 MiB by default. */
  decompressed: number;
}

/** The options that change what a codec's text means. */
export type Dialect = Pick<CodecOptions, 'flavor' | 'delimiters'>;

export interface RepairOptions extends Dialect {
  /** `'base64'` by default. */
  codec?: CodecName;
  /** Which of several PEM blocks to read, from 1. Without it, several blocks are an error. */
  block?: number;
  /** With `'ignore'`, characters that are still foreign after every repair are dropped, and reported. */
  foreign?: 'reject' | 'ignore';
  limits?: Partial<Pick<Limits, 'input'>>;
}

export interface InspectOptions extends Dialect {
  /** Reads the outermost layer as this codec instead of detecting it. */
  codec?: CodecName;
  /** Reads the outermost layer as the codec's `decode` does with these options, with no repair. Needs `codec`. */
  codecOptions?: CodecOptions;
  /** Reads the payload's text in this charset instead of detecting it. */
  charset?: string;
  /** Which of several PEM blocks to follow, from 1. The first by default. */
  block?: number;
  /** Stops after this many layers, with a `more-layers` note if there are more. */
  maxLayers?: number;
  limits?: Partial<Limits>;
  /** Rejects the promise with the signal's reason. */
  signal?: AbortSignal;
  /** The time against which a token's expiry is judged: a date, or milliseconds since 1970. */
  now?: Date | number;
}
