/** A piece of JavaScript or TypeScript shown to readers. */
export interface Sample {
  line: number;
  code: string;
}

const FENCE = /^([ \t]*)(`{3,})(\w*).*\n([\s\S]*?)^[ \t]*\2[ \t]*$/gm;
const SCRIPT_LANGUAGES = new Set(['js', 'mjs', 'javascript', 'ts', 'typescript']);
const DOC_COMMENT = /^[ \t]*\/\*\*[\s\S]*?\*\//gm;
const EXAMPLE_TAG = /@example\b([\s\S]*?)(?=^\s*@\w|(?![\s\S]))/gm;

const lineAt = (text: string, offset: number) => text.slice(0, offset).split('\n').length;

/** The fenced scripts of a Markdown or MDX file. */
export function fencedSamples(markdown: string): Sample[] {
  return [...markdown.matchAll(FENCE)]
    .filter(([, , , language = '']) => SCRIPT_LANGUAGES.has(language))
    .map(({ index, 1: indent, 4: code = '' }) => ({
      line: lineAt(markdown, index),
      code: code.replace(new RegExp(`^${indent}`, 'gm'), ''),
    }));
}

/** The `@example` tags of a source file. */
export function docCommentSamples(source: string): Sample[] {
  return [...source.matchAll(DOC_COMMENT)].flatMap((comment) => {
    const text = comment[0].slice(0, -2).replace(/^[ \t]*\* ?/gm, '');
    return [...text.matchAll(EXAMPLE_TAG)].map(({ index, 1: code = '' }) => ({
      line: lineAt(source, comment.index) + lineAt(text, index) - 1,
      code: code.replace(/^```.*$/gm, ''),
    }));
  });
}
