// One script serves the checker and the desk, because they share the readers and the rules. Each starts its own worker.
import { Bench } from './check/bench';
import { Clerk } from './desk/clerk';
import type { Answer, Call } from './worker-link';

const SERVICES = { bench: Bench, clerk: Clerk };

export type Services = { [Name in keyof typeof SERVICES]: InstanceType<(typeof SERVICES)[Name]> };

type Methods = Record<string, (...args: never[]) => unknown>;

const answer = (message: Answer): void => postMessage(message);

const service: object = new SERVICES[self.name as keyof Services]((progress: number) => answer({ progress }));

let queue = Promise.resolve();

addEventListener('message', ({ data: { id, name, args } }: MessageEvent<Call>) => {
  queue = queue
    .then(async () => answer({ id, result: await (service as Methods)[name]?.(...args) }))
    .catch((failure: unknown) => answer({ id, failure }));
});
