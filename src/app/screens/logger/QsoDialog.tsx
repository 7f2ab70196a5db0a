import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { distinct } from '../../../lib/lists';
import { applyForm, changedFields, formOf, type QsoForm, unreadableIn } from '../../../qso-input/qso-form';
import { baseCall } from '../../../radio/call-sign';
import { explainPoints } from '../../../scoring/explain';
import type { OpenLog } from '../../../store/open-log';
import type { StoredQso, Undo } from '../../../store/records';
import { changeSettings, settings } from '../../../store/settings';
import { Toggle } from '../../components/Choice';
import { Dialog } from '../../components/Dialog';
import { FindingList } from '../../components/FindingList';
import { thisMinute } from '../../components/hooks';
import type { LogScreenProps } from '../../components/Screen';
import { toast } from '../../components/Toast';
import { t } from '../../shell/language';
import { QsoFields } from './QsoFields';
import { faultOf } from './QsoList';
import type { TypedLine } from './typed-line';

interface Props extends LogScreenProps {
  typed: TypedLine;
  qsoId: string;
  onClose(): void;
}

export function QsoDialog({ qsoId, ...props }: Props): JSX.Element | null {
  const [qso] = useState(() => props.typed.asLoaded(qsoId));
  return qso ? <QsoEditor {...props} qso={qso} /> : null;
}

/** Every field of a QSO, starting from what the line has changed so far. */
function QsoEditor({ open, typed, qso, onClose }: Omit<Props, 'qsoId'> & { qso: StoredQso }): JSX.Element {
  const { card } = open.scored.value;
  const { day } = open.log.value;
  const [form, setForm] = useState<QsoForm>(() =>
    formOf(typed.read(typed.current.peek(), thisMinute()).qso ?? qso, day),
  );
  const [isClub, setIsClub] = useState(qso.isClub ?? false);
  const [scoredQso] = useState(() => card.scoredQsoFor(qso));

  const finish = (text: string, undo: Undo) => {
    onClose();
    typed.endEdit();
    toast(text, undo);
  };
  const save = async (event: Event) => {
    event.preventDefault();
    if (Object.values(unreadableIn(form)).some(Boolean)) return;
    if (form.locator !== qso.received.locator) await typed.reader.loadCountries();
    // Another tab may have changed the QSO meanwhile, so only the fields that were changed here are saved.
    const latest = typed.reader.qso(qso.id) ?? qso;
    const changes = { ...formOf(latest, day), ...changedFields(formOf(qso, day), form) };
    const edited = applyForm(latest, changes, card.rules, typed.reader.countries.peek()?.countryOf);
    const marksClub = isClub !== Boolean(qso.isClub);
    const undo = await open.edit(marksClub ? { ...edited, isClub: isClub || undefined } : edited);
    if (marksClub) await markClub(open, baseCall(edited.call), isClub);
    finish(t('qso.saved', { call: edited.call }), undo);
  };
  return (
    <Dialog title={t('qso.edit')} onClose={onClose}>
      {scoredQso?.status === 'ok' && <p class="notice good">{explainPoints(scoredQso)}</p>}
      {scoredQso?.status === 'dupe' && <p class="notice error">{faultOf(scoredQso)?.text}</p>}
      {scoredQso && scoredQso.findings.length > 0 && <FindingList findings={scoredQso.findings} />}
      <form class="stack" onSubmit={save}>
        <QsoFields
          qso={qso}
          rules={card.rules}
          form={form}
          onChange={(part) => setForm((before) => ({ ...before, ...part }))}
        />
        {card.rules.asks.includes('isClub') && (
          <Toggle label={t('qso.is-club')} checked={isClub} onChange={setIsClub} />
        )}
        <div class="columns dialog-actions">
          <button type="button" onClick={onClose}>
            {t('logger.cancel')}
          </button>
          <button type="submit" class="primary">
            {t('app.save')}
          </button>
        </div>
      </form>
    </Dialog>
  );
}

/** The mark belongs to the station: it holds for its other QSOs in this log, and for those to come. */
async function markClub(open: OpenLog, call: string, isClub: boolean): Promise<void> {
  const { clubCalls } = settings.value;
  void changeSettings({
    clubCalls: isClub ? distinct([...clubCalls, call]) : clubCalls.filter((marked) => marked !== call),
  });
  for (const qso of open.qsos()) {
    if (baseCall(qso.call) === call && Boolean(qso.isClub) !== isClub)
      await open.edit({ ...qso, isClub: isClub || undefined });
  }
}
