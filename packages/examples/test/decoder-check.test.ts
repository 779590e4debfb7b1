import { describe, expect, test } from 'vitest';
import { decoderCases, describeResult, judgeDecoder } from '../src/index.ts';

const cases = decoderCases('base64');
const named = (name) => cases.find((each) => each.name === name);

function answerOf(decode, { input }) {
  try {
    return { bytes: decode(input) };
  } catch (error) {
    return { refusal: error.message };
  }
}

const judge = (decode) =>
  judgeDecoder(
    cases,
    cases.map((each) => answerOf(decode, each)),
  );

function canonical(text) {
  const bytes = Buffer.from(text, 'base64');
  if (bytes.toString('base64') !== text) throw new Error('Not canonical.');
  return bytes;
}

describe('the cases', () => {
  test('leave out what holds only with an option, and errors in the decoded text', () => {
    for (const name of [
      'padding/forbidden',
      'padding/omitted',
      'unicode/btoa-result',
      'bom/payload-stripped',
    ]) {
      expect(named(name)).toBeUndefined();
    }
  });

  test('can be those of an option', () => {
    const valid = decoderCases('base64', { bom: 'strip' }).filter((each) => each.valid);
    expect(valid.map(({ name }) => name.split('/')[0])).toEqual(Array(6).fill('bom'));
    expect(valid[0]).toMatchObject({ input: '77u/aGk=', hex: '6869' });
  });
});

describe('the judge', () => {
  test('calls a decoder strict that accepts only what Buffer would write', () => {
    expect(judge(canonical)).toMatchObject({ decoder: 'strict', counts: { right: cases.length } });
  });

  test('calls Buffer lenient, and says where it loses data', () => {
    const { decoder, results, summary } = judge((text) => Buffer.from(text, 'base64'));
    expect(decoder).toBe('lenient');
    expect(results.filter(({ changesData }) => changesData).map(describeResult)).toEqual([
      '"bGVmdA==IHJpZ2h0" gave "left", not "left right"',
      '"Zg==Zg==" gave "f", not "ff"',
    ]);
    expect(summary).toContain('For 2 invalid inputs, it lost or changed data');
  });

  test.each([
    [
      'one wrong value',
      (text) => (text === 'Zm9vYmE=' ? Buffer.from('foobb') : canonical(text)),
      { wrong: 1 },
    ],
    ['one refused value', (text) => canonical(text || '!'), { refused: 1 }],
  ])('calls a decoder wrong for %s', (_, decode, counts) => {
    expect(judge(decode)).toMatchObject({ decoder: 'wrong', counts });
  });

  test('says so when nothing was accepted', () => {
    expect(judge(() => canonical('!'))).toMatchObject({
      decoder: 'wrong',
      summary: expect.stringContaining('could not run'),
    });
  });

  test.each([
    [
      'stops at a zero byte',
      (text) => Buffer.from(Buffer.from(text, 'hex').toString('latin1').split('\0')[0], 'latin1'),
      'wrong',
    ],
    [
      'trusts parseInt',
      (text) => Uint8Array.from(text.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16)),
      'accepted',
    ],
  ])('catches a hex decoder that %s', (_, decode, verdict) => {
    const hexCases = decoderCases('hex').filter(
      ({ input }) => /^([\da-f].)*$/i.test(input) && !input.startsWith('0x'),
    );
    const { results } = judgeDecoder(
      hexCases,
      hexCases.map((each) => answerOf(decode, each)),
    );
    expect(results.map((result) => result.verdict)).toContain(verdict);
  });

  test('passes no decoder that was not asked', () => {
    expect(judgeDecoder(cases, [])).toMatchObject({ decoder: 'wrong', counts: { 'not-run': cases.length } });
    expect(() => judgeDecoder([], [])).toThrow(RangeError);
  });
});
