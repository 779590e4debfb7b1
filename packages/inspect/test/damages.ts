import { codecs } from 'sextet';
import { wrap } from './encoded-texts.ts';

const BASE64 = ['base64', 'base64url'];
const PADDED = ['base64', 'base32', 'base32hex'];
const ALPHANUMERIC = [...BASE64, 'base32', 'base32hex', 'crockford', 'hex', 'base58'];
export const SYMBOL_CODECS = [...ALPHANUMERIC, 'ascii85', 'z85'];

const hexOf = (mark) => mark.charCodeAt(0).toString(16).padStart(2, '0');
const eachLine = (text, prefix) => text.replace(/^(?=.)/gm, prefix);

/**
 * The stages that a value passes through on its way to a clipboard, in order. Each holds the damages that can
 * happen there, as `[name, the codecs that it applies to, what it does]`.
 */
function stages({ pick, between, several }, codec) {
  const insert = (text, marks) =>
    several(1, 3, () => pick(marks)).reduce((damaged, mark) => {
      const at = between(0, damaged.length);
      return damaged.slice(0, at) + mark + damaged.slice(at);
    }, text);
  const split = (text) => {
    const bytes = codecs[codec].decode(text);
    const at = between(1, bytes.length - 1);
    return codecs[codec].encode(bytes.subarray(0, at)) + codecs[codec].encode(bytes.subarray(at));
  };
  const armour = (dashes) => (text) =>
    `${dashes}BEGIN SOME DATA${dashes}\n${text}\n${dashes}END SOME DATA${dashes}\n`;
  return [
    [
      ['missing padding', PADDED, (text) => text.replace(/=+$/, '')],
      ['excess padding', [...PADDED, 'base64url'], (text) => text + '='.repeat(between(1, 3))],
      ['joined pieces', PADDED, split],
      ['mixed alphabets', ['base64'], (text) => text.replace('/', '_')],
      ['lower case', ['base32', 'base32hex', 'crockford'], (text) => text.toLowerCase()],
      [
        'trailing bits',
        ['base64'],
        (text) => text.replace(/[AQgw](?===)/, (last) => String.fromCharCode(last.charCodeAt(0) + 1)),
      ],
    ],
    [
      ['wrapping', SYMBOL_CODECS, (text) => wrap(text, pick([20, 64, 76]), pick(['\n', '\r\n', '\n\n']))],
      ['indentation', SYMBOL_CODECS, (text) => eachLine(wrap(text, 64), pick(['    ', '\t', '      ']))],
      ['groups', SYMBOL_CODECS, (text) => wrap(text, pick([4, 8]), ' ')],
      ['plus as space', ['base64'], (text) => text.replaceAll('+', ' ')],
    ],
    [
      ['data URL', BASE64, (text) => `data:application/octet-stream;base64,${text}`],
      [
        'CSS',
        BASE64,
        (text) =>
          pick(['url(%)', 'background: url("%") no-repeat;']).replace('%', () => `data:;base64,${text}`),
      ],
      ['image', BASE64, (text) => `<img alt="logo" src="data:;base64,${text}" />`],
      ['armour', BASE64, armour('-----')],
      ['typographic armour', BASE64, armour(pick(['—–', '–––––', '——-']))],
      ['Bearer', BASE64, (text) => `${pick(['', 'Authorization: '])}${pick(['Bearer', 'Basic'])} ${text}`],
      ['element', ALPHANUMERIC, (text) => `<value>${text}</value>`],
      ['delimiters', ['ascii85'], (text) => `<~${text}~>`],
    ],
    [
      ['percent', ALPHANUMERIC, encodeURIComponent],
      ['percent twice', ALPHANUMERIC, (text) => encodeURIComponent(encodeURIComponent(text))],
      ['JSON', [...ALPHANUMERIC, 'z85'], (text) => JSON.stringify(text).slice(1, -1).replaceAll('/', '\\/')],
      ['Unicode escapes', ALPHANUMERIC, (text) => text.replace(/[=+<>]/g, (mark) => `\\u00${hexOf(mark)}`)],
      ['entities', ALPHANUMERIC, (text) => text.replace(/[=+/\n<>"]/g, (mark) => `&#x${hexOf(mark)};`)],
    ],
    [
      [
        'quotes',
        [...ALPHANUMERIC, 'z85'],
        (text) => pick(['"%"', "'%'", '`%`', "b'%'", '"%",', "'%';"]).replace('%', () => text),
      ],
      ['typographic quotes', SYMBOL_CODECS, (text) => pick(['“%”', '‘%’', '„%“']).replace('%', () => text)],
      [
        'field',
        ALPHANUMERIC,
        (text) => pick(['"token": "%",', 'export TOKEN="%"', '{"value":"%"}']).replace('%', () => text),
      ],
      ['shell mark', ALPHANUMERIC, (text) => `${text}%`],
      ['fence', [...ALPHANUMERIC, 'z85'], (text) => `\`\`\`${pick(['', 'text'])}\n${text}\n\`\`\``],
    ],
    [
      [
        'title',
        SYMBOL_CODECS,
        (text) => `${pick(['Here is the value:', '# exported today', 'Encoded file logo.png'])}\n${text}`,
      ],
      [
        'prompt',
        SYMBOL_CODECS,
        (text) => `${pick(['$ cat value', 'me@host:~$ ./encode', 'PS C:\\> type value'])}\n${text}\n`,
      ],
    ],
    [['mail quoting', SYMBOL_CODECS, (text) => eachLine(text, pick(['> ', '> > ', '>> ']))]],
    [
      [
        'invisibles',
        SYMBOL_CODECS,
        (text) => insert(text, ['\u200b', '\u200c', '\u00ad', '\ufeff', '\u2060', '\0']),
      ],
    ],
    [
      ['UTF-8 file', SYMBOL_CODECS, (text) => Buffer.from(pick(['', '\ufeff']) + text)],
      ['UTF-16LE file', SYMBOL_CODECS, (text) => Buffer.from(pick(['', '\ufeff']) + text, 'utf16le')],
      [
        'UTF-16BE file',
        SYMBOL_CODECS,
        (text) => Buffer.from(pick(['', '\ufeff']) + text, 'utf16le').swap16(),
      ],
    ],
  ].map((stage) => stage.filter(([, appliesTo]) => appliesTo.includes(codec)));
}

/** Encodes a payload and lets about a third of the stages damage it. */
export function damage(random, codec, payload) {
  let input = codecs[codec].encode(payload);
  const names = [];
  for (const stage of stages(random, codec)) {
    if (stage.length === 0 || !random.maybe(0.35)) continue;
    const [name, , apply] = random.pick(stage);
    names.push(name);
    input = apply(input);
  }
  return { input, names };
}
