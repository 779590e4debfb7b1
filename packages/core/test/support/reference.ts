// Slow, obvious codecs, written from the specifications. They share nothing with the library.

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const DIGITS = '0123456789';

export const ALPHABETS = {
  base64: {
    symbols: `${LETTERS}${LETTERS.toLowerCase()}${DIGITS}+/`,
    group: 4,
    ends: [0, 2, 3],
    padded: true,
  },
  base64url: {
    symbols: `${LETTERS}${LETTERS.toLowerCase()}${DIGITS}-_`,
    group: 4,
    ends: [0, 2, 3],
    padded: false,
  },
  base32: { symbols: `${LETTERS}234567`, group: 8, ends: [0, 2, 4, 5, 7], padded: true },
  base32hex: { symbols: DIGITS + LETTERS.slice(0, 22), group: 8, ends: [0, 2, 4, 5, 7], padded: true },
  crockford: {
    symbols: DIGITS + LETTERS.replace(/[ILOU]/g, ''),
    group: 8,
    ends: [0, 2, 4, 5, 7],
    padded: false,
  },
  hex: { symbols: `${DIGITS}abcdef`, group: 2, ends: [0] },
};

const binary = (value, width) => value.toString(2).padStart(width, '0');

function layOut(text, { wrap = 0, separator = '\n', finalNewline = false }) {
  const lines = wrap ? (text.match(new RegExp(`.{1,${wrap}}`, 'g')) ?? []) : [text];
  return lines.join(separator) + (finalNewline && text ? (separator === ' ' ? '\n' : separator) : '');
}

export function encodeRadix(name, bytes, options = {}) {
  const { symbols, group, padded } = ALPHABETS[name];
  const width = Math.log2(symbols.length);
  const bits = [...bytes].map((byte) => binary(byte, 8)).join('');
  let text = (bits.match(new RegExp(`.{1,${width}}`, 'g')) ?? [])
    .map((piece) => symbols[Number.parseInt(piece.padEnd(width, '0'), 2)])
    .join('');
  const pads = name !== 'hex' && (typeof options.padding === 'boolean' ? options.padding : padded);
  while (pads && text.length % group) text += '=';
  return layOut(name === 'hex' && options.case === 'upper' ? text.toUpperCase() : text, options);
}

function respell(name, character, { mode, alphabet }) {
  if (name === 'hex') return character.replace(/[A-F]/, (letter) => letter.toLowerCase());
  if (name.startsWith('base64')) {
    const twin = '+/-_'.indexOf(character);
    return alphabet === 'either' && twin >= 0 ? ALPHABETS[name].symbols[62 + (twin % 2)] : character;
  }
  if (mode === 'strict') return character;
  const upper = character.replace(/[a-z]/, (letter) => letter.toUpperCase());
  return name === 'crockford' ? upper.replace(/[IL]/, '1').replace('O', '0').replace('-', '') : upper;
}

/** Gives the bytes as hex, or `code@offset`. */
export function decodeRadix(name, text, options = {}) {
  const { symbols, group, ends, padded } = ALPHABETS[name];
  const { mode = 'strict' } = options;
  const loose = mode === 'strict' ? 'reject' : 'ignore';
  const rules = {
    mode,
    whitespace: loose,
    trailingBits: loose,
    foreign: 'reject',
    alphabet: mode === 'lenient' ? 'either' : 'own',
    padding: { strict: padded, forgiving: 'optional', lenient: 'any' }[mode],
    ...options,
  };
  let hex = '';
  let piece = [];
  let pads = 0;

  function closePiece() {
    const rest = piece.length % group;
    if (!ends.includes(rest)) return `invalid-length@${piece.at(-1).offset}`;
    const mustFill = rules.padding === true || (rules.padding === 'optional' && pads > 0);
    if (rest && mustFill && rest + pads < group) return `missing-padding@${text.length}`;
    const bits = piece.map(({ value }) => binary(value, Math.log2(symbols.length))).join('');
    const whole = bits.match(/.{8}/g) ?? [];
    if (rules.trailingBits === 'reject' && bits.slice(whole.length * 8).includes('1')) {
      return `trailing-bits@${piece.at(-1).offset}`;
    }
    hex += whole.map((byte) => Number.parseInt(byte, 2).toString(16).padStart(2, '0')).join('');
    piece = [];
    pads = 0;
  }

  for (const [offset, given] of text.split('').entries()) {
    const character = respell(name, given, rules);
    if (character === '') continue;
    if (symbols.includes(character)) {
      if (pads && rules.padding !== 'any') return `data-after-padding@${offset}`;
      const error = pads && closePiece();
      if (error) return error;
      piece.push({ value: symbols.indexOf(character), offset });
    } else if (character === '=' && name !== 'hex') {
      const rest = piece.length % group;
      const fits =
        rules.padding === 'any' ? piece.length : rest && ends.includes(rest) && rest + pads < group;
      if (!rules.padding || !fits) return `unexpected-padding@${offset}`;
      pads++;
    } else if (rules[/[\t\n\f\r ]/.test(character) ? 'whitespace' : 'foreign'] === 'reject') {
      return `invalid-character@${offset}`;
    }
  }
  return closePiece() ?? hex;
}

export function encodeBase58(bytes) {
  const symbols = (DIGITS + LETTERS + LETTERS.toLowerCase()).replace(/[0OIl]/g, '');
  let text = '';
  let number = [...bytes].reduce((sum, byte) => sum * 256n + BigInt(byte), 0n);
  for (; number; number /= 58n) text = symbols[number % 58n] + text;
  for (let index = 0; bytes[index] === 0; index++) text = `1${text}`;
  return text;
}

export function encodeAscii85(bytes) {
  let text = '';
  for (let start = 0; start < bytes.length; start += 4) {
    const group = [...bytes.subarray(start, start + 4)];
    const number = [0, 1, 2, 3].reduce((sum, index) => sum * 256 + (group[index] ?? 0), 0);
    const digits = [4, 3, 2, 1, 0].map((power) => 33 + (Math.floor(number / 85 ** power) % 85));
    text +=
      number === 0 && group.length === 4 ? 'z' : String.fromCharCode(...digits.slice(0, group.length + 1));
  }
  return text;
}
