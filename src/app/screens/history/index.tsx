import type { JSX } from 'preact';
import { isGroup } from '../../../lib/values';
import { exchangeText } from '../../../radio/qso';
import { clockOf } from '../../../radio/time';
import { patchedFields } from '../../../store/changes';
import type { OpenLog } from '../../../store/open-log';
import type { Change, Patch, StoredQso } from '../../../store/records';
import { EmptyState } from '../../components/EmptyState';
import { useLoaded } from '../../components/hooks';
import { Screen } from '../../components/Screen';
import { formatLocalTime, formatStoredValue } from '../../shell/format';
import { t } from '../../shell/language';
import './history.css';

export type Difference = [before: string, after: string];

/** Bookkeeping, which the operator never typed. */
const UNSHOWN = ['isDeleted', 'lastSerials', 'dial', 'place', 'foreign', 'position'];

const SWITCHES = { sendsSerials: 'setup.serials', isClub: 'qso.is-club' } as const;

function shown(field: string, value: unknown): string {
  if (typeof value === 'boolean')
    return value ? `✓ ${field in SWITCHES ? t(SWITCHES[field as keyof typeof SWITCHES]) : ''}` : '';
  return formatStoredValue(field, value);
}

/** The values that a patch changed, looking inside the exchange and the station. */
export function differencesIn(patch: Patch<Record<string, unknown>>): Difference[] {
  return patchedFields(patch).flatMap((field): Difference[] => {
    const [before, after] = [patch.before[field], patch.after[field]];
    if (UNSHOWN.includes(field)) return [];
    if ([before, after].some(isGroup)) return differencesIn({ ...patch, before: Object(before), after: Object(after) });
    return shown(field, before) === shown(field, after) ? [] : [[shown(field, before), shown(field, after)]];
  });
}

const MAX_DIFFERENCES = 4;

function Step({ open, change, qsos }: { open: OpenLog; change: Change; qsos: StoredQso[] }): JSX.Element {
  const only = qsos.length === 1 ? qsos[0] : undefined;
  const what = only?.call ?? t('history.qsos', { count: qsos.length });
  const callOf = (id: string) => qsos.find((qso) => qso.id === id)?.call ?? '';
  const ofQsos = change.kind === 'moved' ? [] : change.qsos.slice(0, MAX_DIFFERENCES);
  const deleted = change.kind === 'restored' ? change.qsos.filter(({ after }) => after.isDeleted) : [];
  const differences = [...(change.log ? [change.log] : []), ...ofQsos]
    .flatMap((patch) => differencesIn(patch).map((values) => ({ values, call: callOf(patch.id) })))
    .slice(0, MAX_DIFFERENCES);
  return (
    <li class="card row history-step">
      <div class="grow">
        <strong>{qsos.length === 0 ? t('history.set-up') : t(`history.${change.kind}`, { what })}</strong>{' '}
        {change.isUndone && <span class="badge">{t('history.undone')}</span>}
        {differences.map(({ values: [before, after], call }, index) => (
          <p key={index} class="mono">
            {!only && call && `${call}: `}
            <del>{before || '–'}</del> → <ins>{after || '–'}</ins>
          </p>
        ))}
        {deleted.map(({ id }) => (
          <p key={id}>{t('history.deleted', { what: callOf(id) })}</p>
        ))}
        {only && differences.length === 0 && (
          <p class="mono">
            {only.time !== null && `${clockOf(only.time)} UTC`} {exchangeText(only.received)}
          </p>
        )}
        <p class="muted">{formatLocalTime(change.madeAt)}</p>
      </div>
      <button type="button" onClick={() => open.setUndone(change, !change.isUndone)}>
        {t(change.isUndone ? 'history.redo' : 'app.undo')}
      </button>
    </li>
  );
}

export default function History({ open }: { open: OpenLog }): JSX.Element {
  const steps = useLoaded(() => open.history(), [open.scored.value]);
  return (
    <Screen title={t('logger.history')} back={`/log/${open.log.value.id}`}>
      {steps?.length === 0 && <EmptyState icon="undo" text={t('history.empty')} />}
      <ol class="stack" aria-label={t('logger.history')}>
        {steps?.map((step) => (
          <Step key={step.change.id} open={open} {...step} />
        ))}
      </ol>
    </Screen>
  );
}
