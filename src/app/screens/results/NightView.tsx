import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { AttentionItem } from '../../../results/attention/item';
import { figureLines } from '../../../results/publish/tables';
import { monthOf } from '../../../results/season';
import type { SessionFigures } from '../../../results/session-figures';
import { LocatorMap } from '../../components/map/LocatorMap';
import { formatDay, formatNumber } from '../../shell/format';
import { t, translator } from '../../shell/language';
import { resultsService } from '../../workers/client';
import { type EntrantRow, type NightOverview, rowsOf } from '../../workers/results-overview';
import { AttentionList } from './AttentionList';
import { Publish, saveReports, saveResults } from './Publish';
import { removeFiles } from './state';
import { TableCard } from './Tables';

interface Props {
  night: NightOverview;
  /** Whether its month has other sessions. */
  sharesMonth: boolean;
  attention: AttentionItem[];
  onChoose(entrantKey: string): void;
}

function NightMap({ figures: { stations, longest } }: { figures: SessionFigures }): JSX.Element | null {
  const marks = useMemo(
    () => ({
      points: stations.flatMap(({ call, locator }) => (locator ? { locator, label: call } : [])),
      paths: longest ? [{ from: longest.from.locator ?? '', to: longest.to.locator ?? '', isStrong: true }] : [],
    }),
    [stations, longest],
  );
  return marks.points.length > 0 ? <LocatorMap {...marks} /> : null;
}

function Entrants({ title, rows, onChoose }: { title: string; rows: EntrantRow[] } & Pick<Props, 'onChoose'>) {
  const hasPlaces = rows.some(({ place }) => place !== undefined);
  return (
    <TableCard title={title}>
      <thead>
        <tr>
          {hasPlaces && <th class="number">{t('results.place')}</th>}
          <th>{t('results.call')}</th>
          <th class="number roomy-only">{t('results.qsos')}</th>
          <th class="number">{t('manager.lost')}</th>
          <th class="number roomy-only">{t('report.claimed')}</th>
          <th class="number">{t('results.score')}</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ key, place, call, standing, qsos, lost, claimed, score, hasLateFile, isDecided }) => (
          <tr key={key}>
            {hasPlaces && <td class="number">{place}</td>}
            <td class="manager-call">
              <button type="button" class="quiet" onClick={() => onChoose(key)}>
                {call}
              </button>
              {standing !== 'ranked' && <span class="badge warning">{t(`standing.${standing}`)}</span>}
              {hasLateFile && standing !== 'late' && <span class="badge warning">{t('manager.late')}</span>}
              {isDecided && <span class="badge">{t('manager.decided')}</span>}
            </td>
            <td class="number roomy-only">{qsos}</td>
            <td class="number">{lost > 0 && <span class="badge error">{lost}</span>}</td>
            <td class="number roomy-only muted">{claimed !== undefined && formatNumber(claimed)}</td>
            <td class="number">{formatNumber(score)}</td>
          </tr>
        ))}
      </tbody>
    </TableCard>
  );
}

export function NightView({ night, sharesMonth, attention, onChoose }: Props): JSX.Element {
  const { key, day, figures, classes, unranked } = night;
  const entrantKeys = rowsOf(night).map((row) => row.key);
  return (
    <>
      <section class="card stack">
        <h2>
          {figures.contest}, {formatDay(day)}
        </h2>
        <div>
          {figureLines(figures, translator.value).map((line) => (
            <p key={line}>{line}</p>
          ))}
        </div>
        <Publish scope={key} attention={attention}>
          {sharesMonth && (
            <button type="button" onClick={() => saveResults(monthOf(night), 'html')}>
              {t('manager.save-month')}
            </button>
          )}
          <button type="button" onClick={() => saveReports(key, entrantKeys)}>
            {t('manager.save-reports')}
          </button>
        </Publish>
      </section>
      <AttentionList items={attention} />
      {unranked.length > 0 && <Entrants title={t('manager.unranked')} rows={unranked} onChoose={onChoose} />}
      {classes.map(({ name, rows }) => (
        <Entrants key={name} title={name} rows={rows} onChoose={onChoose} />
      ))}
      <NightMap figures={figures} />
      <div class="row">
        <button
          type="button"
          class="danger"
          onClick={() => resultsService().idsOfEntrants(entrantKeys).then(removeFiles)}
        >
          {t('manager.remove-night')}
        </button>
      </div>
    </>
  );
}
