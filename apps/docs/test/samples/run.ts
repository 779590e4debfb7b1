import { transform } from 'sucrase';
import ts from 'typescript';
import { expect } from 'vitest';
import { rewriteClaims } from '../../src/typescript-playground/sandbox/claims.ts';
import { checkClaim } from './claim.ts';

/** The names that a sample can use without declaring them. Its imports are added. */
export type Scope = Record<string, unknown>;

const CLAIM = /\/\/ =>/g;

/** Runs a sample and checks every `// => value` in it. */
export async function runSample(code: string, scope: Scope): Promise<void> {
  const file = ts.createSourceFile('sample.ts', code, ts.ScriptTarget.Latest, true);
  const imports = file.statements.filter(ts.isImportDeclaration);
  const imported: Scope = Object.assign({}, ...(await Promise.all(imports.map(importedNames))));
  const withoutImports = imports.reduce(
    (rest, declaration) => rest.replace(declaration.getText(), ';'),
    code,
  );

  const checked = new Set<number>();
  const check = (line: number, ...rest: Parameters<typeof checkClaim>) => {
    checked.add(line);
    return checkClaim(...rest);
  };
  const script = rewriteClaims(
    transform(withoutImports, { transforms: ['typescript'], disableESTransforms: true }).code,
    // The object keeps a promise from being awaited unless the sample awaits it.
    (expression, { line, text, isStatement }) =>
      `await $check(${line}, ${JSON.stringify(text)}, async () => ({ value: ${expression} }))${isStatement ? ';' : ''}`,
  );

  const body = `with ($scope) return (async () => { 'use strict';\n${script}\n})()`;
  await new Function('$scope', '$check', body)({ ...scope, ...imported }, check);
  expect(checked.size, 'claims that were reached and checked').toBe(code.match(CLAIM)?.length ?? 0);
}

async function importedNames({ moduleSpecifier, importClause }: ts.ImportDeclaration): Promise<Scope> {
  const specifier = (moduleSpecifier as ts.StringLiteral).text;
  const module: Scope = await import(specifier);
  const names: Scope = {};
  if (!importClause || ts.isTypeOnlyImportDeclaration(importClause)) return names;
  const { name, namedBindings } = importClause;
  if (name) names[name.text] = module.default;
  if (namedBindings && ts.isNamespaceImport(namedBindings)) names[namedBindings.name.text] = module;
  else {
    for (const { name, propertyName = name, isTypeOnly } of namedBindings?.elements ?? []) {
      if (isTypeOnly) continue;
      if (!(propertyName.text in module)) throw new Error(`${specifier} has no export ${propertyName.text}.`);
      names[name.text] = module[propertyName.text];
    }
  }
  return names;
}
