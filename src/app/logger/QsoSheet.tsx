import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { applyForm, formOf, type QsoForm, unreadableIn } from '../../entry/qso-form';
import { baseCall } from '../../radio/call-sign';
import { distinct } from '../../radio/lists';
import { explainPoints } from '../../scoring/explain';
import type { OpenLog } from '../../store/open-log';
import type { StoredQso } from '../../store/records';
import { changeSettings, settings } from '../../store/settings';
import { t } from '../language';
import type { LogScreenProps } from '../screens';
import { Toggle } from '../widgets/Field';
import { FindingList } from '../widgets/FindingList';
import { Icon } from '../widgets/Icon';
import { Sheet } from '../widgets/Sheet';
import { toast } from '../widgets/toast';
import { faultOf } from './fault';
import { QsoFields } from './QsoFields';

interface Props extends LogScreenProps {
  qsoId: string;
  onClose(): void;
}

export function QsoSheet({ open, qsoId, onClose }: Props): JSX.Element | null {
  const [qso] = useState(() => open.qsos().find(({ id }) => id === qsoId));
  return qso ? <QsoEditor open={open} qso={qso} onClose={onClose} /> : null;
}

function QsoEditor({ open, qso, onClose }: Omit<Props, 'qsoId'> & { qso: StoredQso }): JSX.Element {
  const { card } = open.scored.value;
  const { day } = open.log.value;
  const [form, setForm] = useState<QsoForm>(() => formOf(qso, day));
  const [isClub, setIsClub] = useState(qso.isClub ?? false);
  const [verdict] = useState(() => card.verdictOn(qso));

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
    <Sheet title={t('qso.edit')} onClose={onClose}>
      {verdict?.status === 'ok' && <p class="notice good">{explainPoints(verdict)}</p>}
      {verdict?.status === 'dupe' && <p class="notice error">{faultOf(verdict)?.text}</p>}
      {verdict && verdict.findings.length > 0 && <FindingList findings={verdict.findings} />}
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
        <div class="columns sheet-actions">
          <button type="button" class="danger" onClick={remove}>
            <Icon name="trash" />
            {t('app.delete')}
          </button>
          <button type="submit" class="primary">
            {t('app.save')}
          </button>
        </div>
      </form>
    </Sheet>
  );
}

/** The mark belongs to the station: it holds for its other QSOs in this log, and for those to come. */
async function markClub(open: OpenLog, call: string, isClub: boolean): Promise<void> {
  const { clubCalls } = settings.value;
  changeSettings({
    clubCalls: isClub ? distinct([...clubCalls, call]) : clubCalls.filter((marked) => marked !== call),
  });
  for (const qso of open.qsos()) {
    if (baseCall(qso.call) === call && Boolean(qso.isClub) !== isClub)
      await open.edit({ ...qso, isClub: isClub || undefined });
  }
}
