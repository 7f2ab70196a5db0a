import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { distinct } from '../../../lib/lists';
import { applyForm, formOf, type QsoForm, unreadableIn } from '../../../qso-input/qso-form';
import { baseCall } from '../../../radio/call-sign';
import { explainPoints } from '../../../scoring/explain';
import type { OpenLog } from '../../../store/open-log';
import type { StoredQso } from '../../../store/records';
import { changeSettings, settings } from '../../../store/settings';
import { Dialog } from '../../components/Dialog';
import { Toggle } from '../../components/Field';
import { FindingList } from '../../components/FindingList';
import { Icon } from '../../components/Icon';
import type { LogScreenProps } from '../../components/Screen';
import { toast } from '../../components/Toast';
import { t } from '../../shell/language';
import { faultOf } from './fault';
import { QsoFields } from './QsoFields';

interface Props extends LogScreenProps {
  qsoId: string;
  onClose(): void;
}

export function QsoDialog({ open, qsoId, onClose }: Props): JSX.Element | null {
  const [qso] = useState(() => open.qsos().find(({ id }) => id === qsoId));
  return qso ? <QsoEditor open={open} qso={qso} onClose={onClose} /> : null;
}

function QsoEditor({ open, qso, onClose }: Omit<Props, 'qsoId'> & { qso: StoredQso }): JSX.Element {
  const { card } = open.scored.value;
  const { day } = open.log.value;
  const [form, setForm] = useState<QsoForm>(() => formOf(qso, day));
  const [isClub, setIsClub] = useState(qso.isClub ?? false);
  const [scoredQso] = useState(() => card.scoredQsoFor(qso));

  const save = async (event: Event) => {
    event.preventDefault();
    if (Object.values(unreadableIn(form)).some(Boolean)) return;
    const edited = { ...applyForm(qso, form, card.rules), isClub: isClub || undefined };
    const undo = await open.edit(edited);
    if (edited.isClub !== qso.isClub) await markClub(open, baseCall(edited.call), isClub);
    toast(t('qso.saved', { call: edited.call }), undo);
    onClose();
  };
  const remove = async () => {
    toast(t('qso.deleted', { call: qso.call }), await open.remove(qso.id));
    onClose();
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
          <button type="button" class="danger" onClick={remove}>
            <Icon name="trash" />
            {t('app.delete')}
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
