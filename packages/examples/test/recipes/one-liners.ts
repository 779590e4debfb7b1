// Puts all the one-liners of a language into one program, and checks what each gives.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type OneLinerJob, oneLiners } from '../../src/one-liners.ts';
import { buildAndRunCSharp } from './dotnet.ts';
import { type Command, execute, inTemporaryFolder } from './execute.ts';
import { findPowerShell } from './programs.ts';

// Its Base64 has +, / and padding, and is longer than a wrapped line.
const text = 'Is it up??? >>> café 🦊, on a line that is long enough for tools to wrap it.';
const encoded = Buffer.from(text).toString('base64');
const INPUTS = {
  text,
  encoded,
  hex: Buffer.from(text).toString('hex'),
  token: `e30.${Buffer.from(text).toString('base64url')}.c2ln`,
  secret: JSON.stringify({ data: { password: encoded } }),
};
const photo = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
const EXPECTED: Partial<Record<OneLinerJob, string>> = { encode: encoded, image: photo.toString('base64') };

interface Language {
  file: string;
  /** A statement that reads the file `name`.txt into the variable `name`. */
  read(name: string): string;
  /** A statement that prints an expression on a line. */
  print(code: string): string;
  program?(statements: string): string;
  run(folder: string): Command[];
}

const LANGUAGES: Record<string, Language> = {
  bash: {
    file: 'main.sh',
    read: (name) => `${name}=$(cat ${name}.txt)`,
    print: (code) => `echo "$(${code})"`,
    run: () => [['bash', 'main.sh']],
  },
  js: {
    file: 'main.cjs',
    read: (name) => `const ${name} = fs.readFileSync('${name}.txt', 'utf8')`,
    print: (code) => `console.log(${code})`,
    program: (statements) => `const fs = require('node:fs');\n${statements}`,
    run: () => [[process.execPath, 'main.cjs']],
  },
  python: {
    file: 'main.py',
    read: (name) => `${name} = Path("${name}.txt").read_text()`,
    print: (code) => `print(${code})`,
    program: (statements) => `import base64, json\nfrom pathlib import Path\n${statements}`,
    run: () => [['python3', 'main.py']],
  },
  java: {
    file: 'Main.java',
    read: (name) => `var ${name} = Files.readString(Path.of("${name}.txt"))`,
    print: (code) => `System.out.println(${code})`,
    program: (statements) => `import java.nio.charset.*; import java.nio.file.*; import java.util.*;
      class Main { public static void main(String[] arguments) throws Exception { ${statements} } }`,
    run: () => [['java', 'Main.java']],
  },
  csharp: {
    file: 'Main.cs',
    read: (name) => `var ${name} = File.ReadAllText("${name}.txt")`,
    print: (code) => `Console.WriteLine(${code})`,
    program: (statements) =>
      `using System; using System.Buffers.Text; using System.IO; using System.Text;\n${statements}`,
    run: buildAndRunCSharp,
  },
  go: {
    file: 'main.go',
    read: (name) => `${name} := first(os.ReadFile("${name}.txt")); _ = ${name}`,
    print: (code) => `fmt.Println(first(${code}))`,
    program: (statements) => `package main
      import ("encoding/base64"; "fmt"; "os"; "strings")
      func first(results ...any) string { return fmt.Sprintf("%s", results[0]) }
      func main() { ${statements} }`,
    run: () => [['go', 'run', 'main.go']],
  },
  php: {
    file: 'main.php',
    read: (name) => `$${name} = file_get_contents('${name}.txt')`,
    print: (code) => `echo ${code}, "\\n"`,
    program: (statements) => `<?php\n${statements}`,
    run: () => [['php', 'main.php']],
  },
  powershell: {
    file: 'main.ps1',
    read: (name) => `$${name} = Get-Content -Raw ${name}.txt`,
    print: (code) => code,
    run: () => [[findPowerShell() ?? 'pwsh', '-NoProfile', '-File', 'main.ps1']],
  },
};

export const oneLinersIn = (language: string) =>
  Object.entries(oneLiners).flatMap(([job, lines]) =>
    lines.filter((line) => line.language === language).map((line) => ({ ...line, job: job as OneLinerJob })),
  );

export const ONE_LINER_LANGUAGES = new Set(
  Object.values(oneLiners).flatMap((lines) => lines.map(({ language }) => language)),
);

/** Describes each one-liner of a language that gives a wrong result. */
export function oneLinerFailures(language: string): string[] {
  const tools = LANGUAGES[language];
  if (!tools) throw new Error(`There is no toolchain for ${language}.`);
  const { file, read, print, program = (statements) => statements, run } = tools;
  const lines = oneLinersIn(language);
  return inTemporaryFolder((folder) => {
    for (const [name, value] of Object.entries(INPUTS)) writeFileSync(join(folder, `${name}.txt`), value);
    writeFileSync(join(folder, 'photo.png'), photo);
    const calls = lines.map(({ job, code }) => (job === 'file' ? code : print(code)));
    writeFileSync(
      join(folder, file),
      program(`${[...Object.keys(INPUTS).map(read), ...calls].join(';\n')};`),
    );
    const printed = execute(run(folder), folder).split('\n');
    return lines.flatMap(({ job, label }) => {
      const result = job === 'file' ? readFileSync(join(folder, 'report.pdf'), 'utf8') : printed.shift();
      return result === (EXPECTED[job] ?? text) ? [] : [`${job}, ${label}: gave ${JSON.stringify(result)}`];
    });
  });
}
