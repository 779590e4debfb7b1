import { expect, it } from 'vitest';
import { chunking, drawnChunks } from '../../../src/live/experiments/chunking.ts';
import { codePointsOf } from '../../../src/live/experiments/code-points.ts';
import { endsOfForms, equivalentForms } from '../../../src/live/experiments/equivalent-forms.ts';

it('finds 16, 4 or 1 forms, by how many bits are spare, with the canonical one first', () => {
  const forms = ['', 'f', 'fo', 'foo'].map((text) => equivalentForms(Buffer.from(text)));
  expect(forms.map(({ length }) => length)).toEqual([1, 16, 4, 1]);
  expect(forms[2]).toEqual(['Zm8=', 'Zm9=', 'Zm+=', 'Zm/=']);
});

it('shows separate chunks right only at multiples of three, and the encoder right always', () => {
  const text = 'Cut me into pieces';
  for (let size = 1; size <= 12; size++) {
    const { separately, incrementally } = chunking(text, size, 'encode');
    expect(separately.join('') === btoa(text)).toBe(size % 3 === 0);
    expect(incrementally.join('')).toBe(btoa(text));
  }
});

it('shows a character that a cut destroys', () => {
  const { separately, incrementally } = chunking('café', 4, 'read');
  expect(separately).toEqual(['caf\ufffd', '\ufffd']);
  expect(incrementally.join('')).toBe('café');
});

it('draws the one damaged chunk of a long text, or else its end', () => {
  const damaged = chunking(`${'a'.repeat(999)}é${'a'.repeat(999)}`, 4, 'read');
  const { start, end } = drawnChunks(damaged);
  expect(damaged.separately.slice(start, end)).toContain('aaa\ufffd');
  expect(drawnChunks(chunking('a'.repeat(1000), 4, 'read'))).toEqual({ start: 230, end: 250, total: 250 });
});

it('draws the ends of the forms of a long value, which atob reads as that value', () => {
  const value = 'x'.repeat(1000);
  const { ends, part } = endsOfForms(Buffer.from(value));
  const start = btoa(value).slice(0, part.start);
  expect(ends.map((end) => atob(start + end))).toEqual(Array(16).fill(value));
  expect(start + ends[0]).toBe(btoa(value));
});

it('counts the bytes of a long text, and draws the code point that matters', () => {
  const text = `${'a'.repeat(500)}€${'a'.repeat(500)}`;
  expect(codePointsOf(text)).toMatchObject({
    byteCount: Buffer.byteLength(text),
    drawn: expect.arrayContaining(['€']),
  });
  expect(codePointsOf(`${text}\ud83e`)).toMatchObject({
    byteCount: undefined,
    drawn: expect.arrayContaining(['\ud83e']),
  });
});
