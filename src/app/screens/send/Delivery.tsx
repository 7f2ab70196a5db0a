import './send.css';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import {
  canShareFiles,
  copyText,
  mailLink,
  refusesLogFiles,
  saveFile,
  shareFiles,
  type TextFile,
} from '../../../device/files';
import { Field } from '../../components/Field';
import { Icon } from '../../components/Icon';
import type { LogScreenProps } from '../../components/Screen';
import { toast } from '../../components/Toast';
import { formatDeadline } from '../../shell/format';
import { t } from '../../shell/language';

/** The files, where they go and by when, and the ways that this device has of getting them there. */
export function Delivery({ open, files }: LogScreenProps & { files: TextFile[] }): JSX.Element {
  const { isPractice, mailTo } = open.log.value;
  const { sending, session } = open.scored.value.card.rules;
  const { to, subject } = sending;
  const [address, setAddress] = useState(mailTo ?? (to.by === 'mail' ? to.address : ''));
  const [wasRefused, setWasRefused] = useState(false);
  const hasShareSheet = !isPractice && to.by === 'mail' && canShareFiles(files);
  const sharesLogs = hasShareSheet && !refusesLogFiles() && !wasRefused;
  const names = files.map(({ name }) => name).join(', ');

  const share = async (shared: TextFile[]) => {
    if ((await shareFiles(shared, subject)) === 'refused') setWasRefused(true);
  };
  const changeAddress = (typed: string) => {
    setAddress(typed);
    void open.change({ mailTo: typed.trim() || undefined });
  };
  const copyAddress = async () => toast(t((await copyText(address)) ? 'send.copied' : 'send.not-copied'));
  const saveButtons = files.map(({ name, text }) => (
    <div key={name} class="row file-to-save">
      <strong class="file-name mono">{name}</strong>
      <button type="button" class={sharesLogs ? '' : 'primary'} title={name} onClick={() => saveFile(name, text)}>
        <Icon name="save" />
        {t('send.save')}
      </button>
    </div>
  ));

  if (isPractice) {
    return (
      <>
        <p class="notice warning">{t('send.practice')}</p>
        {saveButtons}
      </>
    );
  }
  return (
    <>
      {saveButtons}
      {session.deadline !== null && <p>{t('send.deadline', { deadline: formatDeadline(session.deadline) })}</p>}
      {to.by === 'upload' ? (
        <a class="button" href={to.url} target="_blank" rel="noreferrer">
          {t('send.upload', { site: new URL(to.url).hostname })}
        </a>
      ) : (
        <>
          <div class="row at-bottom">
            <div class="grow">
              <Field label={t('send.address')} kind="email" value={address} onInput={changeAddress} />
            </div>
            <button
              type="button"
              class="icon-only"
              aria-label={t('send.copy')}
              disabled={!address}
              onClick={copyAddress}
            >
              <Icon name="copy" />
            </button>
          </div>
          {sharesLogs && (
            <button type="button" class="primary" onClick={() => share(files)}>
              <Icon name="share" />
              {t('send.share')}
            </button>
          )}
          {wasRefused && (
            <p class="notice warning" role="alert">
              {t('send.refused')}
            </p>
          )}
          <a class="button" href={mailLink(address.trim(), subject, t('send.mail-body', { names }))}>
            <Icon name="mail" />
            {t('send.mail', { address: address.trim() || '…' })}
          </a>
          <p class="muted">{t('send.attach', { names, subject })}</p>
          {hasShareSheet && !sharesLogs && (
            <details>
              <summary>{t('send.last-resort')}</summary>
              <div class="stack">
                <p class="muted">{t('send.txt-hint')}</p>
                <button
                  type="button"
                  onClick={() => share(files.map((file) => ({ ...file, name: `${file.name}.txt` })))}
                >
                  {t('send.share-txt')}
                </button>
              </div>
            </details>
          )}
        </>
      )}
    </>
  );
}

/** Only the operator knows whether a mail has left: no browser tells. */
export function SentMark({ open }: LogScreenProps): JSX.Element {
  const { sent } = open.log.value;
  return (
    <section class="card stack" aria-live="polite">
      <p class={`notice ${sent === 'yes' ? 'good' : sent ? 'warning' : ''}`}>{t(`send.state-${sent ?? 'no'}`)}</p>
      <button type="button" onClick={() => open.change({ sent: sent === 'yes' ? undefined : 'yes' })}>
        <Icon name={sent === 'yes' ? 'undo' : 'check'} />
        {t(sent === 'yes' ? 'send.unmark' : 'send.mark')}
      </button>
    </section>
  );
}
