// The parts of Monaco's inside that `late-features.ts` uses. Monaco ships no types for them.
declare module 'monaco-editor/editor/standalone/browser/standaloneServices' {
  export const StandaloneServices: {
    initialize(overrides: object): { _services: Pick<Map<unknown, unknown>, 'get' | 'set'> };
  };
}

declare module 'monaco-editor/platform/instantiation/common/extensions' {
  export function getSingletonServiceDescriptors(): [id: unknown, descriptor: unknown][];
}
