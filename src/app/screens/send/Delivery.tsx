import './send.css';
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { seriesById } from '../../../contests';
import { copyText, hasSavePicker, mailLink, type OutgoingFile } from '../../../device/files';
import type { ExportedFile } from '../../../export';
import { distinct } from '../../../lib/lists';
import { bandLabel } from '../../../radio/band';
import { moveLines } from '../../../radio/own-sites';
import type { Scorecard } from '../../../scoring/scorecard';
import type { OpenEntry } from '../../../store/open-entries';
import { Field } from '../../components/Field';
import { useNow } from '../../components/hooks';
import { Icon } from '../../components/Icon';
import { Toast, toast } from '../../components/Toast';
import { formatDeadline, formatLocalTime, formatNumber, localClock, localDay } from '../../shell/format';
import { t } from '../../shell/language';
import { type Progress, type Step, useDelivery } from './use-delivery';

export type ScoredFile = OutgoingFile & Pick<ExportedFile, 'score'>;

/** It lets both ends see whether the right file is attached. */
function mailText({ rules: { entry, bands, exchange }, scoredQsos, score }: Scorecard): string {
  const worked = distinct(scoredQsos.flatMap(({ qso }) => qso.band ?? []));
  const moves = moveLines(
    entry.station,
    scoredQsos.map(({ qso }) => qso),
    exchange,
  );
  const facts = t('send.mail-body', {
    call: entry.station.call,
    contest: seriesById(entry.series).name,
    day: entry.day,
    bands: (worked.length > 0 ? worked : bands.slice(0, 1)).map(bandLabel).join(', '),
    count: scoredQsos.length,
    score,
  });
  return [facts, ...(moves.length > 0 ? ['', t('send.mail-sites'), ...moves] : [])].join('\n').replaceAll('\n', '\r\n');
}

function WhichFile({
  progress: { names, savedAt, mayBeNumbered },
  wanted,
  isUpload,
}: {
  progress: Progress;
  wanted: string[];
  isUpload: boolean;
}): JSX.Element {
  const time = localDay(savedAt) === localDay(Date.now()) ? localClock(savedAt) : formatLocalTime(savedAt);
  if (mayBeNumbered) return <p class="notice warning">{t('send.attach-newest', { time })}</p>;
  const missing = wanted.filter((name) => !names.includes(name));
  return (
    <p class={missing.length > 0 ? 'notice warning' : 'muted'}>
      {t(isUpload ? 'send.upload-saved' : 'send.attach-saved', { time, names: names.join(', ') })}{' '}
      {missing.length > 0 && t('send.other-name', { names: missing.join(', ') })}
    </p>
  );
}

/** Where the list of entries shows the deadline, only a passed one is worth a line. */
export function Deadline({ open, isListed }: { open: OpenEntry; isListed: boolean }): JSX.Element | null {
  const now = useNow();
  const { deadline } = open.scored.value.card.rules.session;
  if (deadline === null || open.log.value.isPractice || open.log.value.sent === 'yes') return null;
  const values = { deadline: formatDeadline(deadline) };
  if (now >= deadline) return <p class="notice warning">{t('send.deadline-passed', values)}</p>;
  return isListed ? null : <p class="muted">{t('send.deadline', values)}</p>;
}

function CopyButton({ address }: { address: string }): JSX.Element {
  const copy = async () => toast(t((await copyText(address)) ? 'send.copied' : 'send.not-copied'));
  return (
    <button type="button" class="icon-only" aria-label={t('send.copy')} disabled={!address} onClick={copy}>
      <Icon name="copy" />
    </button>
  );
}

interface AddressProps {
  value: string;
  hasCopyButton: boolean;
  onChange(address: string): void;
}

function Address({ value, hasCopyButton, onChange }: AddressProps): JSX.Element {
  return (
    <div class="row at-bottom">
      <div class="grow">
        <Field label={t('send.address')} kind="email" value={value} onInput={onChange} />
      </div>
      {hasCopyButton && <CopyButton address={value} />}
    </div>
  );
}

interface Props {
  open: OpenEntry;
  files: ScoredFile[];
  earlierNames: string[];
  formatChoice: ComponentChildren;
  /** Leads to another entry that is still to be sent. */
  nextEntry: ComponentChildren;
  /** What follows on the screen. The bar with the next step comes last, to stay at the bottom. */
  children: ComponentChildren;
}

