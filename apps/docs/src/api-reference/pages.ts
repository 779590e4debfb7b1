import { join } from 'node:path';
import type { BuiltPackage } from '../../config/built-packages.ts';
import { type Documented, declarationReader } from './declarations.ts';

export interface ReferenceEntry extends Documented {
  anchor: string;
  /** Whether an earlier page describes an export in the same words, as happens for every codec. */
  isRepeat: boolean;
}

/** A page of the reference: one module, one subpath, a package's other values, or its types. */
export interface ReferencePage {
  title: string;
  /** The last part of its address, and its anchor on the package's overview. */
  slug: string;
  /** Where its exports are imported from. */
  specifier: string;
  /** The name under which the package exports all of them together, such as `base64`. */
  namespace?: string;
  entries: ReferenceEntry[];
}

export interface PackageReference {
  name: string;
  slug: string;
  pages: ReferencePage[];
}

/** Readers look for these before the rest. */
const FIRST = ['base64', 'base64url', 'hex', 'utf8'];
const TEXT_CODEC = /^(utf|latin)/;

function rank({ name }: { name: string }): string {
  const place = FIRST.includes(name) ? FIRST.indexOf(name) : FIRST.length;
  return `${Number(TEXT_CODEC.test(name))} ${place} ${name}`;
}

const byName = (a: Documented, b: Documented) => a.name.localeCompare(b.name);
const isConstant = ({ name }: Documented) => Number(/^[A-Z_]+$/.test(name));
const functionsFirst = (a: Documented, b: Documented) => isConstant(a) - isConstant(b);

/** A codec has one type of options for both directions. Their comments say which direction each is for. */
function relevantOptions({ name, options }: Documented): Documented[] {
  const otherDirection = /^encode/.test(name) ? 'Decoding:' : /decode/i.test(name) && 'Encoding:';
  return options.filter(({ summary }) => !otherDirection || !summary.startsWith(otherDirection));
}

/** Reads the pages of each package from its built declarations. */
export function packageReferences(packages: BuiltPackage[]): PackageReference[] {
  const filesOf = ({ folder, entries }: BuiltPackage) =>
    Object.values(entries).map((file) => join(folder, file));
  const read = declarationReader(packages.flatMap(filesOf));

  return packages.map(({ name, folder, entries }) => {
    const exportsOf = (specifier: string) => read(join(folder, entries[specifier] ?? ''));
    const { modules, values, types } = exportsOf(name);
    const moduleAt = (specifier: string) =>
      modules.find((module) => `${name}/${module.name.toLowerCase()}` === specifier.replaceAll('-', ''));
    const specifiers = Object.keys(entries);
    const subpaths = specifiers
      .filter((specifier) => specifier !== name && !moduleAt(specifier))
      .map((specifier) => ({ specifier, ...exportsOf(specifier) }));
    const allTypes = [...subpaths.flatMap(({ types }) => types), ...types];

    const described = new Set<string>();
    const page = (title: string, specifier: string, items: Documented[], namespace?: string) => ({
      title,
      slug: title.replace(/\W+/g, '-').replace(/^-/, '').toLowerCase(),
      specifier,
      namespace,
      entries: items.map((item) => {
        const words = JSON.stringify([item.name, item.summary, item.throws, item.examples]);
        const isRepeat = described.has(words);
        described.add(words);
        return {
          ...item,
          options: relevantOptions(item),
          anchor: namespace ? `${namespace}.${item.name}` : item.name,
          isRepeat,
        };
      }),
    });

    const pages = [
      ...modules
        .sort((a, b) => rank(a).localeCompare(rank(b)))
        .map((module) => {
          const specifier = specifiers.find((each) => moduleAt(each) === module) ?? name;
          return page(module.name, specifier, module.values.sort(functionsFirst), module.name);
        }),
      ...subpaths.map(({ specifier, values }) => page(specifier, specifier, values)),
      page('Functions and constants', name, values.sort(byName)),
      page('Types', name, [...new Map(allTypes.map((type) => [type.name, type])).values()].sort(byName)),
    ];
    return { name, slug: name.replace(/.*\//, ''), pages: pages.filter(({ entries }) => entries.length > 0) };
  });
}

export const pathOf = (reference: PackageReference, page?: ReferencePage): string =>
  `/library/api/${reference.slug}/${page ? `${page.slug}/` : ''}`;
