import './summary.css';
import type { JSX } from 'preact';
import { seriesById } from '../../../contests';
import { canShareFiles, type OutgoingFile, saveFiles, shareFiles } from '../../../device/files';
import { distinct } from '../../../lib/lists';
import { validScoredQsos } from '../../../planning/pace';
import { type EarlierSessions, summaryOf } from '../../../planning/summary';
import { baseCall } from '../../../radio/call-sign';
import { centreOf, type Position } from '../../../radio/locator';
import { isAtStationSite, myLocator, type Station } from '../../../radio/log';
import type { Qso } from '../../../radio/qso';
import type { Scorecard } from '../../../scoring/scorecard';
import { readScoredLogs } from '../../../store/scored-logs';
import { useLoaded } from '../../components/hooks';
import { Icon } from '../../components/Icon';
import { LocatorMap } from '../../components/map/LocatorMap';
import { type LogScreenProps, Screen } from '../../components/Screen';
import { formatDay, formatNumber } from '../../shell/format';
import { t } from '../../shell/language';
import { drawPicture, type PictureContent } from './picture';

function comparison(score: number, earlier: EarlierSessions | null): string[] {
  if (!earlier) return [t('summary.first')];
  const { place, count, bestScore, lastScore } = earlier;
  const best = formatNumber(bestScore);
  const difference = `${score < lastScore ? '−' : '+'}${formatNumber(Math.abs(score - lastScore))}`;
  return [
    score > bestScore ? t('summary.record', { best }) : t('summary.place', { place, count, best }),
    t('summary.last', { score: formatNumber(lastScore), difference }),
  ];
}

const workedIn = (card: Scorecard): { from: string; to: string; call: string }[] =>
  validScoredQsos(card).map(({ qso }) => ({
    from: myLocator(card.rules.entry.station, qso) ?? '',
    to: qso.received.locator ?? '',
    call: qso.call,
  }));

const siteName = (station: Station, qso: Qso): string | undefined =>
  (isAtStationSite(station, qso) ? station.site : qso.mySite?.site) || myLocator(station, qso);

function contentOf(card: Scorecard, others: Scorecard[]): PictureContent {
  const { series, day, station, isPractice } = card.rules.entry;
  const { bonusNames, longest, earlier } = summaryOf(card, others);
  const counted = validScoredQsos(card).length;
  const [qsos, notCounted] = [t('app.qsos', { count: counted }), card.scoredQsos.length - counted];
  const sites = distinct(card.scoredQsos.map(({ qso }) => siteName(station, qso)));
  const lines = [
    notCounted > 0 ? t('summary.not-counted', { qsos, count: notCounted }) : qsos,
    card.totals.bonus > 0 &&
      t('summary.bonuses', { points: formatNumber(card.totals.bonus), names: bonusNames.join(' ') }),
    card.multiplier !== null && t('summary.multipliers', { count: card.multiplier }),
    longest && t('summary.best', { km: longest.km ?? 0, call: longest.qso.call }),
    ...(isPractice ? [t('sent.practice')] : comparison(card.score, earlier)),
  ];
  return {
    title: [station.call, sites.join(', ') || station.site || station.locator].filter(Boolean).join(' · '),
    subtitle: `${seriesById(series).name} · ${formatDay(day)}`,
    score: `${formatNumber(card.score)} ${t(card.rules.stationsNeeded ? 'summit.stations' : 'summary.points', { count: card.score })}`,
    lines: lines.flatMap((line) => line || []),
    paths: workedIn(card).flatMap(({ from, to }): [Position, Position][] => {
      const [start, end] = [centreOf(from), centreOf(to)];
      return start && end ? [[start, end]] : [];
    }),
  };
}

async function share(picture: OutgoingFile): Promise<void> {
  if (!canShareFiles([picture]) || (await shareFiles([picture])) === 'refused') await saveFiles([picture]);
}

/** The end of a session. The picture is drawn beforehand, because the share sheet opens only right after a tap. */
export default function SummaryScreen({ open }: LogScreenProps): JSX.Element | null {
  const { id, day, station, sent, isPractice } = open.log.value;
  const scored = open.scored.value;
  const content = useLoaded(async () => {
    const others = (await readScoredLogs()).map(({ card }) => card);
    return contentOf(scored.card, others);
  }, [scored]);
  const png = useLoaded(async () => content && drawPicture(content), [content]);
  if (!content) return null;
  const picture = { name: `${baseCall(station.call)} ${day}.png`, content: png ?? '', type: 'image/png' };
  const worked = workedIn(scored.card);
  const isToSend = !isPractice && sent !== 'yes';
  return (
    <Screen title={t('home.summary')}>
      <section class="card stack summary-facts">
        <h2>{content.title}</h2>
        <p class="muted">{content.subtitle}</p>
        <p class="summary-score">{content.score}</p>
        {content.lines.map((line) => (
          <p key={line}>{line}</p>
        ))}
      </section>
      <div class="stack">
        {isToSend && (
          <a class="button primary" href={`#/log/${id}/send`}>
            {t('send.title')}
          </a>
        )}
        <button type="button" class={isToSend ? '' : 'primary'} disabled={!png} onClick={() => share(picture)}>
          <Icon name="share" />
          {t(canShareFiles([picture]) ? 'summary.share' : 'summary.save')}
        </button>
      </div>
      {content.paths.length > 0 && (
        <LocatorMap
          home={station.locator}
          paths={worked}
          points={worked.map(({ to, call }) => ({ locator: to, label: call }))}
        />
      )}
    </Screen>
  );
}
