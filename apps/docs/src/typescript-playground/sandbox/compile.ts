import { transform } from 'sucrase';
import { rewriteClaims } from './claims.ts';
import type { Program } from './messages.ts';

export const FILE = 'playground.ts';

/** Told of each value or error that a `// =>` comment is about. */
export interface Results {
  gave<Value>(line: number, value: Value): Value;
  threw(line: number, error: unknown): void;
}

type Script = (require: (specifier: string) => object, exports: object, results: Results) => Promise<void>;

/** Finds `decode` whether it is declared, imported or the default export. */
const EXPORT_DECODER = "\n;export const $decode = typeof decode === 'function' ? decode : undefined;";

function toJavaScript(code: string): string {
  const script = transform(code, { transforms: ['typescript', 'imports'], disableESTransforms: true }).code;
  // Sucrase makes everything strict. A pasted script that is no module may count on undeclared variables.
  return /^\s*(import|export)\b/m.test(code) ? script : script.replace(/^"use strict";/, '');
}

function toScript({ code, inputs }: Program): string {
  try {
    // Alone first, so that a missing bracket is not blamed on the added line.
    const alone = toJavaScript(code);
    return rewriteClaims(
      inputs ? toJavaScript(code + EXPORT_DECODER) : alone,
      (expression, { line, isStatement }) => {
        const gave = `$results.gave(${line}, ${expression})`;
        return isStatement ? `try { ${gave} } catch ($error) { $results.threw(${line}, $error) }` : gave;
      },
    );
  } catch (error) {
    // Its message ends in the line and column, which its other fields only repeat.
    throw new SyntaxError((error as Error).message);
  }
}

/** Every step keeps each line where it is, so a stack trace matches the editor. */
export function compile(program: Program): Script {
  // biome-ignore lint/security/noGlobalEval: running the reader's code is this worker's job.
  return globalThis.eval(
    `(async (require, exports, $results) => {${toScript(program)}\n})\n//# sourceURL=${FILE}`,
  );
}
