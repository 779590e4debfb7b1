// Run by Jest with no configuration. consumers.test.ts puts portable.js and specifiers.json beside it.
const { writeFileSync } = require('node:fs');
const { base64, CodecError } = require('sextet');

test('results and errors suit the usual matchers', () => {
  expect(base64.decode('aGk=')).toStrictEqual(Uint8Array.of(104, 105));
  expect(base64.decode('aGkh'.repeat(5000))).toBeInstanceOf(Uint8Array);
  expect(base64.encode(Buffer.from('café'))).toBe('Y2Fmw6k=');
  expect(() => require('sextet/base64').decode('aGk')).toThrow(CodecError);
});

test('the vectors run', async () => {
  writeFileSync(process.env.RESULTS_FILE, JSON.stringify(await require('./portable.js').withoutBlobs()));
}, 300_000);

test.each(require('./specifiers.json'))('%s loads', (specifier) => {
  expect(require(specifier)).toBeDefined();
});
