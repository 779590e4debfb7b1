const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

// btoa takes Latin-1: it throws on an emoji and writes the wrong byte for "é".
export function encodeText(text) {
  return new TextEncoder().encode(text).toBase64();
}

export function decodeText(encoded) {
  return utf8.decode(Uint8Array.fromBase64(encoded, { lastChunkHandling: 'strict' }));
}

export function encodeUrlSafe(text) {
  const bytes = new TextEncoder().encode(text);
  return bytes.toBase64({ alphabet: 'base64url', omitPadding: true });
}

export function decodeUrlSafe(encoded) {
  return utf8.decode(Uint8Array.fromBase64(encoded, { alphabet: 'base64url' }));
}

// Takes a File or Blob.
export async function encodeFile(file) {
  return new Uint8Array(await file.arrayBuffer()).toBase64();
}

export async function decodeFile(file) {
  return new Blob([Uint8Array.fromBase64(await file.text())]);
}
