import ts from 'typescript';
import { expect } from 'vitest';
import { checkClaim } from './claim.ts';

/** The names that a sample can use without declaring them. Its imports are added. */
export type Scope = Record<string, unknown>;

const CLAIM = /\/\/ =>/g;

/** Runs a sample and checks every `// => value` in it. */
export async function runSample(code: string, scope: Scope): Promise<void> {
  const file = ts.createSourceFile('sample.ts', code, ts.ScriptTarget.Latest, true);
  for (const declaration of file.statements.filter(ts.isImportDeclaration)) {
    Object.assign(scope, await importedNames(declaration));
  }

  const checked = new Set<number>();
  const check: (position: number, ...rest: Parameters<typeof checkClaim>) => unknown = (
    position,
    ...rest
  ) => {
    checked.add(position);
    return checkClaim(...rest);
  };
  const { outputText, diagnostics = [] } = ts.transpileModule(instrument(file), {
    compilerOptions: { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.Preserve },
    reportDiagnostics: true,
  });
  expect(diagnostics.map(({ messageText }) => messageText)).toEqual([]);

  const body = `with ($scope) return (async () => { 'use strict';\n${outputText}\n})()`;
  await new Function('$scope', '$check', body)(scope, check);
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

/** The sample without its imports, and with each expression that has a claim wrapped in a check. */
function instrument(file: ts.SourceFile): string {
  let result = '';
  let copied = 0;
  const replace = (node: ts.Node, text: string) => {
    result += file.text.slice(copied, node.getStart()) + text;
    copied = node.end;
  };
  const visit = (node: ts.Node): void => {
    const subject = subjectOf(node);
    const claim = subject && claimAfter(file.text.slice(node.end));
    if (ts.isImportDeclaration(node)) replace(node, ';');
    else if (subject && claim) {
      // The object keeps a promise from being awaited unless the sample awaits it.
      const evaluate = `async () => ({ value: (${subject.getText()}) })`;
      replace(subject, `await $check(${node.end}, ${JSON.stringify(claim)}, ${evaluate})`);
    } else node.forEachChild(visit);
  };
  visit(file);
  return result + file.text.slice(copied);
}

function subjectOf(node: ts.Node): ts.Expression | undefined {
  if (ts.isExpressionStatement(node)) return node.expression;
  return ts.isVariableStatement(node) ? node.declarationList.declarations[0]?.initializer : undefined;
}

/** A long claim goes on in comment lines that are indented or close a bracket. */
function claimAfter(rest: string): string | undefined {
  const claim = /^\s*\/\/ =>(.*(?:\n[ \t]*\/\/ [ \]}].*)*)/.exec(rest)?.[1];
  return claim?.replace(/\n[ \t]*\/\//g, '\n').trim();
}
