import ts from 'typescript';

/** A declaration with its doc comment. The texts are Markdown. */
export interface Documented {
  name: string;
  signature: string;
  summary: string;
  throws: string[];
  examples: string[];
  members: Documented[];
  /** For a function, the properties of its `options` parameter, with the inherited ones. */
  options: Documented[];
}

/** What a declaration file exports. A module is an `export * as name`. */
export interface Exports {
  modules: { name: string; values: Documented[] }[];
  values: Documented[];
  types: Documented[];
}

/** Gives a reader of the exports of any of these declaration files. */
export function declarationReader(files: string[]): (file: string) => Exports {
  const program = ts.createProgram(files, {
    // Signatures are shown as they are written. Only helpers such as Omit must be known, to list the options.
    lib: ['lib.es5.d.ts'],
    types: [],
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  });
  const checker = program.getTypeChecker();

  function read(module: ts.Symbol): Exports {
    const exports: Exports = { modules: [], values: [], types: [] };
    const targets = checker.getExportsOfModule(module).map((symbol) => ({
      name: symbol.name,
      target: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    }));
    // Authors put the main function of a file first.
    targets.sort((a, b) => positionOf(a.target) - positionOf(b.target));
    for (const { name, target } of targets) {
      if (target.flags & ts.SymbolFlags.Module) exports.modules.push({ name, values: read(target).values });
      else exports[target.flags & ts.SymbolFlags.Value ? 'values' : 'types'].push(document(name, target));
    }
    return exports;
  }

  function optionsOf(symbol: ts.Symbol): Documented[] {
    if (!(symbol.flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Variable))) return [];
    const parameter = checker
      .getTypeOfSymbol(symbol)
      .getCallSignatures()
      .flatMap(({ parameters }) => parameters)
      .find(({ name }) => name === 'options');
    const type = parameter && checker.getNonNullableType(checker.getTypeOfSymbol(parameter));
    return (type?.getProperties() ?? []).map((option) => document(option.name, option));
  }

  function document(name: string, symbol: ts.Symbol): Documented {
    const declarations = symbol.declarations ?? [];
    const tags = (tagName: string) =>
      declarations
        .flatMap((declaration) => ts.getJSDocTags(declaration))
        .filter((tag) => tag.tagName.text === tagName)
        .map(textOfTag);
    return {
      name,
      signature: [...new Set(declarations.map(signatureOf))].join('\n'),
      summary: withoutLinkTags(ts.displayPartsToString(symbol.getDocumentationComment(checker))),
      throws: tags('throws'),
      examples: tags('example'),
      members: [...(symbol.members?.values() ?? [])]
        .filter((member) => !(member.flags & ts.SymbolFlags.TypeParameter))
        .map((member) => document(member.name, member)),
      options: optionsOf(symbol),
    };
  }

  return (file) => {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    if (!source) throw new Error(`${file} is missing. Build the packages first.`);
    // A file that is imported only for its effect is no module to TypeScript.
    return module ? read(module) : { modules: [], values: [], types: [] };
  };
}

const positionOf = (symbol: ts.Symbol) => symbol.declarations?.[0]?.pos ?? 0;

const withoutLinkTags = (text: string) => text.replace(/\{@link\s+([^}\s]+)\s*\}/g, '`$1`');

function textOfTag(tag: ts.JSDocTag): string {
  const text = withoutLinkTags(ts.getTextOfJSDocComment(tag.comment) ?? '');
  const type = ts.isJSDocThrowsTag(tag) && tag.typeExpression?.type.getText();
  return type ? `\`${type}\`: ${text}` : text;
}

/** A class or an interface gives only its head, since its members are listed with their own comments. */
function signatureOf(declaration: ts.Declaration): string {
  const hasMembers = ts.isClassDeclaration(declaration) || ts.isInterfaceDeclaration(declaration);
  const end = hasMembers ? declaration.members.pos - 1 : declaration.end;
  const text = declaration.getSourceFile().text.slice(declaration.getStart(), end);
  const tidied = text
    .replace(/^(export |declare )+/, '')
    .replace(/\/\*\*[\s\S]*?\*\/\s*/g, '')
    .replace(/(\w)\$\d+\b/g, '$1')
    .replace(/[;\s]+$/, '');
  return ts.isVariableDeclaration(declaration) ? `const ${tidied}` : tidied;
}
