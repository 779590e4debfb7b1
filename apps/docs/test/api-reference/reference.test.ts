import { expect, it } from 'vitest';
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

it('gives an example its imports', () => {
  const example = joinedExamples(["decode('aGk=').length // => 2", 'decode(text)\n// => throws CodecError']);
  const sources = new Map(Object.entries({ decode: 'sextet/base64', length: 'other', unused: 'other' }));
  expect(runnableExample(example, sources)).toBe(`import { decode } from 'sextet/base64';

decode('aGk=').length; // => 2
decode(text);
// => throws CodecError`);
});

it.each(entries.filter(({ examples }) => examples.length > 0))(
  'the example of $anchor is true with only the imports that it is shown with',
  ({ examples, sources }) => runSample(runnableExample(joinedExamples(examples), sources), {}),
);
