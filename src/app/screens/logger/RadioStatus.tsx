// The logger's side of the radio link. It is loaded only where a radio has been connected.
import './radio-status.css';
import { batch, computed, effect, untracked } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { followedDial, formatMhz, type OnAir, onAir } from '../../../cat/tuning';
import { isLongOver, readLine } from '../../../qso-input/line';
import type { Band } from '../../../radio/band';
import type { Dial } from '../../../radio/qso';
import type { Instant } from '../../../radio/time';
import type { OpenLog } from '../../../store/open-log';
import { thisMinute } from '../../components/hooks';
import { Icon } from '../../components/Icon';
import { connect, type LinkState, needsTap, offsets, route, state, watchRadio } from '../../components/radio/link';
import { problemText, radioText } from '../../components/radio/texts';
import type { LogScreenProps } from '../../components/Screen';
import { t } from '../../shell/language';
import type { TypedLine } from './typed-line';

const rulesOf = (open: OpenLog) => open.scored.value.card.rules;

const dialOf = (open: OpenLog): Dial =>
  open.log.value.dial ?? readLine('', { rules: rulesOf(open), dial: undefined, now: thisMinute() }).dial;

const onAirIn = (open: OpenLog, link: LinkState, band: Band): OnAir | undefined =>
  link.status === 'linked' ? onAir(link.reading.hz, band, rulesOf(open).bands, offsets.value) : undefined;

/** Keeps the log's band and mode with the radio, and gives the QSO line the frequency, until the returned function is called. */
function followRadio(open: OpenLog, typed: TypedLine): () => void {
  const follow = (dial: Dial): Dial => {
    const link = state.peek();
    return link.status === 'linked' ? followedDial(dial, link.reading, rulesOf(open).bands, offsets.peek()) : dial;
  };
  const frequencyOn = (band: Band): number | undefined => {
    const link = state.value;
    const found = onAirIn(open, link, band);
    return link.status === 'linked' && link.isCurrent && found?.band === band ? found.hz / 1000 : undefined;
  };
  // The dial moves only when this changes, so a band or mode that the operator chose stays until then or the next QSO.
  const bandAndMode = computed(() => {
    const link = state.value;
    const band = onAirIn(open, link, dialOf(open).band)?.band;
    return link.status === 'linked' && (band ? `${band} ${link.reading.mode}` : 'parked');
  });
  const stopFollowing = effect(() => {
    const isLinked = bandAndMode.value !== false;
    const isParked = bandAndMode.value === 'parked';
    untracked(() => {
      typed.radio.value = isLinked ? { isParked, follow, frequencyOn } : undefined;
      if (isLinked && !isParked) void open.change({ dial: follow(dialOf(open)) });
    });
  });
  const stopWatching = watchRadio();
  return () =>
    batch(() => {
      stopFollowing();
      stopWatching();
      typed.radio.value = undefined;
    });
}

interface Props extends LogScreenProps {
  now: Instant;
}

const radioScreen = (open: OpenLog): string => `#/radio?back=/log/${open.log.value.id}`;

/** A log that is typed up from paper has nothing to do with where the radio is now. */
const isLive = ({ open, now }: Props): boolean =>
  !isLongOver(rulesOf(open), now, open.scored.value.card.scoredQsos.at(-1)?.qso);

/** In the status strip: what the radio shows. */
export function RadioBadge(props: Props & { typed: TypedLine }): JSX.Element | null {
  const { open, typed } = props;
  const isWanted = isLive(props);
  useEffect(() => (isWanted ? followRadio(open, typed) : undefined), [isWanted, open, typed]);
  const link = state.value;
  if (!isWanted || link.status === 'off') return null;
  const badge = (style: string, text: string) => (
    <a class={`badge radio-badge ${style}`} href={radioScreen(open)}>
      <Icon name="radio" />
      <span class="visually-hidden">{t('radio.title')}: </span>
      {text}
    </a>
  );
  if (link.status !== 'linked')
    return link.status === 'failed'
      ? badge('error', radioText('radio.not-linked'))
      : badge('', radioText('radio.connecting'));
  const { hz, mode } = link.reading;
  const found = onAirIn(open, link, dialOf(open).band);
  if (!found) return badge('warning', radioText('radio.other-band', { mhz: formatMhz(hz) }));
  return badge(link.isCurrent ? 'good' : '', `${formatMhz(found.hz)} ${mode ?? '?'}`);
}

/** Above the QSOs: what is wrong with the link. It can be put away until the link has worked again. */
export function RadioNotice(props: Props): JSX.Element | null {
  const link = state.value;
  const via = route.value?.via;
  const [isClosed, setClosed] = useState(false);
  useEffect(() => setClosed(false), [link.status === 'linked']);
  if (link.status !== 'failed' || !via || isClosed || !isLive(props)) return null;
  return (
    <div class="log-notice one-line" role="alert">
      <a href={radioScreen(props.open)}>
        {problemText(link.problem)} {radioText('radio.by-hand')}
      </a>
      {needsTap(link) && (
        <button type="button" onClick={() => connect(via)}>
          {radioText('radio.connect')}
        </button>
      )}
      <button type="button" class="quiet icon-only" aria-label={t('notice.hide')} onClick={() => setClosed(true)}>
        <Icon name="close" />
      </button>
    </div>
  );
}
