import type { Bytes } from 'sextet';
import { SCRATCH_FOLDER } from './scratch-space.ts';

/** Somewhere to put output that should not be held in memory. */
export interface ScratchFile {
  /** @throws {DOMException} `QuotaExceededError`, when the browser's storage is full. */
  write(bytes: Bytes): void;
  close(): Promise<Blob>;
}

/** Missing from the DOM's types, since only workers have it. */
interface WorkerFileHandle extends FileSystemFileHandle {
  createSyncAccessHandle(): Promise<{ write(bytes: Bytes): number; close(): void }>;
}

/** A file in the site's private storage or, where the browser allows none, a blob that it may page out. */
export async function openScratchFile(name: string): Promise<ScratchFile> {
  try {
    const root = await navigator.storage.getDirectory();
    const folder = await root.getDirectoryHandle(SCRATCH_FOLDER, { create: true });
    const handle = (await folder.getFileHandle(name, { create: true })) as WorkerFileHandle;
    const access = await handle.createSyncAccessHandle();
    return {
      write(bytes) {
        // Some browsers report a full disk only by the count.
        if (access.write(bytes) !== bytes.length) throw new DOMException('Short write', 'QuotaExceededError');
      },
      close() {
        access.close();
        return handle.getFile();
      },
    };
  } catch (error) {
    if (isStorageFull(error)) throw error;
    const parts: Blob[] = [];
    return { write: (bytes) => void parts.push(new Blob([bytes])), close: async () => new Blob(parts) };
  }
}

export const isStorageFull = (error: unknown): boolean =>
  error instanceof Error && error.name === 'QuotaExceededError';
