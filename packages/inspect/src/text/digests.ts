/** The bytes in a digest of each usual hash function. */
export const DIGEST_LENGTHS: Readonly<Record<string, number>> = {
  md5: 16,
  sha1: 20,
  sha224: 28,
  sha256: 32,
  sha384: 48,
  sha512: 64,
};

export const isDigestLength = (bytes: number): boolean => Object.values(DIGEST_LENGTHS).includes(bytes);
