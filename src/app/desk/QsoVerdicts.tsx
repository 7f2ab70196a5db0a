import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { baseCall } from '../../radio/call-sign';
import { MATCHES, type Match } from '../../results/cross-check/lines';
import { isWorthALook, type LogLine, type ReportedQso } from '../../results/report';
import { changeSettings, settings } from '../../store/settings';
import { formatNumber } from '../format';
import { describe, t } from '../language';
import { Choice, Toggle } from '../widgets/Field';
import type { Dossier } from './clerk';
import { decide, reload } from './state';

const PAGE = 100;

interface Props {
  entrantKey: string;
  dossier: Dossier;
}

function Side({ side: { call, line, text, sent } }: { side: LogLine }): JSX.Element {
  return (
    <p class="desk-line">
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
  return <Toggle label={t('desk.club')} checked={others.length < clubCalls.length} onChange={mark} />;
}

function QsoVerdict({ qso, entrantKey, dossier }: Props & { qso: ReportedQso }): JSX.Element {
  const { key, clock, call, status, points, cost, match, overruled, findings, ours, theirs } = qso;
  const overrule = (chosen: Match) =>
    decide(entrantKey, ({ verdicts }) => {
      const { [key]: _, ...others } = verdicts ?? {};
      return { verdicts: chosen === (overruled ?? match) ? others : { ...others, [key]: chosen } };
    });
  return (
    <li>
      <div class="desk-account">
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
        <Side side={ours} />
        {theirs && <Side side={theirs} />}
      </div>
      <div class="desk-verdict">
        {match && (
          <Choice
            label={t('desk.verdict')}
            value={match}
            options={MATCHES.map((option) => [option, t(`match.${option}`)])}
            onChange={overrule}
          />
        )}
        {overruled && <p class="muted">{t('desk.overruled', { match: t(`match.${overruled}`) })}</p>}
        {dossier.knowsClubs && <ClubMark call={call} />}
      </div>
    </li>
  );
}

/** An entry's QSOs, each beside the other log's line and with the verdict that the manager can overrule. */
export function QsoVerdicts({ entrantKey, dossier }: Props): JSX.Element {
  const [showsAll, setShowsAll] = useState(false);
  const [shown, setShown] = useState(PAGE);
  const qsos = dossier.report.qsos.filter((qso) => showsAll || isWorthALook(qso));
  return (
    <section class="card">
      <div class="row">
        <h2 class="grow">{t('results.qsos')}</h2>
        <Toggle label={t('desk.all-qsos')} checked={showsAll} onChange={setShowsAll} />
      </div>
      {qsos.length === 0 && <p class="muted">{t('desk.nothing-lost')}</p>}
      <ul class="desk-qsos" aria-label={t('results.qsos')}>
        {qsos.slice(0, shown).map((qso) => (
          <QsoVerdict key={`${qso.key} ${qso.ours.line}`} qso={qso} entrantKey={entrantKey} dossier={dossier} />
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
