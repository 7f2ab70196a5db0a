import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { baseCall } from '../../../radio/call-sign';
import { MATCHES, type Match } from '../../../results/cross-check/model';
import { type LogLine, needsAttention, type ReportedQso } from '../../../results/entrant-report';
import { changeSettings, settings } from '../../../store/settings';
import { Choice, Toggle } from '../../components/Choice';
import { formatNumber } from '../../shell/format';
import { describe, t } from '../../shell/language';
import type { EntrantDetails } from '../../workers/results-service';
import { decide, reload } from './state';

const PAGE = 100;

interface Props {
  details: EntrantDetails;
}

function LogLineView({ side: { call, line, text, sent } }: { side: LogLine }): JSX.Element {
  return (
    <p class="manager-line">
      <span class="muted">
        {[call, line && t('app.line', { line }), t('report.sent', { sent })].filter(Boolean).join(' · ')}
      </span>{' '}
      <span class="mono">{text}</span>
    </p>
  );
}

function ClubMark({ call }: { call: string }): JSX.Element {
  const { clubCalls } = settings.value;
  const others = clubCalls.filter((club) => club !== baseCall(call));
  const mark = (isClub: boolean) =>
    changeSettings({ clubCalls: isClub ? [...others, baseCall(call)] : others }).then(reload);
  return <Toggle label={t('manager.club')} checked={others.length < clubCalls.length} onChange={mark} />;
}

function QsoResult({ qso, details }: Props & { qso: ReportedQso }): JSX.Element {
  const { key, clock, call, status, points, cost, match, overruled, findings, ours, theirs } = qso;
  const overrule = (chosen: Match) =>
    decide(details.decisionsId, ({ verdicts }) => {
      const { [key]: _, ...others } = verdicts ?? {};
      return { verdicts: chosen === (overruled ?? match) ? others : { ...others, [key]: chosen } };
    });
  return (
    <li>
      <div class="manager-details">
        <p>
          <strong>
            {clock} {call}
          </strong>{' '}
          {status === 'ok' && <span class="badge good">+ {formatNumber(points)}</span>}
          {status !== 'ok' && (
            <span class="badge error">{cost > 0 ? t('app.costs', { points: formatNumber(cost) }) : 0}</span>
          )}
        </p>
        {status === 'dupe' && <p>{t('report.dupe')}</p>}
        {findings.map((finding) => (
          <p key={finding.code}>{describe(finding)}</p>
        ))}
        <LogLineView side={ours} />
        {theirs && <LogLineView side={theirs} />}
      </div>
      <div class="manager-status">
        {match && (
          <Choice
            label={t('manager.qso-status')}
            value={match}
            options={MATCHES.map((option) => [option, t(`match.${option}`)])}
            onChange={overrule}
          />
        )}
        {overruled && <p class="muted">{t('manager.overruled', { match: t(`match.${overruled}`) })}</p>}
        {details.knowsClubs && <ClubMark call={call} />}
      </div>
    </li>
  );
}

/** An entry's QSOs, each beside the other log's line and with the result that the manager can overrule. */
export function QsoResults({ details }: Props): JSX.Element {
  const [showsAll, setShowsAll] = useState(false);
  const [shown, setShown] = useState(PAGE);
  const qsos = details.report.qsos.filter((qso) => showsAll || needsAttention(qso));
  return (
    <section class="card">
      <div class="row">
        <h2 class="grow">{t('results.qsos')}</h2>
        <Toggle label={t('manager.all-qsos')} checked={showsAll} onChange={setShowsAll} />
      </div>
      {qsos.length === 0 && <p class="muted">{t('manager.nothing-lost')}</p>}
      <ul class="manager-qsos" aria-label={t('results.qsos')}>
        {qsos.slice(0, shown).map((qso) => (
          <QsoResult key={`${qso.key} ${qso.ours.line}`} qso={qso} details={details} />
        ))}
      </ul>
      {qsos.length > shown && (
        <button type="button" onClick={() => setShown(shown + 3 * PAGE)}>
          {t('app.show-more', { count: qsos.length - shown })}
        </button>
      )}
    </section>
  );
}
