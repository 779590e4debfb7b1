import { withUtf8Label } from '../../text/markup-charset.ts';
import { Comments } from '../comments.ts';
import { cssFields } from '../css.ts';
import type { Field, PathStep, ReaderResult } from '../document.ts';
import { quoteInScript } from '../quoting/script.ts';
import { SiblingNames } from '../sibling-names.ts';
import { declaredByParameter } from '../url.ts';
import { attributeField, scriptField, textField } from './fields.ts';
import { tokenize } from './tokens.ts';

/** Reads HTML. Pages leave tags open, so a path names one element and not its ancestors: `img[2].src`. */
export function readHtml(text: string): ReaderResult {
  const comments = new Comments(text);
  const tokens = [...tokenize(text, false, comments)];
  const names = new SiblingNames();
  const paths = tokens.map((token) => (token.type === 'open' ? names.add(token.name) : undefined));

  function* fields(): Iterable<Field> {
    let inside: { name: string; path: PathStep[] } | undefined;
    for (const [index, token] of tokens.entries()) {
      if (token.type === 'close') inside = undefined;
      else if (token.type === 'open') {
        inside = { name: token.name, path: paths[index]?.() ?? [] };
        // A form control or a meta tag is known by its name.
        const given = token.attributes.find(({ name }) => name === 'name')?.written;
        for (const { name, offset, written } of token.attributes) {
          const named = given && (name === 'value' || name === 'content');
          const path = named ? [given] : [...inside.path, name];
          const field = attributeField(path, offset, written, text.charAt(offset - 1), true);
          const declared = named && declaredByParameter(given);
          if (declared) field.declared = declared;
          if (name.startsWith('on')) field.quote = (change) => quoteInScript(field.text, change);
          yield field;
        }
      } else {
        const written = text.slice(token.start, token.end);
        if (inside?.name === 'style') yield* cssFields(written, token.start, inside.path);
        else if (inside?.name === 'script') yield scriptField(inside.path, token.start, written);
        else {
          const field = textField(inside?.path ?? [], token.start, written, true);
          if (field) yield field;
        }
      }
    }
  }
  return {
    kind: 'html',
    title: 'HTML',
    fields: comments.among(fields()),
    findings: [],
    asUnicode: withUtf8Label,
  };
}
