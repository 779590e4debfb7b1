import { type Bytes, latin1, utf8 } from 'sextet';
import { matches, placed, Tally } from '../model/tally.ts';
import { counted } from '../model/wording.ts';
import { hasSignature } from '../scoring/payload-cost.ts';
import type { PayloadCheck } from './check.ts';
import { readUtf8, readUtf8Start } from './utf8-text.ts';

/** What Windows-1252 shows for the bytes 0x80 to 0x9F. The five that it lacks show as controls. */
const WINDOWS_80_TO_9F = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const WINDOWS_ONLY = new RegExp(`[${WINDOWS_80_TO_9F}]`, 'g');
const FOLLOWER = `[\\x80-\\xbf${WINDOWS_80_TO_9F}]`;
// Leads such as "É" and "ß" are left out: before a closing quote they are ordinary French and German.
const GARBLED = new RegExp(
  `[\\xc2-\\xc6\\xc8\\xcb\\xcc\\xce-\\xd1\\xd7-\\xdb]${FOLLOWER}|[\\xe0-\\xef]${FOLLOWER}{2}|\\xf0${FOLLOWER}{3}`,
  'g',
);
const SURELY_GARBLED = new RegExp(`Ã${FOLLOWER}|â€${FOLLOWER}|ðŸ`);

/** The bytes that, read as Windows-1252 or Latin-1, show as this text. */
function narrow(text: string): Bytes | undefined {
  const latin = text.replace(WINDOWS_ONLY, (shown) =>
    String.fromCharCode(0x80 + WINDOWS_80_TO_9F.indexOf(shown)),
  );
  return /[^\0-\xff]/.test(latin) ? undefined : latin1.encode(latin);
}

function ungarble(sequence: string): string | undefined {
  return readUtf8(narrow(sequence) ?? new Uint8Array());
}

export const mojibake: PayloadCheck = ({ text = '', charset }) => {
  if (!charset?.startsWith('utf-') || text.search(GARBLED) < 0) return undefined;
  const known = new Map<string, string | undefined>();
  const meant = (sequence: string) => {
    if (!known.has(sequence)) known.set(sequence, ungarble(sequence));
    return known.get(sequence);
  };
  const { spots, count } = Tally.of(matches(text, GARBLED, ([sequence]) => meant(sequence)));
  const alone = !/[^\0-\x7f]/.test(text.slice(0, 65_536).replace(GARBLED, ''));
  if (count === 0 || !(alone || SURELY_GARBLED.test(text))) return undefined;
  let restored = text;
  // The same mistake is often made twice over.
  for (let round = 0; round < 3 && (round === 0 || SURELY_GARBLED.test(restored)); round++) {
    restored = restored.replace(GARBLED, (sequence) => meant(sequence) ?? sequence);
  }
  return {
    code: 'mojibake',
    message: 'The text is garbled: UTF-8 was read as Windows-1252',
    hint: 'Each accented letter became two or more characters. Fix the step that reads the text, by telling it UTF-8.',
    ...placed(spots, count),
    fix: { label: 'Restore the characters', bytes: utf8.encode(restored, { errors: 'replace' }) },
  };
};

/** Rewrites each surrogate pair that was encoded half by half. Undefined unless that makes the bytes valid UTF-8. */
export function joinSurrogates(bytes: Uint8Array): Bytes | undefined {
  const first = bytes.indexOf(0xed);
  if (first < 0 || readUtf8(bytes.subarray(0, first)) === undefined) return undefined;
  if (utf8.tryDecode(bytes).error?.code !== 'surrogate') return undefined;
  const half = (encoded: string, at: number) =>
    0xd000 | ((encoded.charCodeAt(at + 1) & 0x3f) << 6) | (encoded.charCodeAt(at + 2) & 0x3f);
  const joined = latin1.encode(
    latin1
      .decode(bytes)
      .replace(/\xed[\xa0-\xaf][\x80-\xbf]\xed[\xb0-\xbf][\x80-\xbf]/g, (pair) =>
        latin1.decode(utf8.encode(String.fromCharCode(half(pair, 0), half(pair, 3)))),
      ),
  );
  return utf8.tryDecode(joined).error ? undefined : joined;
}

export const cesu8: PayloadCheck = ({ bytes, text }) => {
  const joined = text === undefined || text.includes('\ufffd') ? joinSurrogates(bytes) : undefined;
  return (
    joined && {
      code: 'cesu-8',
      message: 'The text is CESU-8, not UTF-8',
      hint: "Each half of an emoji or other astral character was encoded on its own, as Java's modified UTF-8 and hand-written encoders do. Strict UTF-8 decoders refuse it.",
      fix: { label: 'Convert to UTF-8', bytes: joined },
    }
  );
};

export const utf8Expanded: PayloadCheck = ({ bytes, text }) => {
  const start = readUtf8Start(bytes, 4096);
  if (!start || !/[^\0-\x7f]/.test(start)) return undefined;
  const head = narrow(start);
  const noise =
    text === undefined && (start.match(/[^\0-\x7f]/g)?.length ?? 0) >= Math.max(4, start.length / 5);
  // A file whose signature is ASCII is recognised even when expanded, so it must look like noise as well.
  if (!head || !(noise || (hasSignature(head) && !hasSignature(bytes)))) return undefined;
  const whole = readUtf8(bytes);
  const original = whole === undefined ? undefined : narrow(whole);
  return (
    original && {
      code: 'utf8-expanded',
      message: 'Binary data was encoded as if it were text',
      hint: 'Each byte above 127 became two or more, as happens when a file is read into a string. Encode the bytes themselves. Nothing is lost.',
      fix: { label: 'Restore the original bytes', bytes: original },
    }
  );
};

export const replacementCharacters: PayloadCheck = ({ bytes, text, charset }) => {
  const mayHaveSome =
    text === undefined
      ? (readUtf8Start(bytes, 64)?.length ?? 0) >= 8
      : charset === 'utf-8' && text.includes('\ufffd');
  if (!mayHaveSome) return undefined;
  const { spots, count } = Tally.of(matches(readUtf8(bytes) ?? '', /\ufffd/g));
  if (count === 0) return undefined;
  return {
    code: 'replacement-characters',
    message: `${text === undefined ? 'Bytes' : 'Characters'} were lost in ${counted(count, 'one place', 'places')}`,
    hint: 'U+FFFD stands where something was read as UTF-8 that was not. What was there cannot be recovered: encode the original bytes again.',
    ...(text === undefined ? count > 1 && { count } : placed(spots, count)),
  };
};

export const otherCharset: PayloadCheck = ({ text, charset, named, from }) => {
  if (text === undefined || !charset || charset === 'utf-8' || named) return undefined;
  const fix = { label: 'Convert to UTF-8', bytes: utf8.encode(text, { errors: 'replace' }) };
  if (charset.startsWith('utf-16')) {
    const cause = from
      ? "PowerShell and .NET's Encoding.Unicode write it."
      : 'Windows PowerShell saves files that way.';
    const hint = `${cause} Read as UTF-8, it has a zero after each letter or stops after the first.`;
    return { code: 'utf16-text', message: `The text is ${charset.toUpperCase()}, not UTF-8`, hint, fix };
  }
  const hint = 'The charset is a guess from the bytes. If some characters look wrong, choose another.';
  return { code: 'legacy-charset', message: `The text is not UTF-8, and was read as ${charset}`, hint, fix };
};
