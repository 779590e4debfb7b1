import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';

/** How long to wait for anything, in milliseconds. */
export const PATIENCE = 60_000;

export async function until(condition: () => boolean | Promise<boolean>, what: string): Promise<void> {
  const deadline = Date.now() + PATIENCE;
  while (!(await condition())) {
    assert(Date.now() < deadline, `Gave up waiting for ${what}.`);
    await sleep(50);
  }
}
