import { useLayoutEffect, useState } from 'preact/hooks';

/** Undefined until first loaded; keeps the last value while loading anew. A failure goes to the screen's crash boundary. */
export function useLoaded<Value>(load: () => Promise<Value>, inputs: readonly unknown[] = []): Value | undefined {
  const [state, setState] = useState<{ value?: Value; failure?: unknown }>({});
  useLayoutEffect(() => {
    let isWanted = true;
    load().then(
      (value) => isWanted && setState({ value }),
      (failure: unknown) => isWanted && setState({ failure }),
    );
    return () => {
      isWanted = false;
    };
  }, [...inputs]);
  if (state.failure) throw state.failure;
  return state.value;
}
