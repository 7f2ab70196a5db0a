import type { ComponentChildren, JSX } from 'preact';
import type { OpenLog } from '../../store/open-log';
import { t } from '../shell/language';
import { Icon, type IconName } from './Icon';

/** What a screen under `/log/<id>/` gets. */
export interface LogScreenProps {
  open: OpenLog;
}

interface Props {
  title: string;
  /** Where the arrow leads; Home unless given. */
  back?: string;
  actions?: ComponentChildren;
  /** Uses a laptop's full width. */
  wide?: boolean;
  children: ComponentChildren;
}

/** The frame of every screen but Home and the logger. Its children are stacked. */
export function Screen({ title, back = '/', actions, wide, children }: Props): JSX.Element {
  return (
    <div class={wide ? 'screen wide' : 'screen'}>
      <header class="screen-bar">
        <a class="button quiet icon-only" href={`#${back.replace(/^#/, '')}`} aria-label={t('app.back')}>
          <Icon name="back" />
        </a>
        <h1 class="grow">{title}</h1>
        {actions}
      </header>
      <main class="stack">{children}</main>
    </div>
  );
}

export type Link = [to: string, icon: IconName, text: string];

export function LinkList({ links }: { links: Link[] }): JSX.Element {
  return (
    <ul class="link-list">
      {links.map(([to, icon, text]) => (
        <li key={to}>
          <a href={`#${to}`}>
            <Icon name={icon} />
            <span class="grow">{text}</span>
            <Icon name="next" />
          </a>
        </li>
      ))}
    </ul>
  );
}
