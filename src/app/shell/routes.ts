import type { ComponentType } from 'preact';
import { ALL_SERIES, seriesById } from '../../contests';
import { type OpenLog, openLog } from '../../store/open-log';
import { settings } from '../../store/settings';
import type { LogScreenProps } from '../components/Screen';
import Home from '../screens/home';
import Logger from '../screens/logger';
import { loadAllTexts } from './language';

type Lazy<Props> = Record<string, (() => Promise<{ default: ComponentType<Props> }>) | undefined>;

const SCREENS: Lazy<Partial<LogScreenProps>> = {
  '': async () => ({ default: Home }),
  new: () => import('../screens/new-log'),
  today: () => import('../screens/today'),
  summits: () => import('../screens/summits'),
  station: () => import('../screens/station'),
  settings: () => import('../screens/settings'),
  radio: () => import('../screens/radio'),
  schedule: () => import('../screens/schedule'),
  contests: () => import('../screens/contests'),
  year: () => import('../screens/year'),
  paper: () => import('../screens/paper'),
  check: () => import('../screens/check'),
  desk: () => import('../screens/results'),
  backup: () => import('../screens/backup'),
  guide: () => import('../screens/guide'),
  about: () => import('../screens/about'),
};

/** Under `/log/<id>/`. */
const LOG_SCREENS: Lazy<LogScreenProps> = {
  '': async () => ({ default: Logger }),
  send: () => import('../screens/send'),
  chase: () => import('../screens/map'),
  history: () => import('../screens/history'),
  merge: () => import('../screens/merge'),
  paper: () => import('../screens/paper'),
  print: () => import('../screens/print'),
  summary: () => import('../screens/summary'),
  setup: () => import('../screens/setup'),
};

export interface Destination {
  /** The path without its parameters. */
  address: string;
  Screen: ComponentType<LogScreenProps> | ComponentType<Partial<LogScreenProps>>;
  open?: OpenLog;
}

const followsUnlistedSeries = (): boolean =>
  settings.peek().followed?.some((id) => !ALL_SERIES.some((series) => series.id === id)) ?? false;

/** The texts and the contests that the first screen of most users does without. */
const loadRest = (): Promise<unknown> =>
  Promise.all([loadAllTexts(), import('../../store/contest-files').then(({ loadAllContests }) => loadAllContests())]);

/** Null for an address that leads nowhere, such as a deleted log. */
export async function destinationOf(address: string): Promise<Destination | null> {
  const [, name = '', id = '', part = ''] = address.split('/');
  const load = name === 'log' ? LOG_SCREENS[part] : SCREENS[name];
  const isFirstScreen = (name === 'log' ? part : name) === '';
  const [screen, open] = await Promise.all([
    load?.(),
    name === 'log' ? openLog(id) : undefined,
    (!isFirstScreen || followsUnlistedSeries()) && loadRest(),
  ]);
  const series = open && seriesById(open.log.peek().series);
  if (series?.isOnRequest || series?.isAnyDay) await loadAllTexts();
  return screen && open !== null ? { address, Screen: screen.default, open } : null;
}
