import type { AlphabetCodecName } from 'sextet';

/** A word that programs put right before a value to say how it is encoded. */
export interface Marker {
  text: string;
  codec: AlphabetCodecName;
  /** The hash function, where the value is a digest as in an `integrity` attribute. */
  digest?: string;
}

const MARKERS = 'base64(?:url)?[:,-]|b64:|\\{base64\\}|hex:|whsec_|sha(?:1|256|384|512)-';

const AT_START = new RegExp(MARKERS, 'iy');
const AT_END = new RegExp(`(?<![A-Za-z\\d])(?:${MARKERS})$`, 'i');
const LONGEST = 12;

function describe(text: string | undefined): Marker | undefined {
  if (!text) return undefined;
  const codec = /^hex/i.test(text) ? 'hex' : /url/i.test(text) ? 'base64url' : 'base64';
  return { text, codec, digest: /^sha\d+/i.exec(text)?.[0].toLowerCase() };
}

export function markerAt(text: string, offset: number): Marker | undefined {
  AT_START.lastIndex = offset;
  return describe(AT_START.exec(text)?.[0]);
}

export function markerBefore(text: string, offset: number): Marker | undefined {
  return describe(AT_END.exec(text.slice(Math.max(0, offset - LONGEST), offset))?.[0]);
}
