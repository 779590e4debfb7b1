import { readFile, writeFile } from 'node:fs/promises';

const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

// Buffer never throws: it skips what it cannot read. Encoding its result again
// shows whether it did.
function decode(encoded, alphabet) {
  const bytes = Buffer.from(encoded, alphabet);
  if (bytes.toString(alphabet) !== encoded) throw new SyntaxError('Not Base64');
  return bytes;
}

export function encodeText(text) {
  return Buffer.from(text).toString('base64');
}

export function decodeText(encoded) {
  return utf8.decode(decode(encoded, 'base64'));
}

export function encodeUrlSafe(text) {
  return Buffer.from(text).toString('base64url');
}

export function decodeUrlSafe(encoded) {
  return utf8.decode(decode(encoded, 'base64url'));
}

export async function encodeFile(source, target) {
  await writeFile(target, await readFile(source, 'base64'));
}

export async function decodeFile(source, target) {
  const lines = await readFile(source, 'utf8');
  await writeFile(target, decode(lines.replace(/[\r\n]/g, ''), 'base64'));
}
