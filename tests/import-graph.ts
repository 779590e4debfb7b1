import { globSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';

export const root = join(import.meta.dirname, '..');

/** Every import in a package's source, those of types and those loaded on demand too. */
export function importsOf(folder) {
  const files = globSync(join(root, folder, 'src/**/*.{ts,tsx,astro}'));
  if (files.length === 0) throw new Error(`${folder} has no source.`);
  return files.flatMap((file) =>
    ts
      .preProcessFile(readFileSync(file, 'utf8'))
      .importedFiles.map(({ fileName }) => ({ file, specifier: fileName })),
  );
}

/** The imports within a package, as pairs of paths from its `src`. */
export function innerImportsOf(folder) {
  const fromSource = (file) => relative(join(root, folder, 'src'), file).replaceAll(sep, '/');
  return importsOf(folder).flatMap(({ file, specifier }) => {
    if (specifier.startsWith('#')) return [[fromSource(file), specifier.slice(1)]];
    return specifier.startsWith('.') ? [[fromSource(file), fromSource(join(dirname(file), specifier))]] : [];
  });
}

/** For each import from one folder into another, the two sibling folders at which their paths part. */
export function betweenFolders(imports) {
  return imports.flatMap((pair) => {
    const [from, to] = pair.map((path) => path.split('/').slice(0, -1));
    const depth = from.findIndex((name, index) => name !== to[index]);
    if (depth < 0 || depth >= to.length) return [];
    return [[from, to].map((names) => names.slice(0, depth + 1).join('/'))];
  });
}

/** One cycle for each edge that closes one, written as `a -> b -> a`. */
export function cyclesIn(edges) {
  const targets = Map.groupBy(edges, ([from]) => from);
  const done = new Set();
  const cycles = new Set();
  const visit = (node, path) => {
    if (path.includes(node)) return cycles.add([...path.slice(path.indexOf(node)), node].join(' -> '));
    if (done.has(node)) return;
    for (const [, next] of targets.get(node) ?? []) visit(next, [...path, node]);
    done.add(node);
  };
  for (const node of targets.keys()) visit(node, []);
  return [...cycles];
}
