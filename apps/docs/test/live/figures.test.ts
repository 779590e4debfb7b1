import { base32, base64, hex } from 'sextet';
import { describe, expect, it } from 'vitest';
import { describeSlot } from '../../src/bit-diagram/describe-slot.ts';
import { regrouping } from '../../src/bit-diagram/regrouping.ts';
import { partAround, textOfPart } from '../../src/live/drawn-part.ts';
import { nextStep, pageOf } from '../../src/live/figures/bit-steps.ts';
import { answersTo, describeAnswers } from '../../src/live/figures/decoder-answers.ts';
import { describeStep, paddingSteps } from '../../src/live/figures/padding-steps.ts';
import { queryTrip } from '../../src/live/figures/query-routes.ts';
import { comparedWith, describeUnit } from '../../src/live/figures/text-comparison.ts';

const plain = (sentence) => sentence.map((part) => part.code ?? part).join('');

describe('the bit diagram', () => {
  const encoding = (text, row, index, codec = base64) =>
    plain(describeSlot(regrouping(codec.explain(text)[0]), { row, index }, 'encode'));
  const decoding = (text, row, index) =>
    plain(describeSlot(regrouping(base64.explainText(text).groups[0]), { row, index }, 'decode'));

  it('says where the bits of each part come from or go', () => {
    expect(encoding('Man', 'characters', 1)).toBe(
      'The last 2 bits of M and the first 4 bits of a make 010110, which is 22. Number 22 in the alphabet is W.',
    );
    expect(encoding('Man', 'bytes', 0)).toContain('first 6 bits go into T and its last 2 bits go into W');
    expect(decoding('TWFu', 'bytes', 0)).toContain('The 6 bits of T and the first 2 bits of W make 01001101');
  });

  it('explains every kind of ending', () => {
    expect(encoding('M', 'characters', 1)).toContain('4 added zeros make 010000');
    expect(encoding('M', 'characters', 2)).toContain('padding');
    expect(decoding('Zg==', 'bytes', 1)).toContain('all zeros');
    expect(decoding('Zh==', 'bytes', 1)).toContain('0001, belongs to no byte');
    expect(decoding('T', 'bytes', 0)).toContain('only 6 are left');
  });

  it('also cuts Base32 and hex', () => {
    expect(encoding('fo', 'bytes', 1, base32)).toContain(
      'its next 5 bits go into X and its last bit goes into Q',
    );
    expect(regrouping(hex.explain('f')[0])).toMatchObject({ size: 8, runs: [{ length: 4 }, { length: 4 }] });
  });
});

it('the padding figure repeats its three endings', () => {
  const steps = paddingSteps(Buffer.from('foobar'));
  expect(steps.map(({ encoded }) => encoded)).toEqual([
    'Zg==',
    'Zm8=',
    'Zm9v',
    'Zm9vYg==',
    'Zm9vYmE=',
    'Zm9vYmFy',
  ]);
  expect(steps.map(({ zeros }) => zeros)).toEqual([4, 2, 0, 4, 2, 0]);
  expect(plain(describeStep(steps[3]))).toContain('They fill 5 characters, and 2 bits remain');
});

it("the query figure shows the wrong bytes that Node's Buffer really returns", () => {
  const [bare, ...safe] = queryTrip(Buffer.from('OK? 2>1!')).routes;
  expect(bare.decoded).toBe(Buffer.from('T0s/IDI MSE=', 'base64').toString());
  expect([bare, ...safe].map(({ intact }) => intact)).toEqual([false, true, true]);
});

it('the look-alike figure marks only what differs, and finds it in the Base64', () => {
  const differing = (text, other) => comparedWith(text, other).units.filter(({ differs }) => differs);
  expect(differing('a\u200bb', 'ab').map(({ character }) => character)).toEqual(['\u200b']);
  expect(differing('ab', 'a\u200bb')).toEqual([]);
  expect(differing('aaa', 'aa')).toHaveLength(1);
  const compared = comparedWith('\ufeffhi', 'hi');
  expect(plain(describeUnit(compared.units[0], compared))).toMatch(/byte order mark.*EF BB BF.*77u\//);
});

it('the decoder figure tells dropped data from success', () => {
  const [whole, cut, rejected] = answersTo('bGVmdA==IHJpZ2h0');
  expect([whole.lost, cut.lost, rejected.verdict]).toEqual([0, ' right'.length, 'refuses']);
  expect(cut.decoders.map(({ name }) => name)).toEqual(['Node Buffer', 'Python 3.13.0']);
  expect(plain(describeAnswers(answersTo('Zm9v')))).toBe('All 19 decoders return foo.');
});

describe('of a long text', () => {
  it('the drawn part has its focus, stays within the text, and is all of a short one', () => {
    for (let total = 4; total <= 80; total += 4) {
      for (let focus = 0; focus < total; focus++) {
        const { start, end } = partAround(total, focus, 36, 4);
        expect([start <= focus, focus < end, end <= total]).toEqual([true, true, true]);
        expect([start % 4, end - start]).toEqual([0, Math.min(total, 36)]);
      }
    }
  });

  it('a cut through a character is not shown as damage, but a broken end is', () => {
    const bytes = Buffer.from('日本語です');
    expect(textOfPart(bytes, 4, 10)).toBe('…本語…');
    expect(textOfPart(bytes.subarray(0, 14), 9, 14)).toBe('…で\ufffd');
  });

  it('the query figure finds and draws a + that is far from both ends', () => {
    const bytes = Buffer.from(`${'abc'.repeat(200)}ab>${'abc'.repeat(200)}`);
    const { part, standard, routes } = queryTrip(bytes);
    expect(standard).toBe(bytes.toString('base64').slice(part.start, part.end));
    expect(routes.map(({ sent }) => sent[standard.indexOf('+')])).toEqual(['+', '%2B', '-']);
    expect(routes.map(({ intact }) => intact)).toEqual([false, true, true]);
    expect(routes[1].decoded).toMatch(/^…(abc)+ab>(abc)+…$/);
  });

  it('the bit figure lists every group on one page, and steps on to the next', () => {
    expect([0, 7, 8, 39].map((group) => pageOf(40, group))).toMatchObject([
      { start: 0, end: 8 },
      { start: 0, end: 8 },
      { start: 8, end: 24 },
      { start: 24, end: 40 },
    ]);
    const groups = base64.explain('abc'.repeat(40));
    const lastOf = (group) => ({ group, slot: { row: 'characters', index: 3 } });
    const steps = [{ group: 39 }, lastOf(7), lastOf(39)].map((position) => nextStep(groups, position));
    expect(steps.map(({ group }) => group)).toEqual([24, 8, 0]);
  });
});
