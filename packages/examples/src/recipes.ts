/** A source file that encodes and decodes text, URL-safe text and files in one language. */
export interface Recipe {
  id: string;
  label: string;
  /** Its name in the package's `recipes` folder. */
  file: string;
  /** As a Markdown code fence names it. */
  language: string;
  note: string;
  /** Absent where no test runs the recipe. */
  tested?: {
    on: string;
    /** The vectors with invalid input that its text decoders accept. They reject all the others. */
    accepts: string[];
    /** The same for its file decoder, which also accepts line breaks on purpose. */
    acceptsInFile?: string[];
  };
}

/** The recipes, whose source is exported as `@sextet/examples/recipes/<file>`. */
export const recipes: readonly Recipe[] = [
  {
    id: 'browser',
    label: 'Browser',
    file: 'browser.js',
    language: 'js',
    note: 'Needs the Base64 methods of Uint8Array, which browsers gained in 2024 and 2025. Sextet also runs in older ones.',
    tested: {
      on: 'Chromium',
      accepts: [
        'url-safe/padding-refused',
        'line-wrapping/refused',
        'strictness/final-newline',
        'strictness/space-inside',
      ],
      acceptsInFile: [
        'padding/missing',
        'strictness/padding-before-bits',
        'strictness/trailing-bits',
        'bom/before-base64',
        'padding/missing-one',
        'strictness/no-padding',
        'strictness/two-trailing-bits',
        'strictness/space-inside',
      ],
    },
  },
  {
    id: 'node',
    label: 'Node',
    file: 'node.js',
    language: 'js',
    note: 'Uses only Buffer. It checks the input by encoding the result again, so it cannot say where an error is.',
    tested: { on: 'Node 24', accepts: [] },
  },
  {
    id: 'python',
    label: 'Python',
    file: 'recipe.py',
    language: 'python',
    note: 'Uses only the standard library.',
    tested: {
      on: 'Python 3.11',
      accepts: [
        'padding/excess',
        'url-safe/padding-refused',
        'url-safe/standard-into-url',
        'strictness/padding-after-full-group',
        'strictness/trailing-bits',
        'padding/whole-group-of-padding',
        'url-safe/plus-refused',
        'url-safe/slash-refused',
        'strictness/two-trailing-bits',
      ],
      acceptsInFile: [
        'padding/excess',
        'strictness/padding-after-full-group',
        'strictness/trailing-bits',
        'padding/whole-group-of-padding',
        'strictness/two-trailing-bits',
      ],
    },
  },
  {
    id: 'go',
    label: 'Go',
    file: 'recipe.go',
    language: 'go',
    note: 'Both file functions stream. Strict() checks the trailing bits, and still skips CR and LF.',
    tested: { on: 'Go 1.19', accepts: ['line-wrapping/refused', 'strictness/final-newline'] },
  },
  {
    id: 'java',
    label: 'Java',
    file: 'Recipe.java',
    language: 'java',
    note: 'Uses only the standard library. The decoders take input with or without padding.',
    tested: {
      on: 'OpenJDK 17',
      accepts: [
        'padding/missing',
        'url-safe/padding-refused',
        'strictness/padding-before-bits',
        'strictness/trailing-bits',
        'padding/missing-one',
        'strictness/no-padding',
        'strictness/two-trailing-bits',
      ],
      acceptsInFile: [
        'padding/missing',
        'strictness/padding-before-bits',
        'strictness/trailing-bits',
        'padding/missing-one',
        'strictness/no-padding',
        'strictness/two-trailing-bits',
      ],
    },
  },
  {
    id: 'csharp',
    label: 'C#',
    file: 'Recipe.cs',
    language: 'csharp',
    note: 'Base64Url needs .NET 9 or later. The decoders skip white space.',
    tested: {
      on: '.NET 10',
      accepts: [
        'url-safe/padding-refused',
        'line-wrapping/refused',
        'strictness/final-newline',
        'strictness/trailing-bits',
        'strictness/two-trailing-bits',
        'strictness/space-inside',
      ],
      acceptsInFile: [
        'strictness/trailing-bits',
        'bom/before-base64',
        'strictness/two-trailing-bits',
        'strictness/space-inside',
      ],
    },
  },
  {
    id: 'php',
    label: 'PHP',
    file: 'recipe.php',
    language: 'php',
    note: 'Needs PHP 8 and no extension. Even the strict flag skips white space.',
    tested: {
      on: 'PHP 8.2',
      accepts: [
        'padding/missing',
        'url-safe/padding-refused',
        'line-wrapping/refused',
        'strictness/final-newline',
        'strictness/padding-before-bits',
        'strictness/trailing-bits',
        'padding/missing-one',
        'strictness/no-padding',
        'strictness/two-trailing-bits',
        'strictness/space-inside',
      ],
      acceptsInFile: [
        'padding/missing',
        'strictness/padding-before-bits',
        'strictness/trailing-bits',
        'padding/missing-one',
        'strictness/no-padding',
        'strictness/two-trailing-bits',
        'strictness/space-inside',
      ],
    },
  },
  {
    id: 'ruby',
    label: 'Ruby',
    file: 'recipe.rb',
    language: 'ruby',
    note: 'Use the strict_ and urlsafe_ methods, never the plain ones.',
    tested: {
      on: 'Ruby 3.1',
      accepts: [
        'url-safe/padding-refused',
        'url-safe/standard-into-url',
        'url-safe/plus-refused',
        'url-safe/slash-refused',
      ],
    },
  },
  {
    id: 'rust',
    label: 'Rust',
    file: 'recipe.rs',
    language: 'rust',
    note: 'For the base64 crate from 0.21 on. The tests take their libraries from Debian 12, which has only 0.13: see the next tab.',
  },
  {
    id: 'rust-0.13',
    label: 'Rust (base64 0.13)',
    file: 'recipe-0.13.rs',
    language: 'rust',
    note: 'For the older API of the base64 crate, which 0.21 replaced with engines.',
    tested: {
      on: 'the base64 crate 0.13.0, not on its current release',
      accepts: [
        'padding/missing',
        'url-safe/padding-refused',
        'strictness/short-padding',
        'padding/missing-one',
        'strictness/no-padding',
      ],
      acceptsInFile: [
        'padding/missing',
        'padding/half',
        'strictness/short-padding',
        'padding/missing-one',
        'strictness/no-padding',
      ],
    },
  },
  {
    id: 'gnu',
    label: 'Shell (GNU)',
    file: 'gnu.sh',
    language: 'bash',
    note: 'Decoding gives bytes, with no check that they are UTF-8.',
    tested: {
      on: 'Bash 5.2 and coreutils 9.1',
      accepts: [
        'padding/joined',
        'url-safe/padding-refused',
        'line-wrapping/refused',
        'strictness/final-newline',
        'strictness/second-value',
        'strictness/trailing-bits',
        'unicode/btoa-result',
        'invalid-utf8/inside-base64',
        'strictness/two-trailing-bits',
      ],
      acceptsInFile: [
        'padding/joined',
        'strictness/second-value',
        'strictness/trailing-bits',
        'strictness/two-trailing-bits',
      ],
    },
  },
  {
    id: 'openssl',
    label: 'Shell (openssl)',
    file: 'openssl.sh',
    language: 'bash',
    note: 'For systems without GNU coreutils. Decoding gives bytes, with no check that they are UTF-8.',
    tested: {
      on: 'Bash 5.2 and OpenSSL 3.0',
      accepts: [
        'url-safe/padding-refused',
        'strictness/trailing-bits',
        'unicode/btoa-result',
        'invalid-utf8/inside-base64',
        'strictness/two-trailing-bits',
      ],
      acceptsInFile: [
        'strictness/trailing-bits',
        'strictness/vertical-tab',
        'strictness/two-trailing-bits',
        'strictness/space-inside',
      ],
    },
  },
  {
    id: 'powershell',
    label: 'PowerShell',
    file: 'powershell.ps1',
    language: 'powershell',
    note: 'Calls .NET. In Windows PowerShell 5.1, > and Out-File write UTF-16, so these functions avoid them.',
    tested: {
      on: 'PowerShell 7.6 for Linux',
      accepts: [
        'url-safe/padding-refused',
        'url-safe/standard-into-url',
        'line-wrapping/refused',
        'strictness/final-newline',
        'strictness/trailing-bits',
        'url-safe/plus-refused',
        'url-safe/slash-refused',
        'strictness/two-trailing-bits',
        'strictness/space-inside',
      ],
      acceptsInFile: [
        'strictness/trailing-bits',
        'bom/before-base64',
        'strictness/two-trailing-bits',
        'strictness/space-inside',
      ],
    },
  },
];
