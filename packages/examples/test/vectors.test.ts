import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { expectedOutcome, fromValue, runVector, vector, vectors, vectorsOn } from '../src/index.ts';

describe('the vectors', () => {
  it('have unique names of the form topic/case', () => {
    const names = vectors.map(({ name }) => name);
    expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
    expect(names.filter((name) => !/^[a-z0-9-]+\/[a-z0-9-]+$/.test(name))).toEqual([]);
  });

  it('are all in vectors.json, which has no lone surrogate to upset other parsers', () => {
    const json = readFileSync(new URL('../dist/vectors.json', import.meta.url), 'utf8');
    expect(JSON.parse(json)).toMatchObject({ version: 1, vectors });
    expect(json).not.toMatch(/\\ud[89a-f]/i);
  });

  it('agree with atob wherever they use the forgiving mode of Base64', () => {
    const forgiving = vectors.filter((v) => v.codec === 'base64' && v.options?.mode === 'forgiving');
    expect(forgiving).not.toEqual([]);
    for (const { input, result, fault } of forgiving) {
      if (fault) expect(() => atob(input)).toThrow();
      else expect(Buffer.from(atob(input), 'latin1')).toEqual(Buffer.from(fromValue(result)));
    }
  });
});

describe('lookup', () => {
  it('refuses an unknown name and lists its neighbours', () => {
    expect(() => vector('padding/one-bite')).toThrow(/padding\/one-bite.*padding\/one-byte/);
  });

  it('refuses an unknown topic, even a prefix of a real one', () => {
    expect(() => vectorsOn('pad')).toThrow(/"pad".*padding/);
  });
});

describe('runVector', () => {
  const throwing = (error) => ({
    base64: {
      decode() {
        throw error;
      },
    },
  });

  it('passes bytes in and gives bytes back as hex', () => {
    const library = { utf8: { decode: (bytes) => bytes.subarray(1) } };
    expect(runVector(vector('bom/kept'), library)).toEqual({ result: { hex: 'bbbf6869' } });
  });

  it('reports a positioned error as a fault', () => {
    const missing = vector('padding/missing');
    const error = Object.assign(new SyntaxError(), { code: 'missing-padding', offset: 2 });
    expect(runVector(missing, throwing(error))).toStrictEqual(expectedOutcome(missing));
  });

  it('lets any other error through', () => {
    expect(() => runVector(vector('padding/missing'), throwing(new TypeError('bug')))).toThrow('bug');
  });

  it('names the function that a library lacks', () => {
    expect(() => runVector(vector('quoted-printable/text'), {})).toThrow('quotedPrintable.encode');
  });
});
