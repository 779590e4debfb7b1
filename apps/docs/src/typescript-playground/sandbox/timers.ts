/** Calls `onChange` whenever the number of timers that may still fire changes. */
export function watchTimers(onChange: (count: number) => void): void {
  const pending = new Set<number | undefined>();
  const clear = self.clearTimeout.bind(self);

  function forget(id: number | undefined): void {
    clear(id);
    if (pending.delete(id)) onChange(pending.size);
  }

  const watched =
    (start: (callback: () => void, delay?: number) => number, repeats: boolean) =>
    (callback: (...values: unknown[]) => void, delay?: number, ...values: unknown[]) => {
      const id: number = start(() => {
        callback(...values);
        // In a later task, since what awaited this timer may start the next one.
        if (!repeats) later(() => forget(id));
      }, delay);
      onChange(pending.add(id).size);
      return id;
    };

  const later = self.setTimeout.bind(self);
  Object.assign(self, {
    setTimeout: watched(later, false),
    setInterval: watched(self.setInterval.bind(self), true),
    clearTimeout: forget,
    clearInterval: forget,
  });
}
