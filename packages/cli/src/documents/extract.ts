import { closeSync, mkdirSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { sep } from 'node:path';
import type { Found } from '@sextet/inspect';
import { errorCode, ioFailure } from '../model/failure.ts';
import { usefulLayers } from '../report/layers.ts';
import { fileNameFor } from './file-names.ts';

/** Saves payloads as new files in one folder. It never overwrites a file or follows a link. */
export class Extractor {
  readonly #folder: string;
  readonly #mode: number;
  /** The last number given to each name, so that many values with one name do not try them all again. */
  readonly #numbers = new Map<string, number>();

  /** A private document gives private files. */
  constructor(folder: string, documentMode = 0o666) {
    this.#folder = folder.endsWith(sep) ? folder : folder + sep;
    this.#mode = (documentMode & 0o666) | 0o600;
  }

  /** Gives the file's path, or nothing for a broken value. */
  save(value: Found): string | undefined {
    if (!value.report.ok) return;
    // An attachment is saved as it was sent, and a file whose name says that it is compressed stays so.
    const isFile = value.declared?.fileName !== undefined || /\.t?gz$/i.test(value.key);
    const layers = usefulLayers(value.report).slice(0, isFile ? 1 : undefined);
    const bytes = layers.at(-1)?.bytes ?? value.report.bytes;
    const { stem, extension } = fileNameFor(value, bytes, layers.length);
    if (this.#numbers.size === 0) this.#makeFolder();
    for (let number = (this.#numbers.get(`${stem}.${extension}`) ?? 0) + 1; ; number++) {
      const path = `${this.#folder}${stem}${number > 1 ? `-${number}` : ''}.${extension}`;
      if (!this.#create(path, bytes)) continue;
      this.#numbers.set(`${stem}.${extension}`, number);
      return path;
    }
  }

  #makeFolder(): void {
    try {
      mkdirSync(this.#folder, { recursive: true });
    } catch (error) {
      throw ioFailure('write', `to "${this.#folder}"`, error);
    }
  }

  /** False if the name is taken. */
  #create(path: string, bytes: Uint8Array): boolean {
    let fd: number | undefined;
    try {
      fd = openSync(path, 'wx', this.#mode);
      writeFileSync(fd, bytes);
      closeSync(fd);
      return true;
    } catch (error) {
      if (errorCode(error) === 'EEXIST') return false;
      if (fd !== undefined) rmSync(path, { force: true });
      throw ioFailure('write', `"${path}"`, error);
    }
  }
}
