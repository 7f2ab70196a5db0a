// The logger's side of the radio link. It is loaded only where a radio has been connected.
import './radio-status.css';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { formatMhz, readingText } from '../../../cat/tuning';
import { isLongOver } from '../../../qso-input/line';
import type { Instant } from '../../../radio/time';
import type { OpenLog } from '../../../store/open-log';
import { Icon } from '../../components/Icon';
import { connect, needsTap, route, state } from '../../components/radio/link';
import { problemText, radioText } from '../../components/radio/texts';
import type { LogScreenProps } from '../../components/Screen';
import { t } from '../../shell/language';
import { dialOf, followRadio, onAirIn, rulesOf, tunedAway, watchTuning } from './follow-radio';
import type { TypedLine } from './typed-line';

interface Props extends LogScreenProps {
  now: Instant;
}

const radioScreen = (open: OpenLog): string => `#/radio?back=/log/${open.log.value.id}`;

/** A log that is typed up from paper has nothing to do with where the radio is now. */
const isLive = ({ open, now }: Props): boolean =>
  !isLongOver(rulesOf(open), now, open.scored.value.card.scoredQsos.at(-1)?.qso);

/** Above the QSOs: what the radio shows. */
export function RadioBadge(props: Props & { typed: TypedLine }): JSX.Element | null {
  const { open, typed } = props;
  const isWanted = isLive(props);
  useEffect(() => (isWanted ? followRadio(open, typed) : undefined), [isWanted, open, typed]);
  useEffect(() => (isWanted ? watchTuning(open, typed) : undefined), [isWanted, open, typed]);
  const link = state.value;
  if (!isWanted || link.status === 'off') return null;
  const badge = (style: string, text: string) => (
    <div class="status-strip radio-strip">
      <a class={`badge radio-badge ${style}`} href={radioScreen(open)}>
        <Icon name="radio" />
        <span class="visually-hidden">{t('radio.title')}: </span>
        {text}
      </a>
    </div>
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

/** Next to the line: why this QSO may get another frequency or mode than the one it was made on. */
export function RadioRemark(props: Props & { typed: TypedLine }): JSX.Element | null {
  const { open, typed } = props;
  const earlier = tunedAway.value;
  if (earlier) {
    const mhz = formatMhz(earlier.hz);
    const use = () => {
      const isLogged = open.has(earlier.qsoId);
      if (isLogged) typed.edit(earlier.qsoId);
      typed.type(`${typed.current.peek().text.trimEnd()} ${earlier.mode} ${mhz} `);
      if (isLogged) typed.enter();
    };
    return (
      <div class="notice warning radio-remark" role="alert">
        <span class="grow">{radioText('radio.tuned-away')}</span>
        <button type="button" onClick={use}>
          {radioText('radio.use', { value: `${mhz} ${earlier.mode}` })}
        </button>
      </div>
    );
  }
  const link = state.value;
  if (link.status !== 'linked' || !typed.radio.value?.isParked || !typed.current.value.text) return null;
  return (
    <p class="notice warning radio-remark" role="alert">
      {radioText('radio.outside', { reading: readingText(link.reading) })}
    </p>
  );
}
