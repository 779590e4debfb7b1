import { format } from 'node:util';
import { describe, expect, it } from 'vitest';
import { builtPackages } from '../../config/built-packages.ts';
import { packageReferences } from '../../src/api-reference/pages.ts';
import { importSources, joinedExamples, runnableExample } from '../../src/api-reference/runnable-example.ts';
import { runSample } from '../samples/run.ts';

const references = packageReferences(builtPackages(new URL('../../', import.meta.url)));
const entries = references.flatMap((reference) =>
  reference.pages.flatMap((page) =>
    page.entries.map((entry) => ({ ...entry, sources: importSources(references, reference, page) })),
  ),
);

it('lists the options of a function, with the inherited ones', () => {
  const options = entries.find(({ anchor }) => anchor === 'base64.decodeText')?.options ?? [];
  expect(options.map(({ name }) => name)).toEqual(expect.arrayContaining(['mode', 'padding', 'bom']));
  expect(options.map(({ name }) => name)).not.toContain('wrap');
  expect(options.filter(({ summary }) => !summary)).toEqual([]);
});

it('gives an example its imports, and prints its results and errors', () => {
  const example = joinedExamples(["decode('aGk=').length // => 2", 'decode(text)\n// => throws CodecError']);
  const sources = new Map(Object.entries({ decode: 'sextet/base64', length: 'other', unused: 'other' }));
  expect(runnableExample(example, sources)).toBe(`import { decode } from 'sextet/base64';

console.log(decode('aGk=').length); // => 2
try {
  decode(text);
} catch (error) {
  console.log(error);
}
// => throws CodecError
`);
});

describe('in the playground', () => {
  it.each(entries.filter(({ examples }) => examples.length > 0))(
    'the example of $anchor runs by itself and prints something',
    async ({ examples, sources }) => {
      const printed = [];
      const program = runnableExample(joinedExamples(examples), sources);
      // The sample tests check the promised values. Here, each line prints its value instead.
      await runSample(program.replaceAll('// =>', '//'), {
        console: { log: (value) => printed.push(format(value)) },
      });
      expect(printed).not.toEqual([]);
      expect(printed.join()).not.toContain('ReferenceError');
    },
  );
});
