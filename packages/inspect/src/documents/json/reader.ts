import { Comments } from '../comments.ts';
import type { Field, ReaderResult } from '../document.ts';
import { treeFields } from '../tree/fields.ts';
import { titleOf } from '../tree/title.ts';
import { tooDeep, unparsed } from '../unreadable.ts';
import { JsonParser, JsonProblem } from './parse.ts';

/** Reads JSON, with or without comments, and JSON Lines. */
export function readJson(text: string): ReaderResult {
  const comments = new Comments(text);
  try {
    const parser = new JsonParser(text);
    const isSeveral = parser.check(comments) > 1;
    const [first] = parser.roots();
    const title = titleOf(first, isSeveral) ?? (isSeveral ? 'JSON Lines' : 'JSON');
    // Several documents are numbered as a list is, as by `jq --slurp`.
    function* eachDocument(): Iterable<Field> {
      let index = 0;
      for (const root of parser.roots()) yield* treeFields(text, root, [index++]);
    }
    const fields = first && !isSeveral ? treeFields(text, first, []) : eachDocument();
    return { kind: 'json', title, fields: comments.among(fields), findings: [] };
  } catch (problem) {
    if (!(problem instanceof JsonProblem)) throw problem;
    const { message, offset } = problem;
    return problem.tooDeep ? tooDeep('json', 'JSON', offset) : unparsed('JSON', message, offset);
  }
}
