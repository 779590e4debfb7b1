import { Comments } from '../comments.ts';
import type { ReaderResult } from '../document.ts';
import { treeFields } from '../tree/fields.ts';
import { titleOf } from '../tree/title.ts';
import { tooDeep, unparsed } from '../unreadable.ts';
import { JsonParser, JsonProblem } from './parse.ts';

/** Reads JSON, with or without comments, and JSON Lines. */
export function readJson(text: string): ReaderResult {
  const comments = new Comments(text);
  try {
    const roots = new JsonParser(text, comments).roots();
    const title = titleOf(roots) ?? (roots.length > 1 ? 'JSON Lines' : 'JSON');
    return { kind: 'json', title, fields: comments.among(treeFields(text, roots)), findings: [] };
  } catch (problem) {
    if (!(problem instanceof JsonProblem)) throw problem;
    const { message, offset } = problem;
    return problem.tooDeep ? tooDeep('json', 'JSON', offset) : unparsed('JSON', message, offset);
  }
}
