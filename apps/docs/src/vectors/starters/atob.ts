// The decoder that every browser has.
export function decode(text: string) {
  return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
}
