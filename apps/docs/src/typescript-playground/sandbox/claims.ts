import { type Node, parse } from 'acorn';
import { simple } from 'acorn-walk';

/** A `// => value` comment, and the statement that it is about. */
export interface Claim {
  /** What follows the arrow. */
  text: string;
  /** The line on which the comment ends, from 1. */
  line: number;
  /** The whole statement, or for a declaration its value. */
  subject: Node;
  isStatement: boolean;
}

/** A long claim goes on in comment lines that are indented or close a bracket. */
const CLAIM = /^\s*\/\/ =>(.*(?:\r?\n[ \t]*\/\/ [ \]}].*)*)/;

function claimsIn(script: string): Claim[] {
  const claims: Claim[] = [];
  const add = (statement: Node, subject: Node) => {
    const [comment, text = ''] = CLAIM.exec(script.slice(statement.end)) ?? [];
    if (comment === undefined) return;
    claims.push({
      text: text.replace(/\n[ \t]*\/\//g, '\n').trim(),
      line: script.slice(0, statement.end + comment.length).split('\n').length,
      subject,
      isStatement: subject === statement,
    });
  };
  simple(parse(script, { ecmaVersion: 'latest', allowAwaitOutsideFunction: true }), {
    ExpressionStatement(statement) {
      // The compiler puts this before the first line.
      if (statement.directive !== 'use strict') add(statement, statement);
    },
    VariableDeclaration(statement) {
      const value = statement.declarations.at(-1)?.init;
      if (value) add(statement, value);
    },
  });
  return claims;
}

/** Replaces the subject of each claim in a script, which has no types and no imports, by what `rewrite` gives. */
export function rewriteClaims(script: string, rewrite: (expression: string, claim: Claim) => string): string {
  if (!script.includes('// =>')) return script;
  // From the end, so that no position moves. Only a subject that holds another claim grows.
  const claims = claimsIn(script).sort((a, b) => b.subject.start - a.subject.start);
  let result = script;
  for (const claim of claims) {
    const { start, end } = claim.subject;
    const source = result.slice(start, end);
    const rewritten = rewrite(`(${source.replace(/;$/, '')})`, claim);
    result = result.slice(0, start) + rewritten + result.slice(end);
    for (const { subject } of claims) {
      if (subject.start < start && subject.end >= end) subject.end += rewritten.length - source.length;
    }
  }
  return result;
}
