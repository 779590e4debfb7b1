const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ALPHABET = `${LETTERS}${LETTERS.toLowerCase()}0123456789+/`;

// It has some of the usual mistakes. Can you fix them?
export function decode(text: string) {
  const bytes = [];
  for (let at = 0; at < text.length; at += 4) {
    let bits = 0;
    for (const character of text.slice(at, at + 4).padEnd(4, '=')) {
      bits = (bits << 6) | Math.max(ALPHABET.indexOf(character), 0);
    }
    bytes.push(bits >> 16, (bits >> 8) & 255, bits & 255);
  }
  // Padding became zeros, so drop them.
  while (bytes.at(-1) === 0) bytes.pop();
  return Uint8Array.from(bytes);
}
