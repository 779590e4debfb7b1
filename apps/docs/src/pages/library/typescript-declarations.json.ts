import { root } from 'astro:config/server';
import { globSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, posix } from 'node:path';
import { builtPackages, COMPARED_PACKAGES } from '../../../config/built-packages.ts';
import type { Declarations } from '../../typescript-playground/editor.ts';

/** The built declaration files of every package, for the playground's editor. */
export function GET(): Response {
  const declarations: Declarations = { files: [], paths: {} };
  for (const { name, folder, entries } of builtPackages(root)) {
    const address = (file: string) =>
      `file://${posix.join('/node_modules', name, file.replaceAll('\\', '/'))}`;
    for (const file of globSync('dist/**/*.d.ts', { cwd: folder, exclude: ['dist/cjs'] })) {
      declarations.files.push({ filePath: address(file), content: readFileSync(join(folder, file), 'utf8') });
    }
    for (const [specifier, file] of Object.entries(entries)) declarations.paths[specifier] = [address(file)];
  }
  for (const [name, file] of Object.entries(COMPARED_PACKAGES)) {
    const filePath = `file:///node_modules/${name}/${file}`;
    const content = readFileSync(join(dirname(createRequire(root).resolve(name)), file), 'utf8');
    declarations.files.push({ filePath, content });
    declarations.paths[name] = [filePath];
  }
  // Monaco's own TypeScript is older than the standard Base64 methods.
  const standard = createRequire(root).resolve('typescript/lib/lib.esnext.typedarrays.d.ts');
  declarations.files.push({ filePath: 'file:///typed-arrays.d.ts', content: readFileSync(standard, 'utf8') });
  return Response.json(declarations);
}