/** The files, where they go and by when. The next step is in a bar that is always in sight; the others are in the card. */
export function Delivery({ open, files, earlierNames, formatChoice, nextEntry, children }: Props): JSX.Element {
  const { id, isPractice, mailTo, sent } = open.log.value;
  const { card } = open.scored.value;
  const { to, subject, prescribesNames } = card.rules.sending;
  const [address, setAddress] = useState(mailTo ?? (to.by === 'mail' ? to.address : ''));
  const delivery = useDelivery(open, files, earlierNames);
  const { step, progress, isFileOutdated, sharesLogs, problem } = delivery;
  const isLate = useNow() >= (card.rules.session.deadline ?? Infinity);
  const names = files.map(({ name }) => name);
  const style = (own: Step) => (own === step ? 'button primary' : 'button');
  const changeAddress = (typed: string) => {
    setAddress(typed);
    void open.change({ mailTo: typed.trim() || undefined });
  };

  const actions: Record<Step, ComponentChildren> = {
    share: sharesLogs && (
      <button type="button" class={style('share')} onClick={() => delivery.share(files)}>
        <Icon name="share" />
        {t('send.share')}
      </button>
    ),
    save: (
      <button type="button" class={style('save')} onClick={delivery.save}>
        <Icon name="save" />
        {t('send.save')}
      </button>
    ),
    'pass-on':
      to.by === 'upload' ? (
        <a class={style('pass-on')} href={to.url} target="_blank" rel="noreferrer" onClick={delivery.noteLeft}>
          {t('send.upload', { site: new URL(to.url).hostname })}
        </a>
      ) : (
        // The link must still be there when the browser follows it.
        <a
          class={style('pass-on')}
          href={mailLink(address.trim(), subject, mailText(card))}
          onClick={() => setTimeout(delivery.noteLeft)}
        >
          <Icon name="mail" />
          {t('send.mail', { address: address.trim() || '…' })}
        </a>
      ),
    // Only the operator knows whether a mail has left: no browser tells.
    mark: (
      <button
        type="button"
        class={style('mark')}
        onClick={() => open.change({ sent: sent === 'yes' ? undefined : 'yes' })}
      >
        <Icon name={sent === 'yes' ? 'undo' : 'check'} />
        {t(sent === 'yes' ? 'send.unmark' : isFileOutdated ? 'send.sent-otherwise' : 'send.mark')}
      </button>
    ),
    done: nextEntry || (
      <a class={style('done')} href={`#/log/${id}/summary`}>
        {t('home.summary')}
      </a>
    ),
  };
  const other = (own: Step) => own !== step && actions[own];

  return (
    <>
      <section class="card stack">
        <h2>{t('send.file')}</h2>
        {formatChoice}
        <ul class="file-names mono">
          {files.map(({ name, score }) => (
            <li key={name}>
              {name}
              {files.length > 1 && score !== null && (
                <span class="muted"> · {t('send.file-score', { score: formatNumber(score) })}</span>
              )}
            </li>
          ))}
        </ul>
        {progress?.mayBeNumbered && prescribesNames && <p class="muted">{t('send.without-number')}</p>}
        {names.length > 1 && <p class="muted">{t('send.several-files', { count: names.length })}</p>}
        {isPractice ? (
          <p class="notice warning">{t('send.practice')}</p>
        ) : (
          <>
            {to.by === 'mail' && <Address value={address} hasCopyButton={step !== 'share'} onChange={changeAddress} />}
            {to.by === 'mail' && <p class="muted">{t('send.subject', { subject })}</p>}
            {other('share')}
            {other('save')}
            {other('pass-on')}
            {other('mark')}
            {delivery.hasShareSheet && !sharesLogs && (
              <details>
                <summary>{t('send.last-resort')}</summary>
                <div class="stack">
                  <p class="muted">{t('send.txt-hint')}</p>
                  <button
                    type="button"
                    onClick={() => delivery.share(files.map((file) => ({ ...file, name: `${file.name}.txt` })))}
                  >
                    {t('send.share-txt')}
                  </button>
                </div>
              </details>
            )}
          </>
        )}
      </section>
      {children}
      <section class="next-step stack" aria-label={t('send.next')} aria-live="polite">
        <Toast isInline />
        {problem && (
          <p class="notice warning" role="alert">
            {t(`send.${problem}`)}
          </p>
        )}
        {step === 'done' && <p class="notice good">{t('send.state-yes')}</p>}
        {!progress && sent === 'outdated' && (
          <p class="notice warning">{t(isLate ? 'send.outdated-late' : 'send.state-outdated')}</p>
        )}
        {isFileOutdated && !sent && <p class="notice warning">{t('send.file-outdated')}</p>}
        {step === 'save' && delivery.isNameUsed && !hasSavePicker() && !isPractice && (
          <p class="notice warning">{t('send.name-used')}</p>
        )}
        {/* The share sheet has no field for the recipient. */}
        {step === 'share' && address && (
          <div class="row">
            <span class="grow">{t('send.share-to', { address })}</span>
            <CopyButton address={address} />
          </div>
        )}
        {/* It stays after the mail was opened, because that is when the operator comes back to look. */}
        {progress && !progress.wasShared && step !== 'done' && !isPractice && (
          <WhichFile progress={progress} wanted={prescribesNames ? names : []} isUpload={to.by === 'upload'} />
        )}
        {step === 'mark' && <p class="muted">{t('send.state-no')}</p>}
        {actions[step]}
      </section>
    </>
  );
}
