import type { JSX } from 'preact';
import { type Comparison, compareWithBest, longestQso, qsosInLastHour } from '../../../planning/pace';
import type { Instant } from '../../../radio/time';
import type { Scorecard } from '../../../scoring/scorecard';
import { formatDay, formatDuration, formatNumber } from '../../shell/format';
import { t } from '../../shell/language';

interface Props {
  card: Scorecard;
  others: Scorecard[];
  now: Instant;
}

type Figure = [name: string, value: string];

function clockFigure({ rules: { entry, session } }: Scorecard, now: Instant): Figure {
  if (entry.isPractice || now >= session.endsAt) return [t('targets.time-left'), '–'];
  if (now < session.startsAt) return [t('targets.starts-in'), formatDuration(session.startsAt - now)];
  return [t('targets.time-left'), formatDuration(session.endsAt - now)];
}

function ComparisonBars({ score, best, scoreThen }: Comparison & { score: number }): JSX.Element {
  const lead = score - scoreThen;
  const bar = (points: number, kind: string) => (
    <div class="comparison-track">
      <div class={kind} style={{ width: `${(100 * points) / Math.max(score, best.score)}%` }} />
    </div>
  );
  return (
    <div class="comparison">
      <strong>{t(lead < 0 ? 'targets.behind' : 'targets.ahead', { points: formatNumber(Math.abs(lead)) })}</strong>
      {bar(score, 'tonight')}
      {bar(scoreThen, 'then')}
      <p class="muted">
        {t('targets.best-night', {
          day: formatDay(best.rules.entry.day),
          early: formatNumber(scoreThen),
          final: formatNumber(best.score),
        })}
      </p>
    </div>
  );
}

export function Pace({ card, others, now }: Props): JSX.Element {
  const longest = longestQso(card);
  const comparison = compareWithBest(card, others, now);
  const figures: Figure[] = [
    [t('score.title'), formatNumber(card.score)],
    clockFigure(card, now),
    [t('targets.rate'), t('app.qsos', { count: qsosInLastHour(card, now) })],
  ];
  if (longest) figures.push([`${t('targets.longest')} ${longest.qso.call}`, `${formatNumber(longest.km ?? 0)} km`]);
  return (
    <section class="card stack" aria-label={t('targets.pace')}>
      <dl class="pace">
        {figures.map(([name, value]) => (
          <div key={name}>
            <dt class="muted">{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      {comparison && <ComparisonBars {...comparison} score={card.score} />}
    </section>
  );
}
