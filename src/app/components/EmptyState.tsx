import './empty-state.css';
import type { ComponentChildren, JSX } from 'preact';
import { Icon, type IconName } from './Icon';

interface Props {
  icon: IconName;
  /** What will appear here, and when. */
  text: string;
  /** The step that fills the screen. */
  children?: ComponentChildren;
}

export function EmptyState({ icon, text, children }: Props): JSX.Element {
  return (
    <section class="card stack empty-state">
      <Icon name={icon} />
      <p class="muted">{text}</p>
      {children}
    </section>
  );
}
