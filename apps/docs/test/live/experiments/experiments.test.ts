import { expect, it } from 'vitest';
import { chunking } from '../../../src/live/experiments/chunking.ts';
import { equivalentForms } from '../../../src/live/experiments/equivalent-forms.ts';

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
