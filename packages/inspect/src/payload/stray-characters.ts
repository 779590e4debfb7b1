import { describeCharacter, utf8 } from 'sextet';
import { matches, placed, Tally } from '../model/tally.ts';
import { counted } from '../model/wording.ts';
import type { CheckedPayload, PayloadCheck } from './check.ts';

const LONGEST_SECRET = 256;
const WHOLE_FILES = ['gzip', 'zlib', 'deflate', 'hex-dump', 'quoted-printable', 'encoded-word'];

const BIDI_CONTROL = /[\u202a-\u202e\u2066-\u2069]/g;
// Joiners and direction marks are normal in emoji and many scripts, so they count only between ASCII characters.
const HIDDEN =
  /[\0\xad\u180e\u200b\u2060-\u2064\u3164]|(?<!^)\ufeff|(?<![^ -~\n])[\u200c-\u200f]+(?![^ -~\r\n])|(?<![\u{1f3f4}\u{e0020}-\u{e007e}])[\u{e0020}-\u{e007f}]+/gu;

/** A short value on one line, as passwords and keys are. */
function secretOf({ text, from, charset, partial }: CheckedPayload): string | undefined {
  if (!text || partial || !from || WHOLE_FILES.includes(from) || text.length > LONGEST_SECRET)
    return undefined;
  return charset === 'utf-8' && /^[^\r\n]*\S[^\r\n]*[\r\n]*$/.test(text) ? text : undefined;
}

export const trailingNewline: PayloadCheck = (payload) => {
  const secret = secretOf(payload);
  const offset = secret?.search(/[\r\n]/) ?? -1;
  if (!secret || offset < 0) return undefined;
  return {
    code: 'trailing-newline',
    message: 'The value ends with a newline',
    hint: 'echo adds one, and it was encoded with the rest. As a password or key, this will not match. Use printf %s or echo -n.',
    offset,
    length: secret.length - offset,
    fix: { label: 'Remove the newline', bytes: utf8.encode(secret.slice(0, offset), { errors: 'replace' }) },
  };
};

export const straySpace: PayloadCheck = (payload) => {
  const line = secretOf(payload)?.replace(/[\r\n]+$/, '') ?? '';
  const { spots, count } = Tally.of(matches(line, /^[ \t\xa0]+(?=\S+\s*$)|[ \t\xa0]+$/g));
  if (count === 0) return undefined;
  return {
    code: 'stray-space',
    message: `The value ${/\s$/.test(line) ? 'ends' : 'starts'} with a space`,
    hint: 'It was probably selected by accident. In cmd.exe, echo also keeps the space before "|" or ">".',
    ...placed(spots, count),
    fix: { label: 'Trim the value', bytes: utf8.encode(line.trim(), { errors: 'replace' }) },
  };
};

export const payloadBom: PayloadCheck = ({ bytes, text }) =>
  text?.startsWith('\ufeff') && bytes[0] === 0xef
    ? {
        code: 'payload-bom',
        message: 'The text starts with a byte order mark',
        hint: 'A Windows editor or .NET put it there. It is invisible, but JSON parsers refuse it and comparisons fail.',
        offset: 0,
        length: 1,
        fix: { label: 'Remove the mark', bytes: bytes.slice(3) },
      }
    : undefined;

function findAll({ text = '', charset }: CheckedPayload, pattern: RegExp) {
  const { spots, count } = Tally.of(/[^ -~\t\r\n]/.test(text) ? matches(text, pattern) : []);
  if (!spots[0]) return undefined;
  const fix = { label: 'Remove them', bytes: utf8.encode(text.replace(pattern, ''), { errors: 'replace' }) };
  const first = describeCharacter(text.codePointAt(spots[0].offset) ?? 0);
  return { count, first, fields: { ...placed(spots, count), ...(charset === 'utf-8' && { fix }) } };
}

export const hiddenCharacters: PayloadCheck = (payload) => {
  const found = findAll(payload, HIDDEN);
  return (
    found && {
      code: 'hidden-characters',
      message: `The text holds ${counted(found.count, 'an invisible character')}`,
      hint: `${found.count > 1 ? 'The first' : 'It'} is ${found.first}. Text that looks the same without it will not compare equal.`,
      ...found.fields,
    }
  );
};

export const bidiControls: PayloadCheck = (payload) => {
  const found = findAll(payload, BIDI_CONTROL);
  return (
    found && {
      code: 'bidi-controls',
      message: `The text holds ${counted(found.count, 'a bidirectional control')}`,
      hint: `${found.count > 1 ? 'The first' : 'It'} is ${found.first}. Such characters reorder what is shown, and can disguise a file name or code.`,
      ...found.fields,
    }
  );
};
