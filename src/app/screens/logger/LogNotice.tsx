import './log-notice.css';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { isWithin } from '../../../contests/session';
import { isGpsAllowed } from '../../../device/gps-permission';
import { HOUR, type Instant } from '../../../radio/time';
import { readLocal, writeLocal } from '../../../store/local';
import type { OpenLog } from '../../../store/open-log';
import { useLoaded, useOptional } from '../../components/hooks';
import { Icon } from '../../components/Icon';
import type { LogScreenProps } from '../../components/Screen';
import { siteQuestionOf } from '../../components/station/form';
import { contestQsosIn, isTonight, openRealLog } from '../../components/station/real-log';
import { startWarnings } from '../../components/station/StartWarnings';
import { t } from '../../shell/language';
import { go } from '../../shell/navigation';
import { moveDraft } from './typed-line';

/** Later the operator is typing up paper, and needs the room. */
const SUMMARY_PERIOD = 3 * HOUR;

async function startRealLog(open: OpenLog): Promise<void> {
  const practice = open.log.value;
  const id = await openRealLog(practice, practice.id);
  moveDraft(practice.id, id);
  go(`/log/${id}`, { replace: true });
}

/** Above the QSOs: what the operator should settle about the log itself. */
export function LogNotice({ open, now }: LogScreenProps & { now: Instant }): JSX.Element | null {
  const { id, isPractice, sent } = open.log.value;
  const { card } = open.scored.value;
  const { session, stationFields } = card.rules;
  const hasBegun = isWithin(session, now);
  const checksSite = !isPractice && isTonight(session, now) && stationFields.includes('locator');
  const usesGps = useLoaded(async () => checksSite && isGpsAllowed(), [checksSite]);
  const siteCheck = useOptional(Boolean(usesGps), () => import('../../components/station/SiteOffer'));
  const siteChange = useOptional(
    Boolean(siteQuestionOf(open.log.value)),
    () => import('../../components/station/SiteChange'),
  );
  if (isPractice) {
    const holdsContest = now >= session.endsAt && contestQsosIn(open, session).length > 0;
    return hasBegun || holdsContest ? (
      <div class="log-notice" role="alert">
        <span>{t(hasBegun ? 'notice.has-begun' : 'notice.was-practice')}</span>
        <button type="button" class="primary" onClick={() => startRealLog(open)}>
          {t('notice.real-log')}
        </button>
      </div>
    ) : null;
  }
  const hasJustEnded =
    !session.isOpenEnded &&
    now >= session.endsAt &&
    now < session.endsAt + SUMMARY_PERIOD &&
    card.scoredQsos.length > 0 &&
    sent !== 'yes';
  return (
    <>
      {/* The operator may have set the log up on the way, so the site is checked again at the start. */}
      {siteCheck && <siteCheck.SiteOffer key={hasBegun} open={open} />}
      {siteChange && <siteChange.OpenSiteQuestion open={open} style="log-notice" />}
      <StationNotice open={open} />
      {hasJustEnded && (
        <div class="log-notice">
          <span>{t('notice.ended')}</span>
          <a class="button primary" href={`#/log/${id}/send`}>
            {t('notice.send')}
          </a>
          <a class="button" href={`#/log/${id}/summary`}>
            {t('home.summary')}
          </a>
        </div>
      )}
    </>
  );
}

/** The first thing that is wrong with the own station. It can be put away, because a station may have no DOK. */
function StationNotice({ open }: LogScreenProps): JSX.Element | null {
  const { id } = open.log.value;
  const { rules, review, scoredQsos } = open.scored.value.card;
  const [closed, setClosed] = useState(() => readLocal<string[]>(`closed-notices.${id}`) ?? []);
  const text = startWarnings(rules, review).find((warning) => !closed.includes(warning));
  // These cost no QSO, so they give their room to the first one. Send names them again.
  const isMinor = text === t('station.no-power', { power: 'HP' }) || text === t('finding.my-dok-missing');
  if (!text || (isMinor && scoredQsos.length > 0)) return null;
  const close = () => {
    setClosed([...closed, text]);
    writeLocal(`closed-notices.${id}`, [...closed, text]);
  };
  return (
    <div class={isMinor ? 'log-notice one-line minor' : 'log-notice one-line'}>
      <a href={`#/log/${id}/setup`}>{text}</a>
      <button type="button" class="quiet icon-only" aria-label={t('notice.hide')} onClick={close}>
        <Icon name="close" />
      </button>
    </div>
  );
}
