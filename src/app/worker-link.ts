type Method = (...args: never[]) => unknown;

/** The methods that a worker offers, as the page calls them. */
export type Remote<Service> = {
  [Name in keyof Service]: Service[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

interface Call {
  id: number;
  name: string;
  args: never[];
}

type Answer = { id: number; result: unknown } | { id: number; failure: unknown } | { progress: number };

/** In a worker: answers the page's calls, one after the other. */
export function answerCalls(service: object): void {
  let queue = Promise.resolve();
  addEventListener('message', ({ data: { id, name, args } }: MessageEvent<Call>) => {
    queue = queue
      .then(async () => postMessage({ id, result: await (service as Record<string, Method>)[name]?.(...args) }))
      .catch((failure: unknown) => postMessage({ id, failure }));
  });
}

/** In a worker: tells the page which share of the present call is done. */
export const tellProgress = (progress: number): void => postMessage({ progress });

/** In the page: the worker starts with the first call, and anew after it has failed to load. */
export function linkTo<Service>(start: () => Worker, onProgress: (share: number) => void): Remote<Service> {
  const waiting = new Map<number, { resolve(result: unknown): void; reject(failure: unknown): void }>();
  let worker: Worker | undefined;
  let lastId = 0;

  function started(): Worker {
    const fresh = start();
    fresh.onmessage = ({ data }: MessageEvent<Answer>) => {
      if ('progress' in data) return onProgress(data.progress);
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
  return new Proxy({} as Remote<Service>, {
    get:
      (_, name) =>
      (...args: unknown[]) =>
        call(name, args),
  });
}
