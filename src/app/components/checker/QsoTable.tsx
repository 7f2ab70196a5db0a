import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { QsoRow } from '../../../checking/qso-row';
import { clockOf, dayOf } from '../../../radio/time';
import { formatNumber } from '../../shell/format';
import { describe, t } from '../../shell/language';
import { useLoaded } from '../hooks';
import { Icon } from '../Icon';

const PAGE = 50;

interface Props {
  count: number;
  /** The page is loaded anew when this changes. */
  source: unknown;
  load(from: number, count: number): Promise<QsoRow[]>;
}

const dayIn = (row: QsoRow): string => (row.time === null ? '' : dayOf(row.time));

function Row({ row, showsDay, showsBand }: { row: QsoRow; showsDay: boolean; showsBand: boolean }): JSX.Element {
  const { time, call, band, mode, exchange, status, points, explanation, fault } = row;
  return (
    <tr>
      <td class="time">
        {time === null ? '?' : clockOf(time)}
        {showsDay && <span class="muted">{dayIn(row)}</span>}
      </td>
      <td>
        <strong class="mono">{call || '?'}</strong> {exchange}
        <span class="muted">
          {[showsBand && band, mode, fault ? describe(fault) : explanation].filter(Boolean).join(' · ')}
        </span>
      </td>
      {status && (
        <td class="points">
          {status === 'ok' ? (
            <strong>{formatNumber(points)}</strong>
          ) : (
            <span class={status === 'dupe' ? 'badge' : 'badge error'}>{t(`check.${status}`)}</span>
          )}
        </td>
      )}
    </tr>
  );
}

export function QsoTable({ count, source, load }: Props): JSX.Element | null {
  const [wanted, setFrom] = useState(0);
  const from = wanted < count ? wanted : 0;
  const rows = useLoaded(() => load(from, PAGE), [source, from]) ?? [];
  if (count === 0) return null;
  const showsDay = new Set(rows.map(dayIn).filter(Boolean)).size > 1 || !rows[0]?.status;
  const showsBand = new Set(rows.map(({ band }) => band)).size > 1 || !rows[0]?.status;
  return (
    <section class="card">
      <div class="row">
        <h2 class="grow">{t('app.qsos', { count })}</h2>
        {count > PAGE && (
          <div class="row">
            <button
              type="button"
              class="icon-only"
              aria-label={t('check.previous')}
              disabled={from === 0}
              onClick={() => setFrom(from - PAGE)}
            >
              <Icon name="back" />
            </button>
            <span class="muted">
              {formatNumber(from + 1)}–{formatNumber(Math.min(count, from + PAGE))}
            </span>
            <button
              type="button"
              class="icon-only"
              aria-label={t('check.next')}
              disabled={from + PAGE >= count}
              onClick={() => setFrom(from + PAGE)}
            >
              <Icon name="next" />
            </button>
          </div>
        )}
      </div>
      <table class="check-qsos" aria-label={t('app.qsos', { count })}>
        <thead>
          <tr>
            <th>UTC</th>
            <th>{t('check.station')}</th>
            {rows[0]?.status && <th class="points">{t('check.points')}</th>}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <Row key={index} row={row} showsDay={showsDay} showsBand={showsBand} />
          ))}
        </tbody>
      </table>
    </section>
  );
}
