import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compareDecoders } from '../../src/decoders/compare.ts';

const conformance = process.env.SEXTET_CONFORMANCE;

/** Each decoder's answer as hex, `!` for a refusal or `?` for unknown. */
function answers(text) {
  const show = ({ verdict, bytes }) =>
    ({ refuses: '!', unknown: '?' })[verdict] ?? Buffer.from(bytes).toString('hex');
  return Object.fromEntries(compareDecoders(text).map((result) => [result.id, show(result)]));
}

describe('compareDecoders', () => {
  it.each([
    ['Zg==Zg==', { basenc: '6666', 'node-buffer': '66', 'python-lenient': '66', 'java-mime': '!' }],
    ['Zh==', { 'go-std': '66', 'go-strict': '!', 'tc39-loose': '66', 'tc39-strict': '!' }],
    ['Zg', { 'whatwg-atob': '66', 'java-basic': '66', 'python-lenient': '!', basenc: '!' }],
    ['Zg==\r\n', { 'go-std': '66', 'java-basic': '!', 'java-mime': '66', basenc: '!' }],
    ['Zm9v=', { 'python3.11-strict': '666f6f', 'python-strict': '!' }],
    ['Zg=\n=', { 'java-mime': '!', 'python-lenient': '66' }],
    ['-_-_', { 'node-buffer': 'fbffbf', 'python-lenient': '', 'whatwg-atob': '!' }],
  ])('gives what the real decoders gave for %j', (text, measured) => {
    expect(answers(text)).toMatchObject(measured);
  });

  it('says unknown where releases of Node disagree', () => {
    expect(answers('QUŁD')['node-buffer']).toBe('?');
  });

  it("agrees with this runtime's atob", async () => {
    const unit = fc.constantFrom(...'AQb9+/==-_ \n\r!é');
    await fc.assert(
      fc.property(fc.string({ unit, maxLength: 9 }), (text) => {
        let real = '!';
        try {
          real = Buffer.from(atob(text), 'latin1').toString('hex');
        } catch {}
        expect(answers(text)['whatwg-atob']).toBe(real);
      }),
    );
  });

  it('finds all decoders agreed on whole groups, at a size that overflows a naive pattern', () => {
    const results = compareDecoders('AAAA'.repeat(2_500_000));
    expect(results.map(({ bytes }) => bytes?.length)).toEqual(Array(16).fill(7_500_000));
  });

  it('answers for any text', async () => {
    await fc.assert(
      fc.property(fc.string({ unit: 'binary' }), (text) => compareDecoders(text).length === 16),
    );
  });
});

describe.runIf(conformance)('measured decoders', () => {
  it('agree with every model on every text', () => {
    for (const { text, results } of JSON.parse(readFileSync(`${conformance}/decoders.json`, 'utf8'))) {
      const measured = Object.entries(results).map(([id, result]) => [id, result.replace(/^!.*/, '!')]);
      expect(answers(text), JSON.stringify(text)).toEqual(Object.fromEntries(measured));
    }
  });
});
