import type { ComponentType } from 'preact';
import { type OpenLog, openLog } from '../store/open-log';
import Home from './home/Home';
import { loadAllTexts } from './language';
import Logger from './logger/Logger';

export interface LogScreenProps {
  open: OpenLog;
}

type Lazy<Props> = Record<string, (() => Promise<{ default: ComponentType<Props> }>) | undefined>;

const SCREENS: Lazy<Partial<LogScreenProps>> = {
  '': async () => ({ default: Home }),
  new: () => import('./new'),
  station: () => import('./station'),
  settings: () => import('./settings'),
  schedule: () => import('./schedule'),
  year: () => import('./year'),
  paper: () => import('./paper'),
  check: () => import('./check'),
  desk: () => import('./desk'),
  backup: () => import('./backup'),
  about: () => import('./about'),
};

/** Under `/log/<id>/`. */
const LOG_SCREENS: Lazy<LogScreenProps> = {
  '': async () => ({ default: Logger }),
  send: () => import('./send'),
  chase: () => import('./chase'),
  history: () => import('./history'),
  merge: () => import('./merge'),
  paper: () => import('./paper'),
  print: () => import('./print'),
  setup: () => import('./setup'),
};

export interface Destination {
  /** The path without its parameters. */
  address: string;
  Screen: ComponentType<LogScreenProps> | ComponentType<Partial<LogScreenProps>>;
  open?: OpenLog;
}

/** Null for an address that leads nowhere, such as a deleted log. */
export async function destinationOf(address: string): Promise<Destination | null> {
  const [, name = '', id = '', part = ''] = address.split('/');
  const load = name === 'log' ? LOG_SCREENS[part] : SCREENS[name];
  const isFirstScreen = (name === 'log' ? part : name) === '';
  const [screen, open] = await Promise.all([
    load?.(),
    name === 'log' ? openLog(id) : undefined,
    isFirstScreen || loadAllTexts(),
  ]);
  return screen && open !== null ? { address, Screen: screen.default, open } : null;
}
