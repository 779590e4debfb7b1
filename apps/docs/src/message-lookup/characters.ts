/** Why a Base64 decoder meets a certain character. The topics are anchors in the troubleshooting guide. */
interface Cause {
  name: string;
  cause: string;
  topics: [string, ...string[]];
}

const because = <const Topics extends Cause['topics']>(name: string, cause: string, ...topics: Topics) => ({
  name,
  cause,
  topics,
});

const URL_SAFE = 'The value is probably base64url, so use the URL-safe decoder.';
const STANDARD = 'The value is probably standard Base64, and you used the URL-safe decoder.';
const WRAPPED = 'The value has several lines, or it ends with a newline. Remove the line breaks.';
const QUOTED = 'The value was copied with the quotes around it.';

const CAUSES = {
  '.': because(
    'a dot',
    'You probably passed a whole JWT, a file name, or a value that ends in “...”.',
    'whole-token',
    'truncated',
  ),
  '-': because(
    'a hyphen',
    `${URL_SAFE} If it starts with hyphens, it is a PEM block.`,
    'other-alphabet',
    'pem-armour',
  ),
  _: because('an underscore', URL_SAFE, 'other-alphabet'),
  '+': because('a plus sign', STANDARD, 'other-alphabet'),
  '/': because('a slash', STANDARD, 'other-alphabet'),
  ' ': because(
    'a space',
    'A URL turned a + into a space, or the value starts with a word such as “Bearer”.',
    'plus-as-space',
    'auth-scheme',
  ),
  '\n': because('a line break (LF)', WRAPPED, 'whitespace'),
  '\r': because('part of a Windows line break (CR)', WRAPPED, 'whitespace'),
  '\t': because('a tab', 'The value is indented. Remove the white space.', 'whitespace'),
  '\0': because('a zero byte', 'The value was probably saved as UTF-16.', 'file-encoding'),
  '"': because('a double quote', QUOTED, 'quotes'),
  "'": because('a single quote', QUOTED, 'quotes'),
  '%': because('a percent sign', 'The value is still escaped for a URL.', 'percent-escapes'),
  '&': because('an ampersand', 'The value has an HTML entity, or more of a URL follows it.', 'html-entities'),
  ':': because(
    'a colon',
    'The value probably starts with “data:” or with a name.',
    'data-url-prefix',
    'label',
  ),
  ',': because(
    'a comma',
    'A part of a data URL or of a list is still there.',
    'data-url-prefix',
    'trailing-punctuation',
  ),
  '<': because('a less-than sign', 'You probably passed HTML or XML, and not the value inside it.', 'markup'),
  '\\': because(
    'a backslash',
    'The value was copied from raw JSON or from source code.',
    'backslash-escapes',
  ),
  '?': because(
    'a question mark',
    'Java also reports this for any character above U+00FF, such as an invisible one.',
    'invisible-characters',
    'byte-order-mark',
  ),
};

export const COMMON_CHARACTERS = Object.entries(CAUSES);

function causeOf(byte: number): Cause {
  const character = String.fromCharCode(byte);
  if (byte > 0x7f) {
    const name = `the byte ${byte.toString(16).toUpperCase()}, which is not ASCII`;
    const cause = 'The input has a BOM or an invisible character, or it is binary data and not Base64.';
    return because(name, cause, 'byte-order-mark', 'invisible-characters');
  }
  const name = /\p{C}/u.test(character) ? 'a control character' : `“${character}”`;
  const cause = 'The input is probably not Base64, or it has already been decoded.';
  return (
    COMMON_CHARACTERS.find(([common]) => common === character)?.[1] ??
    because(name, cause, 'invalid-character')
  );
}

/** Java prints the character as a signed byte in hex, and Rust's base64 crate prints it in decimal. */
const NUMBERED = [
  { from: 'Java', pattern: /Illegal base64 character (-?[\da-f]{1,2})\b/i, radix: 16 },
  { from: 'Rust', pattern: /Invalid (?:symbol|byte) (\d{1,3})\b(?:, offset \d+\.?)?/i, radix: 10 },
];

/** Names the character that an error message gives as a number, and its likely cause. */
export function characterIn(query: string) {
  for (const { from, pattern, radix } of NUMBERED) {
    const [text, number] = pattern.exec(query) ?? [];
    if (!text || !number) continue;
    const { name, cause, topics } = causeOf(Number.parseInt(number, radix) & 0xff);
    return { from, text, topics, explanation: `${number} stands for ${name}. ${cause}` };
  }
  return undefined;
}
