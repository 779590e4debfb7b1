import { createContext } from 'preact';
import { useContext, useEffect, useState } from 'preact/hooks';
import type { Bench } from '../state/bench.ts';
import type { Answer, Argument, TaskName } from '../worker/tasks.ts';

export const BenchContext = createContext<Bench | undefined>(undefined);

export function useBench(): Bench {
  const bench = useContext(BenchContext);
  if (!bench) throw new Error('This component belongs inside a playground.');
  return bench;
}

/** Asks the worker whenever `inputs` change, unless there is no argument. The last answer stays meanwhile. */
export function useTask<Name extends TaskName>(
  name: Name,
  argument: Argument<Name> | undefined,
  inputs: unknown[],
  initial?: Answer<Name>,
): { answer: Answer<Name> | undefined; isCurrent: boolean } {
  const { session } = useBench();
  const [last, setLast] = useState({ answer: initial, inputs: [] as unknown[] });
  useEffect(() => {
    if (argument === undefined) return;
    const controller = new AbortController();
    session.run(name, argument, { signal: controller.signal }).then(
      (answer) => setLast({ answer, inputs }),
      () => controller.signal.aborted || setLast({ answer: undefined, inputs }),
    );
    return () => controller.abort();
  }, inputs);
  const isCurrent = last.inputs.length > 0 && inputs.every((input, index) => input === last.inputs[index]);
  return { answer: last.answer, isCurrent };
}
