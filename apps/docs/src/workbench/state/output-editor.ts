import { batch, computed, effect, signal, untracked } from '@preact/signals';
import type { Action, Choice, Conversion, NewPayload } from '../results/conversion.ts';
import { isList, type Result } from '../results/result.ts';
import type { Notices } from './notices.ts';
import type { Session } from './session.ts';

/** An edit of decoded text that is going on. */
export interface OutputEdit {
  /** Of the value in a document. Absent for a single value. */
  path?: string;
  /** What has been typed, which may be ahead of the input. */
  text: string;
  /** Each keystroke is encoded into this, so the value keeps its first form even after it has been empty. */
  original: Conversion;
  result: Result;
}

/** Encodes changes to the decoded output into the input. */
export class OutputEditor {
  readonly edit = signal<OutputEdit | undefined>(undefined);
  readonly #session: Session;
  readonly #notices: Notices;
  /** The input as this edit last left it. */
  #written: string | File = '';
  #hasWritten = false;

  /** The result to draw. Half-typed text may be no value at all, and its field must not vanish. */
  readonly result = computed(() => {
    const [now, edit] = [this.#session.result.value, this.edit.value];
    if (!edit) return now;
    const hasField =
      edit.path === undefined
        ? now?.direction === 'decode' && !now.values && !now.readOnly
        : now?.values?.some(({ path, readOnly }) => path === edit.path && !readOnly);
    return hasField ? now : edit.result;
  });

  constructor(session: Session, notices: Notices) {
    this.#session = session;
    this.#notices = notices;
  }

  /** Ends an edit when the input changes in any other way. Gives the function that stops watching. */
  start(): () => void {
    return effect(() => {
      const input = this.#session.input.value;
      if (input !== this.#written) untracked(() => this.end());
    });
  }

  /** Says why, if the value cannot be edited. */
  begin(path?: string): boolean {
    const session = this.#session;
    const result = session.result.value;
    if (!result || !session.isCurrent.value) {
      this.#notices.tell('The output is not up to date with the input yet, so it cannot be edited.', true);
      return false;
    }
    const value = isList(result) ? result.values?.find((row) => row.path === path) : result;
    const obstacle = this.obstacle(value?.readOnly);
    if (obstacle) this.#notices.tell(obstacle, true);
    if (obstacle || !value) return false;
    const text = value.ok ? (value.text ?? '') : '';
    const open = result.values && result.part?.name;
    this.#written = session.input.value;
    this.#hasWritten = false;
    this.edit.value = { path: path ?? open, text, original: session.shownConversion(), result };
    return true;
  }

  obstacle(readOnly?: string): string | undefined {
    const isOneOfMany = this.#session.buffer.files.value.length > 1;
    return readOnly ?? (isOneOfMany ? 'To edit a file, open it by itself.' : undefined);
  }

  type(text: string): void {
    if (!this.edit.value && !this.begin()) return;
    const edit = this.edit.value as OutputEdit;
    this.edit.value = { ...edit, text };
    this.#write(edit.original, edit.result, { path: edit.path, payload: text });
  }

  end(): void {
    this.edit.value = undefined;
  }

  /** Does what a button of a finding offers. */
  act(action: Action): void {
    const session = this.#session;
    const result = session.result.value;
    this.end();
    if (!('write' in action)) session.act(action);
    else if (result && session.isCurrent.value) {
      const obstacle = this.obstacle();
      this.#hasWritten = false;
      if (obstacle) this.#notices.tell(obstacle, true);
      else this.#write(session.shownConversion(), result, action.write);
    }
  }

  #write(conversion: Conversion, result: Result, change: NewPayload): void {
    const session = this.#session;
    session.whileBusy(
      (signal) =>
        session
          .run('writeBack', { conversion, change }, { signal })
          .catch(({ message }: Error) => ({ problem: message })),
      (written) => {
        if ('problem' in written)
          return this.#notices.tell(`The input was not changed. ${written.problem}`, true);
        batch(() => {
          this.#written = written.text;
          session.buffer.rewrite(written.text, this.#hasWritten);
          this.#hasWritten = true;
          if (!result.values)
            session.choose({ ...keptReading(conversion, result, change), selection: written.selection });
        });
      },
    );
  }
}

/** A short new value could be taken for something else, so it is read as the old one was. */
function keptReading({ choice }: Conversion, { charset = 'utf-8' }: Result, { payload }: NewPayload): Choice {
  const keepsCharset = charset !== 'utf-8' && typeof payload === 'string';
  return { ...choice, fix: undefined, settings: { ...choice?.settings, ...(keepsCharset && { charset }) } };
}
