import ts from 'typescript';
import type { PackageReference, ReferencePage } from './pages.ts';

/** Where each name that an example may use comes from. The nearest export of a name wins. */
export function importSources(all: PackageReference[], own: PackageReference, page: ReferencePage) {
  const namesOn = ({ entries, specifier }: ReferencePage) =>
    entries.map(({ name }) => [name, specifier] as const);
  const namesIn = ({ name, pages }: PackageReference) =>
    pages.flatMap((each) => {
      if (each.namespace) return [[each.namespace, name] as const];
      return each.slug === 'types' ? [] : namesOn(each);
    });
  // A module without a subpath of its own can be imported only as a whole.
  const isImportable = page.slug !== 'types' && !(page.namespace && page.specifier === own.name);
  return new Map([...[...all.toReversed(), own].flatMap(namesIn), ...(isImportable ? namesOn(page) : [])]);
}

function freeNames(file: ts.SourceFile): string[] {
  const used = new Set<string>();
  const declared = new Set<string>();
  const visit = (node: ts.Node): void => {
    const { parent } = node;
    if (!ts.isIdentifier(node)) return void node.forEachChild(visit);
    if (!('name' in parent) || parent.name !== node || ts.isShorthandPropertyAssignment(parent))
      used.add(node.text);
    else if (!ts.isPropertyAccessExpression(parent) && !ts.isPropertyAssignment(parent))
      declared.add(node.text);
  };
  visit(file);
  return [...used].filter((name) => !declared.has(name));
}

/** Gives an example from a doc comment the imports that it needs. */
export function runnableExample(example: string, sources: Map<string, string>): string {
  const file = ts.createSourceFile('example.ts', example, ts.ScriptTarget.Latest, true);
  const imported = freeNames(file).filter((name) => sources.has(name));
  const imports = [...new Set(imported.map((name) => sources.get(name)))].map(
    (from) =>
      `import { ${imported.filter((name) => sources.get(name) === from).join(', ')} } from '${from}';\n`,
  );
  return `${imports.join('')}\n${example}`.trimStart();
}

/** An entry's examples as one text. Without semicolons, one that starts with a bracket would continue the one before. */
export const joinedExamples = (examples: string[]): string =>
  examples
    .join('\n')
    .replace(/(?<=\S);? \/\/ =>/g, '; // =>')
    .replace(/(?<![;\s])(?=\n\s*\/\/ =>)/g, ';');
