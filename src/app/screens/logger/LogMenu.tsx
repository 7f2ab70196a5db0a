import type { JSX } from 'preact';
import { readLine, switchBand } from '../../../qso-input/line';
import { bandLabel } from '../../../radio/band';
import type { Dial } from '../../../radio/qso';
import { Toggle } from '../../components/Choice';
import { Dialog } from '../../components/Dialog';
import { OtherEntries, useOfferedSeries } from '../../components/OtherEntries';
import type { LogScreenProps } from '../../components/Screen';
import { LinkList } from '../../components/Screen';
import { ThemeChoice } from '../../components/ThemeChoice';
import { entryLabel } from '../../shell/format';
import { t } from '../../shell/language';
import type { Panel } from './panel';

export function LogMenu({
  open,
  onClose,
  onPanel,
}: LogScreenProps & { onClose(): void; onPanel(panel: Panel): void }): JSX.Element | null {
  const log = `/log/${open.log.value.id}`;
  const offered = useOfferedSeries(open);
  if (!offered) return null;
  return (
    <Dialog title={entryLabel(open.scored.value.card.rules)} onClose={onClose}>
      <div class="columns">
        <button type="button" onClick={() => onPanel({ kind: 'list' })}>
          {t('logger.all-qsos')}
        </button>
        <button type="button" onClick={() => onPanel({ kind: 'paste', text: '' })}>
          {t('paste.title')}
        </button>
      </div>
      <ThemeChoice />
      <LinkList
        links={[
          ['/', 'home', t('app.home')],
          [`${log}/setup`, 'gps', t('setup.title')],
          [`${log}/history`, 'undo', t('logger.history')],
          [`${log}/merge`, 'plus', t('logger.merge')],
          [`${log}/print`, 'print', t('logger.print')],
          [`${log}/paper`, 'file', t('home.paper')],
          [`/radio?back=${log}`, 'radio', t('radio.title')],
          [`/settings?back=${log}`, 'settings', t('settings.title')],
          [`/guide?back=${log}`, 'help', t('guide.title')],
        ]}
      />
      {offered.length > 0 && (
        <section>
          <h3>{t('entries.also')}</h3>
          <OtherEntries open={open} offered={offered} />
        </section>
      )}
      <Toggle
        label={t('logger.local-time')}
        checked={open.log.value.typesLocalTime}
        onChange={(isOn) => open.change({ typesLocalTime: isOn || undefined })}
      />
    </Dialog>
  );
}

export function LeaveDialog({ onClose }: { onClose(): void }): JSX.Element {
  return (
    <Dialog title={t('logger.leave')} onClose={onClose}>
      <div class="columns">
        <a class="button" href="#/">
          {t('app.home')}
        </a>
        <button type="button" class="primary" onClick={onClose}>
          {t('home.continue')}
        </button>
      </div>
    </Dialog>
  );
}

export function BandModeDialog({ open, onClose }: LogScreenProps & { onClose(): void }): JSX.Element {
  const { rules } = open.scored.value.card;
  const { dial } = readLine('', { rules, dial: open.log.value.dial, now: Date.now() });
  const choice = (text: string, isChosen: boolean, next: Dial) => (
    <button key={text} type="button" aria-pressed={isChosen} onClick={() => open.change({ dial: next }).then(onClose)}>
      {text}
    </button>
  );
  return (
    <Dialog title={t('dial.title')} onClose={onClose}>
      {rules.bands.length > 1 && (
        <fieldset class="choices">
          <legend>{t('qso.band')}</legend>
          {rules.bands.map((band) => choice(bandLabel(band), band === dial.band, switchBand(dial, band)))}
        </fieldset>
      )}
      <fieldset class="choices">
        <legend>{t('qso.mode')}</legend>
        {rules.modes.map((mode) => choice(mode, mode === dial.mode, { ...dial, mode }))}
      </fieldset>
      {rules.asks.includes('transmitter') && (
        <div class="columns">
          {choice(t('qso.running-station'), dial.transmitter !== 1, { ...dial, transmitter: 0 })}
          {choice(t('qso.multiplier-station'), dial.transmitter === 1, { ...dial, transmitter: 1 })}
        </div>
      )}
      <p class="muted">{t(rules.session.slots.length > 0 ? 'dial.follows-clock' : 'dial.hint')}</p>
    </Dialog>
  );
}
