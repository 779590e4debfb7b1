import { createContext } from 'preact';
import { useContext, useEffect, useState } from 'preact/hooks';
import type { Playground } from '../../page/playground.ts';
import type { Answer, Argument, TaskName } from '../../worker/tasks.ts';

export const PlaygroundContext = createContext<Playground | undefined>(undefined);

export function usePlayground(): Playground {
  const playground = useContext(PlaygroundContext);
  if (!playground) throw new Error('This component belongs inside a playground.');
  return playground;
}

/** Asks the worker whenever `inputs` change, unless there is no argument. The last answer stays meanwhile. */
export function useTask<Name extends TaskName>(
  name: Name,
  argument: Argument<Name> | undefined,
  inputs: unknown[],
  initial?: Answer<Name>,
): { answer: Answer<Name> | undefined; isCurrent: boolean } {
  const { session } = usePlayground();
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
