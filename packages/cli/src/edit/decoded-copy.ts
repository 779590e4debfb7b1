import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, extname, join } from 'node:path';
import type { DocumentKind } from '@sextet/inspect';
import { ENDING_SIGNALS } from '../io/atomic-write.ts';
import { ioFailure } from '../model/failure.ts';

const EXTENSIONS: Partial<Record<DocumentKind, string>> = {
  mail: 'eml',
  vcard: 'vcf',
  lines: 'txt',
  text: 'txt',
  url: 'txt',
};

/** The file that the editor opens. It has a folder of its own, so that the editor's swap files are private and go too. */
export class DecodedCopy {
  readonly path: string;
  readonly #folder: string;
  readonly #interruption = new AbortController();
  readonly #versions: string[] = [];
  #isKept = false;

  constructor(file: string, kind: DocumentKind, text: string) {
    const name = basename(file);
    // Editors choose their colours and indentation by the extension.
    const hasExtension = extname(name) !== '' || name.startsWith('.');
    for (const signal of ENDING_SIGNALS) process.on(signal, this.#interrupt);
    try {
      this.#folder = mkdtempSync(join(tmpdir(), 'sextet-edit-'));
    } catch (error) {
      throw ioFailure('write', `to "${tmpdir()}"`, error);
    }
    this.path = join(this.#folder, hasExtension ? name : `${name}.${EXTENSIONS[kind] ?? kind}`);
    try {
      writeFileSync(this.path, text, { mode: 0o600 });
    } catch (error) {
      this.close();
      throw ioFailure('write', `"${this.path}"`, error);
    }
  }

  /** Aborts on Ctrl-C, just before the process ends. */
  get signal(): AbortSignal {
    return this.#interruption.signal;
  }

  /** A copy that was deleted counts as emptied. */
  read(): Buffer {
    try {
      return readFileSync(this.path);
    } catch {
      return Buffer.alloc(0);
    }
  }

  /** Puts another version of the document beside the copy, and gives its path. */
  addVersion(text: string): string {
    const path = join(this.#folder, `new-${basename(this.path)}`);
    writeFileSync(path, text, { mode: 0o600 });
    this.#versions.push(path);
    return path;
  }

  /** For work that could not be saved. Some editors write a new file, with wider permissions. */
  keep(): void {
    this.#isKept = true;
    chmodSync(this.path, 0o600);
  }

  close(): void {
    for (const signal of ENDING_SIGNALS) process.off(signal, this.#interrupt);
    for (const path of this.#isKept ? this.#versions : [this.#folder])
      rmSync(path, { recursive: true, force: true });
  }

  readonly #interrupt = (signal: NodeJS.Signals) => {
    this.#interruption.abort();
    this.close();
    process.kill(process.pid, signal);
  };
}
