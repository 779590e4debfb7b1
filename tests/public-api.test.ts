// Programs rely on all that public-api.txt lists, so a release may add to it and never take away.
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { flagEntries } from '../packages/cli/src/arguments/flags.ts';

const { SymbolFlags, TypeFormatFlags } = ts;

const entries = ['core', 'formats', 'inspect', 'examples'].flatMap((name) => {
  const folder = join(import.meta.dirname, '../packages', name);
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return Object.entries(manifest.exports).map(([subpath, { types }]) => ({
    specifier: posix.join(manifest.name, subpath),
    file: types && join(folder, types),
  }));
});

const program = ts.createProgram(
  entries.flatMap(({ file }) => file ?? []),
  { strict: true, module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();
const show = (type) => checker.typeToString(type, undefined, TypeFormatFlags.NoTruncation);
const isOurs = (symbol) =>
  symbol.declarations?.some((node) => !program.isSourceFileDefaultLibrary(node.getSourceFile())) ?? true;

/** One line for each property of an object type, and for each member of a union. */
function linesOfType(path, type) {
  if (type.isUnion()) return type.types.map((member) => `${path} | ${show(member)}`).sort();
  const properties = type.getProperties().filter(isOurs);
  if (properties.length === 0) return [`${path} = ${show(type)}`];
  return properties.map((property) => {
    const optional = property.flags & SymbolFlags.Optional ? '?' : '';
    return `${path}.${property.name}${optional}: ${show(checker.getTypeOfSymbol(property))}`;
  });
}

function linesOfExport(prefix, exported) {
  const path = prefix + exported.name;
  const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  if (symbol.flags & SymbolFlags.Module) return linesOfModule(`${path}.`, symbol);
  if (symbol.flags & SymbolFlags.Type) return linesOfType(path, checker.getDeclaredTypeOfSymbol(symbol));
  return [`${path}: ${show(checker.getTypeOfSymbol(symbol))}`];
}

const linesOfModule = (prefix, module) =>
  checker
    .getExportsOfModule(module)
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((exported) => linesOfExport(prefix, exported));

test('the built packages and the command offer what public-api.txt lists', async () => {
  const packages = entries.flatMap(({ specifier, file }) => [
    specifier,
    ...(file ? linesOfModule('  ', checker.getSymbolAtLocation(program.getSourceFile(file))) : []),
  ]);
  const flags = flagEntries.flatMap(([name, { short, value, commands }]) =>
    commands.map((command) =>
      ['sextet', command, short && `-${short},`, `--${name}`, value].filter(Boolean).join(' '),
    ),
  );
  await expect([...packages, ...flags.sort(), ''].join('\n')).toMatchFileSnapshot('public-api.txt');
});
