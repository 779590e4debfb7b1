// The values that each variable in the Migration page's tables takes.

function stringsOf(characters, longest) {
  if (longest === 0) return [''];
  return [
    '',
    ...stringsOf(characters, longest - 1).flatMap((rest) => [...characters].map((first) => first + rest)),
  ];
}

const noise = (length) =>
  Buffer.from(Array.from({ length }, (_, index) => Math.imul(index + 1, 0x9e3779b1) >>> 24));

const text = [
  ...['', 'hi', '???>>>', 'café', 'ÿ\0\r\n', 'Ł', '日本語 🦊', '\ufeffhi', 'a\ud800', '\udc00b'],
  'long café '.repeat(500),
];

const bytes = [
  ...[1, 2, 3, 4, 5, 64, 3001].map(noise),
  ...text.flatMap((value) => [Buffer.from(value), Buffer.from(value, 'utf16le')]),
];

const wellFormed = bytes.flatMap((value) => {
  const [base64, hex] = [value.toString('base64'), value.toString('hex')];
  const wrapped = base64.replace(/.{76}/g, '$&\r\n');
  return [base64, `${base64}\n`, `${base64}==`, wrapped, value.toString('base64url'), hex, hex.toUpperCase()];
});

// 'A' leaves no trailing bits and 'f' does; both are hex digits too.
const endings = stringsOf('Af/_= *', 4);

const encoded = [
  ...wellFormed,
  ...endings.flatMap((ending) => [ending, `aGkh${ending}`]),
  ...['aGk', 'Pz8_', 'Zh==', '+z8-', 'YQ==Yg==', 'aGk===', 'data:,aGk=', '0x6869', 'QUŁD'],
  ...[...'\t\n\f\r\v\0\u00a0\ufeff'].flatMap((space) => [`aG${space}k=`, `aGk=${space}`, `68${space}69`]),
];

const options = [
  undefined,
  { alphabet: 'base64url', omitPadding: true },
  { lastChunkHandling: 'strict' },
  { lastChunkHandling: 'stop-before-partial' },
];

/** `buffer` and `target` are sizes here: each call gets new memory. */
export const INPUTS = { text, bytes, encoded, options, buffer: [2, 64], target: [2, 64] };
