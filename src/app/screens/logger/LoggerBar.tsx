import type { JSX } from 'preact';
import { clockOf, type Instant } from '../../../radio/time';
import { Icon } from '../../components/Icon';
import type { LogScreenProps } from '../../components/Screen';
import { entryLabel, localClock } from '../../shell/format';
import { t } from '../../shell/language';
import { go } from '../../shell/navigation';
import type { Panel } from './panel';

interface Props extends LogScreenProps {
  now: Instant;
  onPanel(panel: Panel): void;
}

export function LoggerBar({ open, now, onPanel }: Props): JSX.Element {
  const { id, station } = open.log.value;
  const { card } = open.scored.value;
  return (
    <header class="logger-bar">
      <button
        type="button"
        class="quiet icon-only"
        aria-label={t('app.menu')}
        onClick={() => onPanel({ kind: 'menu' })}
      >
        <Icon name="menu" />
      </button>
      <p class="logger-clock">
        <strong>{clockOf(now)} UTC</strong>
        <small>{t('logger.local', { time: localClock(now) })}</small>
      </p>
      <h1>
        {station.call} · {entryLabel(card.rules)}
      </h1>
      <div class="logger-score">
        <output aria-label={t('score.title')}>{card.score}</output>
        <small>{t('app.qsos', { count: card.scoredQsos.length })}</small>
        <button
          type="button"
          class="quiet"
          aria-label={t('score.details')}
          onClick={() => onPanel({ kind: 'score' })}
        />
      </div>
      <button
        type="button"
        class="quiet icon-only"
        aria-label={t('logger.help')}
        onClick={() => onPanel({ kind: 'help' })}
      >
        <Icon name="help" />
      </button>
      <a class="button quiet icon-only" href={`#/log/${id}/chase`} aria-label={t('logger.map')}>
        <Icon name="map" />
        <span class="roomy">{t('logger.map')}</span>
      </a>
      <button type="button" class="quiet icon-only" aria-label={t('send.title')} onClick={() => go(`/log/${id}/send`)}>
        <Icon name="send" />
        <span class="roomy">{t('send.title')}</span>
      </button>
    </header>
  );
}
