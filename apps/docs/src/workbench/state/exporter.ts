import { outputName, safeName } from '../files/names.ts';
import type { ScratchSpace } from '../files/scratch-space.ts';
import { type Card, isList, type Result, type ValueRow } from '../results/result.ts';
import { countCharacters } from '../text/invisibles.ts';
import { count } from '../text/quantities.ts';
import { indentJson } from '../text/syntax.ts';
import { writeToClipboard } from './clipboard.ts';
import type { Notices } from './notices.ts';
import type { OutputEditor } from './output-editor.ts';
import type { OutputView } from './output-view.ts';
import type { Session } from './session.ts';

const REFUSED = 'The browser refused to copy. Use Download, or select the text and copy it.';

type ZipEntry = { name: string; blob: Blob };

/** The output's true bytes, whatever the page shows of them. */
function outputBlob({ blob, direction, text, bytes }: Result): Blob {
  return blob ?? new Blob([direction === 'encode' ? (text ?? '') : bytes]);
}

const cardsAsText = (cards: Card[]) =>
  cards.map(({ rows }) => rows.map(([name, value]) => `${name}: ${value}`).join('\n')).join('\n\n');

/** Of a message, people want the attachments, and not its encoded headers or the values inside them. */
const filesAmong = (values: ValueRow[] = []): ValueRow[] =>
  values.some(({ isAttachment }) => isAttachment)
    ? values.filter(({ isAttachment }) => isAttachment)
    : values;

const valueEntries = (values: ValueRow[], folder = ''): ZipEntry[] =>
  values
    .filter(({ ok }) => ok)
    .map(({ fileName, bytes }) => ({ name: folder + safeName(fileName), blob: new Blob([bytes]) }));

/** Gets results out of the page, by clipboard or download, and says how that went. */
export class Exporter {
  readonly #session: Session;
  readonly #editor: OutputEditor;
  readonly #view: OutputView;
  readonly #notices: Notices;
  readonly #scratch: ScratchSpace;
  #zips = 0;

  constructor(
    session: Session,
    view: OutputView,
    editor: OutputEditor,
    notices: Notices,
    scratch: ScratchSpace,
  ) {
    this.#editor = editor;
    this.#session = session;
    this.#view = view;
    this.#notices = notices;
    this.#scratch = scratch;
  }

  /** Resolves to whether the text is on the clipboard. */
  async copy(text: string | Promise<string>, what?: string): Promise<boolean> {
    const [made, written] = await Promise.allSettled([text, writeToClipboard(text)]);
    if (made.status === 'rejected') this.#notices.tell((made.reason as Error).message, true);
    else if (written.status === 'rejected') this.#notices.tell(REFUSED, true);
    else this.#notices.tell(`Copied ${what ?? count(countCharacters(made.value), 'character')}`);
    return written.status === 'fulfilled';
  }

  copyFormat(name: string, bytes: Uint8Array, what = name): Promise<boolean> {
    return this.copy(this.#session.run('writeFormat', { name, bytes }), what);
  }

  /** Copies what the output shows. It waits for work in hand, so that a paste and a quick shortcut copy the new result. */
  copyOutput(): Promise<boolean> {
    const session = this.#session;
    const isWorking = session.state.value === 'working';
    return this.copy(isWorking ? session.settled().then(() => this.#shownText()) : this.#shownText());
  }

  /** The input as it is now, with any edit that is still being encoded into it. */
  copyInput(): Promise<boolean> {
    const session = this.#session;
    const text = () => session.buffer.text.value;
    return this.copy(session.state.value === 'working' ? session.settled().then(text) : text(), 'the input');
  }

  /** False while the output shows an edit that could not be encoded. */
  isOutputAsShown(): boolean {
    return !this.#editor.edit.value?.problem;
  }

  #shownText(): string | Promise<string> {
    const { output, run, input } = this.#session;
    const [result, tab] = [output.value, this.#view.tab.value];
    if (!result || !this.isOutputAsShown())
      return Promise.reject(new Error('Nothing copied: there is no complete result.'));
    if (result.blob) return Promise.reject(new Error('Too large for the clipboard. Use Download.'));
    const written = (name: string) => run('writeFormat', { name, bytes: result.bytes });
    const edit = this.#editor.documentEdit.value;
    if (isList(result) && tab === 'document' && edit) return edit.text;
    if (isList(result))
      return (
        (tab === 'values' && result.text) || run('decodedDocument', input.value).then(({ text }) => text)
      );
    if (tab === 'preview' && result.direction === 'decode') {
      if (result.token) return result.token.isEncrypted ? result.token.header : indentJson(result.text ?? '');
      return result.cards.length > 0 ? cardsAsText(result.cards) : written('Data URL');
    }
    if (tab === 'data-url') return written('Data URL');
    return tab === 'hex' ? written('Hex') : (this.#view.textOf(result) ?? written('Hex'));
  }

  async download(index = this.#session.index.value): Promise<void> {
    const { results, isCurrent, buffer } = this.#session;
    const result = results.value[index];
    const inputName = buffer.files.value[index]?.name;
    if (!result?.ok || !isCurrent.value) return;
    if (isList(result)) return this.downloadValues(result);
    if (result.blob) this.#scratch.keepForDownload();
    this.save(outputBlob(result), outputName(result, inputName));
  }

  /** Saves the text of the open tab, where that is not the result's own bytes. */
  async downloadShown(name: string): Promise<void> {
    try {
      this.save(new Blob([await this.#shownText()]), name);
    } catch (error) {
      this.#notices.tell((error as Error).message, true);
    }
  }

  downloadValues(result: Result): Promise<void> {
    const values = filesAmong(result.values);
    const entries = valueEntries(values);
    return this.#saveZip(entries, 'sextet-values.zip', values.length - entries.length, 'value');
  }

  downloadFiles(): Promise<void> {
    const { results, buffer } = this.#session;
    const whole = results.value.flatMap((result, index) => {
      const name = buffer.files.value[index]?.name;
      if (!result.ok) return [];
      if (isList(result)) return valueEntries(filesAmong(result.values), `${safeName(name ?? '')}/`);
      return [{ name: outputName(result, name), blob: outputBlob(result) }];
    });
    const failed = results.value.filter(({ ok, values }) => !ok || values?.some((value) => !value.ok));
    return this.#saveZip(whole, 'sextet-results.zip', failed.length, 'file');
  }

  async #saveZip(entries: ZipEntry[], name: string, failed: number, unit: string): Promise<void> {
    const scratchName = `${this.#scratch.keepForDownload()}zip-${++this.#zips}`;
    const onProgress = (fraction: number) =>
      this.#notices.tell(`Making the zip: ${Math.round(fraction * 10) * 10}%`);
    try {
      this.save(await this.#session.run('zip', { entries, scratchName }, { onProgress }), name);
      if (failed > 0) this.#notices.tell(`Saved the zip, without ${count(failed, unit)} that failed`, true);
    } catch (error) {
      const { name, message } = error as Error;
      const isFull = name === 'QuotaExceededError';
      this.#notices.tell(
        isFull ? 'The browser ran out of storage for the zip. Save the results one by one.' : message,
        true,
      );
    }
  }

  /** Always as opaque bytes: under its own type, a blob of HTML or SVG could be opened at this origin. */
  save(content: Blob, name: string): void {
    const href = URL.createObjectURL(content.slice(0, content.size, 'application/octet-stream'));
    Object.assign(document.createElement('a'), { href, download: safeName(name) }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    this.#notices.tell(`Saving ${safeName(name)}`);
  }
}
