import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import type { Station } from '../../../radio/log';
import type { OpenLog } from '../../../store/open-log';
import type { StoredLog, Undo } from '../../../store/records';
import { settings } from '../../../store/settings';
import { t } from '../../shell/language';
import { isOtherSite, normaliseStation, rememberStation, siteOf } from './form';

/** Whether a new locator can mean two things for the QSOs that are already logged. */
export const mayHaveMoved = (open: OpenLog, locator: string | undefined): boolean =>
  open.qsos().length > 0 && isOtherSite(open.log.value.station.locator, locator);

/** Changes a log's details. Home follows a change of site, so that it does not offer to take it back. */
export async function changeDetails(
  open: OpenLog,
  part: Partial<StoredLog> & { station: Station },
  hasMoved: boolean,
): Promise<Undo> {
  const { station: old } = open.log.value;
  const { session } = open.scored.value.card.rules;
  const remembered = normaliseStation(settings.value.station);
  const isHomeSame =
    Date.now() < session.endsAt && remembered.locator === old.locator && remembered.canton === old.canton;
  const follows = isHomeSame && (part.station.locator !== old.locator || part.station.canton !== old.canton);
  const undo = await (hasMoved ? open.move(part) : open.change(part));
  if (follows) rememberStation(siteOf(part.station));
  return () => {
    if (follows) rememberStation(siteOf(remembered));
    return undo();
  };
}

interface Props {
  /** The locator that the log has so far. */
  locator: string | undefined;
  onAnswer(hasMoved: boolean): void;
}

const answersFor = (locator = ''): [hasMoved: boolean, text: string][] => [
  [false, t('site.wrong')],
  [true, t('site.moved', { locator })],
];

/** The question for a form, which is saved later. */
export function SiteChangeChoice({ locator, hasMoved, onAnswer }: Props & { hasMoved: boolean }): JSX.Element {
  const name = useId();
  return (
    <fieldset class="notice warning" aria-label={t('site.question')}>
      <strong>{t('site.question')}</strong>
      {answersFor(locator).map(([answer, text]) => (
        <label key={text} class="toggle">
          <input type="radio" name={name} checked={answer === hasMoved} onChange={() => onAnswer(answer)} />
          {text}
        </label>
      ))}
    </fieldset>
  );
}

/** The question where the answer takes effect at once. */
export function SiteChangeButtons({ locator, onAnswer }: Props): JSX.Element {
  return (
    <>
      <span>{t('site.question')}</span>
      {answersFor(locator).map(([answer, text]) => (
        <button key={text} type="button" onClick={() => onAnswer(answer)}>
          {text}
        </button>
      ))}
    </>
  );
}
