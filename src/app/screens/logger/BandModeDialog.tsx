import type { JSX } from 'preact';
import { readLine, switchBand } from '../../../qso-input/line';
import { bandLabel } from '../../../radio/band';
import type { Dial } from '../../../radio/qso';
import { Dialog } from '../../components/Dialog';
import type { LogScreenProps } from '../../components/Screen';
import { t } from '../../shell/language';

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
