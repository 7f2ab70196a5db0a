import type { JSX } from 'preact';
import { useCallback, useMemo, useState } from 'preact/hooks';
import type { RefusedFile } from '../../checking/checked-log';
import { baseCall } from '../../radio/call-sign';
import { Scorecard } from '../../scoring/scorecard';
import type { OpenLog } from '../../store/open-log';
import { Intake } from '../check/Intake';
import { bench } from '../check/link';
import { QsoTable } from '../check/QsoTable';
import { qsoRow } from '../check/qso-row';
import { formatNumber } from '../format';
import { t } from '../language';
import { go } from '../route';
import { Toggle } from '../widgets/Field';
import { FindingList } from '../widgets/FindingList';
import { Icon } from '../widgets/Icon';
import { working } from '../widgets/Progress';
import { Screen } from '../widgets/Screen';
import { toast } from '../widgets/toast';
import type { MergeOffer } from './offer';

function Offer({ open, offer }: { open: OpenLog; offer: MergeOffer }): JSX.Element {
  const [takesElsewhere, setTakesElsewhere] = useState(false);
  const [isAdding, setAdding] = useState(false);
  const { card } = open.scored.value;
  const { id, station } = open.log.value;
  const qsos = useMemo(
    () => (takesElsewhere ? [...offer.fresh, ...offer.elsewhere] : offer.fresh),
    [offer, takesElsewhere],
  );
  const merged = useMemo(() => new Scorecard(card.rules, [...open.qsos(), ...qsos]), [open, qsos]);
  const count = qsos.length;
  const add = async () => {
    setAdding(true);
    const undo = await open.addAll(qsos);
    go(`/log/${id}`, { replace: true });
    toast(t('merge.added', { count }), undo);
  };
  return (
    <>
      <section class="card stack">
        <h2 class="check-file">{offer.file}</h2>
        {offer.call && baseCall(offer.call) !== baseCall(station.call) && (
          <p class="notice warning">{t('merge.other-call', { call: offer.call })}</p>
        )}
        <p role="status">
          {t('merge.counts', { fresh: offer.fresh.length, known: offer.knownCount, elsewhere: offer.elsewhereCount })}
        </p>
        {offer.elsewhere.length > 0 && (
          <Toggle label={t('merge.take-elsewhere')} checked={takesElsewhere} onChange={setTakesElsewhere} />
        )}
        {count > 0 && (
          <>
            <p class="muted">
              {t('merge.score', { before: formatNumber(card.score), after: formatNumber(merged.score) })}
            </p>
            <button type="button" class="primary" disabled={isAdding} onClick={add}>
              {t('merge.add', { count })}
            </button>
          </>
        )}
        {offer.findings.length > 0 && <FindingList findings={offer.findings} />}
      </section>
      <QsoTable
        count={count}
        source={merged}
        load={async (from, size) => qsos.slice(from, from + size).map((qso) => qsoRow(qso, merged.verdictOn(qso)))}
      />
    </>
  );
}

export default function Merge({ open }: { open: OpenLog }): JSX.Element {
  const [outcome, setOutcome] = useState<MergeOffer | RefusedFile>();
  const take = useCallback(
    ([file]: File[]) =>
      file && working(async () => setOutcome(await bench.offerMerge(file, open.log.value, open.qsos()))),
    [open],
  );
  const offer = outcome && 'fresh' in outcome ? outcome : undefined;
  return (
    <Screen title={t('merge.title')} back={`/log/${open.log.value.id}`}>
      <Intake onFiles={take} refused={outcome && 'finding' in outcome ? [outcome] : []}>
        {!offer && (
          <>
            <Icon name="plus" />
            <h2>{t('merge.invitation')}</h2>
            <p class="muted">{t('merge.introduction')}</p>
          </>
        )}
      </Intake>
      {offer && <Offer key={offer.file} open={open} offer={offer} />}
    </Screen>
  );
}
