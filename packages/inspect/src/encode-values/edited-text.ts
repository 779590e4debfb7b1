import type { DocumentReader, Field } from '../documents/document.ts';
import { lineCounter } from '../documents/paths.ts';
import { WriteError, type WriteErrorCode } from '../layers/encode-like/error.ts';
import { type Finding, isPastLimit } from '../model/finding.ts';

/** What someone typed, or a part of it. It makes errors that name a line of the whole. */
export class EditedText {
  readonly text: string;
  /** For a part: the line of the field that it stands in. */
  readonly #line: (() => number) | undefined;

  constructor(text: string, line?: () => number) {
    this.text = text;
    this.#line = line;
  }

  /** Some text of the field at an offset. */
  part(text: string, offset = 0): EditedText {
    return new EditedText(text, () => this.#lineAt(offset));
  }

  /** The same lines with other text in them. */
  with(text: string): EditedText {
    return new EditedText(text, this.#line);
  }

  /** `unparsedBefore` says that the original had a part that did not parse, which is then no error. */
  fields(read: DocumentReader, unparsedBefore = false): Field[] {
    const result = read(this.text);
    if (!result) throw this.error('malformed', 0, 'This is no longer the kind of document that it was.');
    if ('unparsed' in result) throw this.unparsed(result.unparsed);
    const fields = [...result.fields];
    const limit = result.findings.find(isPastLimit);
    if (limit) throw this.error('too-large', limit.offset, `${limit.message}.`);
    const part = !unparsedBefore && result.findings.find(({ code }) => code === 'unparsed-document');
    if (part) throw this.unparsed(part);
    return fields;
  }

  unparsed({ message, hint = '', offset }: Finding): WriteError {
    const format = message.replace(/^.* is not valid /, '');
    return this.error(
      'malformed',
      offset,
      `This is not valid ${format}. ${hint.replace(/ It may be a template.*/, '')}`,
    );
  }

  error(code: WriteErrorCode, offset: number | undefined, reason: string): WriteError {
    const line = this.#lineAt(offset ?? 0);
    return new WriteError(code, `Line ${line}: ${reason}`, line);
  }

  #lineAt(offset: number): number {
    return this.#line?.() ?? lineCounter(this.text)(offset);
  }
}
