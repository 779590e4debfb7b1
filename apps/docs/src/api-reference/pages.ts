import { join } from 'node:path';
import type { BuiltPackage } from '../../config/built-packages.ts';
import { type Documented, declarationReader } from './declarations.ts';

/** One heading of a reference page. */
export interface Section {
  title: string;
  anchor: string;
  entries: (Documented & { anchor: string })[];
  /** Exports that an earlier section describes in the same words. */
  repeats: (Documented & { anchor: string })[];
}

export interface ReferencePage {
  name: string;
  slug: string;
  sections: Section[];
}

/** Readers look for these before the rest, and later modules refer back to them. */
const FIRST = ['base64', 'base64url', 'hex', 'utf8'];
const TEXT_CODEC = /^(utf|latin)/;

function rank({ name }: { name: string }): string {
  const place = FIRST.includes(name) ? FIRST.indexOf(name) : FIRST.length;
  return `${Number(TEXT_CODEC.test(name))} ${place} ${name}`;
}

/** One page for each package: its modules, the subpaths that are no module, its other values and its types. */
export function referencePages(packages: BuiltPackage[]): ReferencePage[] {
  const filesOf = ({ folder, entries }: BuiltPackage) =>
    Object.values(entries).map((file) => join(folder, file));
  const read = declarationReader(packages.flatMap(filesOf));

  return packages.map(({ name, folder, entries }) => {
    const exportsOf = (specifier: string) => read(join(folder, entries[specifier] ?? ''));
    const { modules, values, types } = exportsOf(name);
    const moduleSpecifiers = modules.map((module) => `${name}/${module.name.toLowerCase()}`);
    const subpaths = Object.keys(entries)
      .filter((specifier) => specifier !== name && !moduleSpecifiers.includes(specifier.replaceAll('-', '')))
      .map((specifier) => ({ specifier, ...exportsOf(specifier) }));

    const section = sectionMaker();
    const topLevel = section('Functions and constants', values.sort(byName));
    const sections = [
      ...modules
        .sort((a, b) => rank(a).localeCompare(rank(b)))
        .map((module) => section(module.name, module.values, `${module.name}.`)),
      ...subpaths.map(({ specifier, values }) => section(specifier, values)),
      topLevel,
      section('Types', [...types, ...subpaths.flatMap(({ types }) => types)].sort(byName)),
    ];
    return {
      name,
      slug: name.replace(/.*\//, ''),
      sections: sections.filter(({ entries, repeats }) => entries.length + repeats.length > 0),
    };
  });
}

const byName = (a: Documented, b: Documented) => a.name.localeCompare(b.name);

/** Eleven codecs have the same functions, so each description is given once, where it first occurs. */
function sectionMaker(): (title: string, items: Documented[], prefix?: string) => Section {
  const described = new Map<string, string>();
  return (title, items, prefix = '') => {
    const section: Section = {
      title,
      anchor: title.replace(/\W+/g, '-').toLowerCase(),
      entries: [],
      repeats: [],
    };
    for (const item of items) {
      const words = JSON.stringify([item.name, item.summary, item.throws, item.examples]);
      const earlier = described.get(words);
      const anchor = earlier ?? prefix + item.name;
      described.set(words, anchor);
      if (earlier) section.repeats.push({ ...item, anchor });
      else section.entries.push({ ...item, anchor });
    }
    return section;
  };
}
