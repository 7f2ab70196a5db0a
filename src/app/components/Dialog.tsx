import './dialog.css';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { t } from '../shell/language';
import { Icon } from './Icon';

interface Props {
  title: string;
  isFullScreen?: boolean;
  onClose(): void;
  children: ComponentChildren;
}

/** A modal panel that rises from the bottom, within reach of a thumb. It is open for as long as it is rendered. */
export function Dialog({ title, isFullScreen, onClose, children }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} class={isFullScreen ? 'dialog full-screen' : 'dialog'} aria-label={title} onClose={onClose}>
      <div class="dialog-bar">
        <h2 class="grow">{title}</h2>
        <button type="button" class="quiet icon-only" aria-label={t('app.close')} onClick={onClose}>
          <Icon name="close" />
        </button>
      </div>
      <div class="stack">{children}</div>
    </dialog>
  );
}
