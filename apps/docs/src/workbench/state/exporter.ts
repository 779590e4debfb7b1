import { signal } from '@preact/signals';
import { outputName, safeName } from '../files/names.ts';
import type { ScratchSpace } from '../files/scratch-space.ts';
import type { Result } from '../results/result.ts';
import { countCharacters } from '../text/invisibles.ts';
import { count } from '../text/quantities.ts';
import type { Session } from './session.ts';

const NOTICE_TIME = 3000;
const REFUSED = 'The browser refused to copy. Use Download, or select the text and copy it.';

export interface Notice {
  text: string;
  isProblem?: boolean;
}

/** The output's true bytes, whatever the page shows of them. */
function outputBlob({ blob, direction, text, bytes }: Result): Blob {
  return blob ?? new Blob([direction === 'encode' ? (text ?? '') : bytes]);
}

/** Gets results out of the page, by clipboard or download, and says how that went. */
export class Exporter {
  /** Takes the status line's place for a moment. */
  readonly notice = signal<Notice | undefined>(undefined);
  readonly #session: Session;
  readonly #scratch: ScratchSpace;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #zips = 0;

  constructor(session: Session, scratch: ScratchSpace) {
    this.#session = session;
    this.#scratch = scratch;
  }

  tell(text: string, isProblem = false): void {
    this.notice.value = { text, isProblem };
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.clearNotice(), isProblem ? 3 * NOTICE_TIME : NOTICE_TIME);
  }

  clearNotice(): void {
    this.notice.value = undefined;
  }

  /** Resolves to whether the text is on the clipboard. */
  async copy(text: string, what = count(countCharacters(text), 'character')): Promise<boolean> {
    try {
      if (navigator.clipboard) await navigator.clipboard.writeText(text);
      else copyWithoutClipboardApi(text);
      this.tell(`Copied ${what}`);
      return true;
    } catch {
      this.tell(REFUSED, true);
      return false;
    }
  }

  async copyFormat(name: string, bytes: Uint8Array, what = name): Promise<boolean> {
    return this.copy(await this.#session.run('writeFormat', { name, bytes }), what);
  }

  /** Waits for work in hand, so that a paste and a quick shortcut copy the new result. */
  async copyOutput(): Promise<boolean> {
    await this.#session.settled();
    const output = this.#session.output.value;
    if (output && !output.blob) {
      if (output.text !== undefined) return this.copy(output.text);
      return this.copyFormat('Hex', output.bytes, 'as hex, since these bytes are not text');
    }
    this.tell(
      output
        ? 'Too large for the clipboard. Use Download.'
        : 'Nothing copied: there is no current, whole result.',
      true,
    );
    return false;
  }

  download(index = this.#session.index.value): void {
    const result = this.#session.results.value[index];
    if (!result?.ok || !this.#session.isCurrent.value) return;
    if (result.blob) this.#scratch.keepForDownload();
    this.save(outputBlob(result), outputName(result, this.#session.buffer.files.value[index]?.name));
  }

  async downloadZip(): Promise<void> {
    const { results, buffer, run } = this.#session;
    const entries = results.value.flatMap((result, index) =>
      result.ok
        ? [{ name: outputName(result, buffer.files.value[index]?.name), blob: outputBlob(result) }]
        : [],
    );
    const left = results.value.length - entries.length;
    const scratchName = `${this.#scratch.keepForDownload()}zip-${++this.#zips}`;
    const onProgress = (fraction: number) => this.tell(`Making the zip: ${Math.round(fraction * 10) * 10}%`);
    try {
      this.save(await run('zip', { entries, scratchName }, { onProgress }), 'sextet-results.zip');
      if (left > 0) this.tell(`Saved the zip, without ${count(left, 'file')} that failed`, true);
    } catch (error) {
      const { name, message } = error as Error;
      this.tell(
        name === 'QuotaExceededError'
          ? 'The browser ran out of storage for the zip. Download the results one by one.'
          : message,
        true,
      );
    }
  }

  /** Always as opaque bytes: under its own type, a blob of HTML or SVG could be opened at this origin. */
  save(content: Blob, name: string): void {
    const href = URL.createObjectURL(content.slice(0, content.size, 'application/octet-stream'));
    Object.assign(document.createElement('a'), { href, download: safeName(name) }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    this.tell(`Saving ${safeName(name)}`);
  }
}

/** For a site served without TLS, where browsers hide the clipboard API. */
function copyWithoutClipboardApi(text: string): void {
  const supply = (event: ClipboardEvent) => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  addEventListener('copy', supply, true);
  const copied = (document as { execCommand(name: string): boolean }).execCommand('copy');
  removeEventListener('copy', supply, true);
  if (!copied) throw new Error(REFUSED);
}
