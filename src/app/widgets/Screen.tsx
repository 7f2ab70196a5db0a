import type { ComponentChildren, JSX } from 'preact';
import { t } from '../language';
import { Icon } from './Icon';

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
