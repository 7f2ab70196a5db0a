import type { ComponentType } from 'preact';
import { type OpenLog, openLog } from '../store/open-log';
import Home from './home/Home';
import Logger from './logger/Logger';

export interface LogScreenProps {
  open: OpenLog;
}

type Lazy<Props> = Record<string, (() => Promise<{ default: ComponentType<Props> }>) | undefined>;

const SCREENS: Lazy<object> = {
  '': async () => ({ default: Home }),
  new: () => import('./new'),
  station: () => import('./station'),
  settings: () => import('./settings'),
  about: () => import('./about'),
};

/** Under `/log/<id>/`. */
const LOG_SCREENS: Lazy<LogScreenProps> = {
  '': async () => ({ default: Logger }),
  send: () => import('./send'),
  setup: () => import('./setup'),
};

const OTHERS = import.meta.glob<{ default: ComponentType<object> }>('./*/index.tsx');

export interface Destination {
  /** The path without its parameters. */
  address: string;
  Screen: ComponentType<LogScreenProps> | ComponentType<object>;
  open?: OpenLog;
}

/** Null for an address that leads nowhere, such as a deleted log. */
export async function destinationOf(address: string): Promise<Destination | null> {
  const [, name = '', id = '', part = ''] = address.split('/');
  const load =
    name === 'log'
      ? (LOG_SCREENS[part] ?? OTHERS[`./${part}/index.tsx`])
      : (SCREENS[name] ?? OTHERS[`./${name}/index.tsx`]);
  const [screen, open] = await Promise.all([load?.(), name === 'log' ? openLog(id) : undefined]);
  return screen && open !== null ? { address, Screen: screen.default, open } : null;
}
