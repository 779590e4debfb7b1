import type { Field, PathStep } from '../document.ts';
import { type EncodedSection, sectionField } from './kubernetes.ts';
import { sectionEncoder, sectionRevealer } from './move-entries.ts';
import { entryOf, held, type TreeEntry, type TreeMap, type TreeNode, textAt } from './tree.ts';

type Path = readonly PathStep[];

/** The fields of a Secret or a ConfigMap. `fieldsOf` gives those of any other part of the tree. */
export function* objectFields(
  source: string,
  map: TreeMap,
  path: Path,
  section: EncodedSection,
  fieldsOf: (node: TreeNode, path: Path) => Iterable<Field>,
): Iterable<Field> {
  const { declared, key: encodedKey, plainKey } = section;
  const entries = map.entries.map(({ key, value }) => ({
    key,
    value: value.type === 'map' ? held(value) : value,
  }));
  const object = { ...map, entries };
  const owner = textAt(entryOf(object, 'metadata')?.value, 'name');
  const slots = new Map<Field, TreeEntry>();
  const reveal = sectionRevealer(source, object, section, slots);
  const move = sectionEncoder(source, object, section, slots);
  // An alias in the section repeats a value from elsewhere, which must then stay encoded too.
  const data = entryOf(object, encodedKey)?.value;
  const hasAlias = (data?.type === 'map' ? data.entries.map(({ value }) => value) : [data]).some(
    (value) => value?.type === 'literal' && value.text.startsWith('*'),
  );
  const marked = (field: Field, exact: boolean) => (exact ? Object.assign(field, { exact }) : field);

  for (const { key, value } of entries) {
    if (value.type !== 'map' || (key.text !== encodedKey && key.text !== plainKey)) {
      for (const field of fieldsOf(value, [...path, key.text])) yield marked(field, hasAlias);
      continue;
    }
    const exact = hasAlias || key.text === 'stringData';
    for (const entry of value.entries) {
      const pathIn = (sectionKey: string) => [...path, sectionKey, entry.key.text];
      const field = sectionField(entry.value, pathIn(key.text));
      if (field) slots.set(field, entry);
      if (field && key.text === plainKey) {
        field.plainEntry = { encodedPath: pathIn(encodedKey), isReal: !!declared, move };
        yield marked(field, exact);
      } else if (field?.readAs && field.text === '') yield Object.assign(field, { owner });
      else if (field)
        yield Object.assign(field, {
          declared,
          owner,
          expectsBase64: true,
          exact: true,
          reveal,
          revealedPath: pathIn(plainKey),
        });
      if (entry.value.type === 'map' || entry.value.type === 'list')
        for (const inner of fieldsOf(entry.value, pathIn(key.text))) yield marked(inner, exact);
    }
  }
}
