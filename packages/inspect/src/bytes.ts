export type Bytes = Uint8Array<ArrayBuffer>;

export type CodecName =
  | 'base64'
  | 'base64url'
  | 'base32'
  | 'base32hex'
  | 'crockford'
  | 'hex'
  | 'base58'
  | 'ascii85'
  | 'z85'
  | 'percent'
  | 'quoted-printable';
