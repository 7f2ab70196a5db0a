import { showProgress } from './widgets/Progress';
import type { Services } from './worker';

/** The methods that a worker offers, as the page calls them. */
export type Remote<Service> = {
  [Name in keyof Service]: Service[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

export interface Call {
  id: number;
  name: string;
  args: never[];
}

export type Answer = { id: number; result: unknown } | { id: number; failure: unknown } | { progress: number };

/** The worker starts with the first call, and anew after it has failed to load. */
export function linkTo<Name extends keyof Services>(service: Name): Remote<Services[Name]> {
  const waiting = new Map<number, { resolve(result: unknown): void; reject(failure: unknown): void }>();
  let worker: Worker | undefined;
  let lastId = 0;

  function started(): Worker {
    const fresh = new Worker(
      new URL('./worker.ts', import.meta.url),
      /* @vite-ignore */ { type: 'module', name: service },
    );
    fresh.onmessage = ({ data }: MessageEvent<Answer>) => {
      if ('progress' in data) return showProgress(data.progress);
      if ('failure' in data) waiting.get(data.id)?.reject(data.failure);
      else waiting.get(data.id)?.resolve(data.result);
      waiting.delete(data.id);
    };
    fresh.onerror = ({ message }) => {
      fresh.terminate();
      worker = undefined;
      for (const { reject } of waiting.values()) reject(new Error(message));
      waiting.clear();
    };
    return fresh;
  }

  const call = (name: string | symbol, args: unknown[]) =>
    new Promise((resolve, reject) => {
      worker ??= started();
      waiting.set(++lastId, { resolve, reject });
      worker.postMessage({ id: lastId, name, args });
    });
  return new Proxy({} as Remote<Services[Name]>, {
    get:
      (_, name) =>
      (...args: unknown[]) =>
        call(name, args),
  });
}
