// A new locator in a log with QSOs: a typing error, or a move. Whoever loads this loads all texts with it.
import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import type { Station } from '../../../radio/log';
import { madeFrom, type OpenLog } from '../../../store/open-log';
import type { StoredLog, StoredQso, Undo } from '../../../store/records';
import { settings } from '../../../store/settings';
import { t } from '../../shell/language';
import type { LogScreenProps } from '../Screen';
import { toast } from '../Toast';
import { isOtherSite, keepSiteQuestion, normaliseStation, rememberStation, siteOf, siteQuestionOf } from './form';

/** Those that follow the log's locator, which the QSOs from before a move do not. */
const qsosFromHere = (open: OpenLog): StoredQso[] => open.qsos().filter(({ sent }) => !sent.locator);

/** Whether a new locator can mean two things for the QSOs that are already logged. */
export const mayHaveMoved = (open: OpenLog, locator: string | undefined): boolean =>
  qsosFromHere(open).length > 0 && isOtherSite(open.log.value.station.locator, locator);

export interface DetailsChange {
  /** What it did to the QSOs. */
  text: string;
  undo: Undo;
}

/**
 * Changes a log's details. Home follows a change of site, so that it does not offer to take it back.
 * Without `hasMoved` a new locator holds for all QSOs, and the question stays open.
 */
export async function changeDetails(
  open: OpenLog,
  part: Partial<StoredLog> & { station: Station },
  hasMoved: boolean | undefined,
): Promise<DetailsChange> {
  const { id, station: old } = open.log.value;
  const { locator = '', canton } = part.station;
  const { session } = open.scored.value.card.rules;
  const remembered = normaliseStation(settings.value.station);
  const isHomeSame =
    Date.now() < session.endsAt && remembered.locator === old.locator && remembered.canton === old.canton;
  const follows = isHomeSame && (locator !== old.locator || canton !== old.canton);
  const isNewSite = mayHaveMoved(open, locator);
  const qsoIds = qsosFromHere(open).map((qso) => qso.id);
  if (isNewSite) keepSiteQuestion(id, hasMoved === undefined ? { old, locator, qsoIds } : undefined);
  const undo = await (isNewSite && hasMoved ? open.move(part) : open.change(part));
  if (follows) rememberStation(siteOf(part.station));
  const count = qsoIds.length;
  const outcome = hasMoved
    ? t('site.kept', { count, locator: old.locator ?? '' })
    : t('site.corrected', { count, locator });
  return {
    text: isNewSite ? outcome : t('setup.saved'),
    undo() {
      if (follows) rememberStation(siteOf(remembered));
      return undo();
    },
  };
}

interface Props extends LogScreenProps {
  /** The locator that the QSOs had so far. */
  locator: string | undefined;
  onAnswer(hasMoved: boolean): void;
}

function answersFor(open: OpenLog, locator = ''): [hasMoved: boolean, text: string][] {
  const hasMovedBefore = open.qsos().some(({ sent }) => sent.locator);
  return [
    [false, hasMovedBefore ? t('site.wrong-here', { locator }) : t('site.wrong')],
    [true, t('site.moved', { locator })],
  ];
}

/** A log without a contest's hours, such as one for SOTA, may have any number of sites. */
const expectsOneSite = (open: OpenLog): boolean => !open.scored.value.card.rules.session.isOpenEnded;

/** The question for a form, which is saved later. */
export function SiteChangeChoice({ open, locator, hasMoved, onAnswer }: Props & { hasMoved?: boolean }): JSX.Element {
  const name = useId();
  return (
    <fieldset class="notice warning" aria-label={t('site.question')}>
      <strong>{t('site.question')}</strong>
      {answersFor(open, locator).map(([answer, text]) => (
        <label key={text} class="toggle">
          <input type="radio" name={name} checked={answer === hasMoved} onChange={() => onAnswer(answer)} />
          {text}
        </label>
      ))}
      {hasMoved && expectsOneSite(open) && <p role="alert">{t('site.one-site')}</p>}
    </fieldset>
  );
}

/** The question where the answer takes effect at once. */
export function SiteChangeButtons({ open, locator, onAnswer }: Props): JSX.Element {
  return (
    <>
      <span>
        {t('site.question')} {expectsOneSite(open) && t('site.may-be-forbidden')}
      </span>
      {answersFor(open, locator).map(([answer, text]) => (
        <button key={text} type="button" onClick={() => onAnswer(answer)}>
          {text}
        </button>
      ))}
    </>
  );
}

/** Asks again where the form was saved without an answer. */
export function OpenSiteQuestion({ open, style }: LogScreenProps & { style: string }): JSX.Element | null {
  const question = siteQuestionOf(open.log.value);
  if (!question) return null;
  const { old, qsoIds } = question;
  const keep = (next: typeof question | undefined) => keepSiteQuestion(open.log.value.id, next);
  const answer = async (hasMoved: boolean) => {
    keep(undefined);
    if (!hasMoved) return;
    const earlier = open.qsos().filter(({ id }) => qsoIds.includes(id));
    const undo = await open.edit(...earlier.map((qso) => madeFrom(old, qso)));
    toast(t('site.kept', { count: earlier.length, locator: old.locator ?? '' }), () =>
      undo().then(() => keep(question)),
    );
  };
  return (
    <div class={style} role="alert">
      <span>
        {old.locator} → {question.locator}: {t('site.question')}
      </span>
      {/* One row, which leaves the keypad its room. */}
      <div class="row">
        <button type="button" onClick={() => answer(false)}>
          {t('site.wrong-short')}
        </button>
        <button type="button" onClick={() => answer(true)}>
          {t('site.moved-short')}
        </button>
      </div>
    </div>
  );
}
