import type { Notice } from './notice.ts';

type Details = Pick<Notice, 'hint' | 'excerpt'>;

/** Ends the command with a message: status 1 for bad input, 2 for bad usage or I/O. */
export class Failure extends Error {
  readonly status: 1 | 2;
  readonly details: Details;

  constructor(status: 1 | 2, message: string, details: Details = {}) {
    super(message);
    this.status = status;
    this.details = details;
  }
}

/** The reader of our output has seen enough, as `head` does. That is no failure. */
export class PipeClosed extends Error {}

export const usageFailure = (message: string, hint?: string) => new Failure(2, message, { hint });

export const inputFailure = ({ message, hint, excerpt }: Notice) =>
  new Failure(1, message, { hint, excerpt });

const CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  ENOSPC: 'no space left on the device',
  EDQUOT: 'the disk quota is used up',
  EROFS: 'the file system is read-only',
  EFBIG: 'the file is too large',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'the name is too long',
  EBADF: 'it is not open for that',
};

export const errorCode = (error: unknown) => (error as NodeJS.ErrnoException).code ?? '';

/** Puts a system error into one line: `Cannot read "a.txt": no such file or folder`. */
export function ioFailure(action: 'read' | 'write', name: string, error: unknown): Failure {
  const cause = CAUSES[errorCode(error)] ?? (error as Error).message;
  return new Failure(2, `Cannot ${action} ${name}: ${cause}`);
}
