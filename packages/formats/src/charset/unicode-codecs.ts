import * as utf8 from 'sextet/utf8';
import * as utf16be from 'sextet/utf16be';
import * as utf16le from 'sextet/utf16le';

export function unicodeCodec(name: string) {
  if (name === 'utf-8') return utf8;
  if (name === 'utf-16le') return utf16le;
  return name === 'utf-16be' ? utf16be : undefined;
}
