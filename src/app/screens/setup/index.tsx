import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { ContestEntry } from '../../../contests/rules';
import { withFormChanges } from '../../../store/changes';
import { deleteLog } from '../../../store/logs';
import type { OpenLog } from '../../../store/open-log';
import type { StoredLog } from '../../../store/records';
import { Toggle } from '../../components/Choice';
import { DayField, EntryFields, rulesForForm } from '../../components/EntryFields';
import { Field } from '../../components/Field';
import { useLoaded } from '../../components/hooks';
import type { LogScreenProps } from '../../components/Screen';
import { Screen } from '../../components/Screen';
import { hasProblems, stationProblems } from '../../components/station/form';
import { changeDetails, mayHaveMoved, SiteChangeChoice } from '../../components/station/SiteChange';
import { StationDetails } from '../../components/station/StationDetails';
import { StationFields } from '../../components/station/StationFields';
import { toast } from '../../components/Toast';
import { t } from '../../shell/language';
import { go } from '../../shell/navigation';
import { correctedQsos, type EarlierSite, EarlierSites, earlierSitesOf, siteProblems } from './EarlierSites';

interface Form {
  loaded: StoredLog;
  form: StoredLog;
  /** Unset until the operator has answered. */
  hasMoved: boolean | undefined;
  /** Only those that were changed. */
  sites: EarlierSite[];
}

/** Saves only what was changed in the form, because another tab may have changed the rest meanwhile. */
async function save(open: OpenLog, { loaded, form, hasMoved, sites }: Form): Promise<void> {
  const changed = withFormChanges(open.log.value, loaded, form);
  const { entry, stationFields } = await rulesForForm(changed);
  const problems = [
    stationProblems(changed.station, stationFields),
    ...sites.map((site) => siteProblems(site, stationFields)),
  ];
  if (problems.some(hasProblems)) return toast(t('setup.not-saved'));
  const { rules, rulesFile, isCheckLog, day, category, power, overlay, isAssisted, station } = entry;
  const { sendsSerials, remarks } = changed;
  const part = {
    rules,
    rulesFile,
    isCheckLog,
    day,
    category,
    power,
    overlay,
    isAssisted,
    station,
    sendsSerials,
    remarks,
  };
  const undoSites = sites.length > 0 ? await open.edit(...correctedQsos(open, sites)) : undefined;
  const { text, undo } = await changeDetails(open, part, hasMoved);
  toast(text, () => undo().then(undoSites));
}

/** The station and category of one log. */
export default function Setup({ open }: LogScreenProps): JSX.Element {
  const [loaded] = useState(open.log.value);
  const [form, setForm] = useState(loaded);
  // The usual field is far down, out of sight for whoever comes to fix this.
  const [asksEmail] = useState(() =>
    open.scored.value.card.review.findings.some(({ code }) => code === 'email-missing'),
  );
  const [hasMoved, setHasMoved] = useState<boolean>();
  const [loadedSites] = useState(() => earlierSitesOf(open));
  const [allSites, setSites] = useState(loadedSites);
  const sites = allSites.filter((site) => !loadedSites.includes(site));
  const rules = useLoaded(() => rulesForForm(form), [form]) ?? open.scored.value.card.rules;
  const change = (part: Partial<StoredLog>) => setForm((before) => ({ ...before, ...part }));
  const changeStation = (part: Partial<ContestEntry['station']>) =>
    setForm((before) => ({ ...before, station: { ...before.station, ...part } }));
  const problems = stationProblems(form.station, rules.stationFields);
  const logPath = `/log/${form.id}`;

  // However the screen is left, what was typed is kept.
  const unsaved = useRef<Form | null>(null);
  useEffect(() => () => void (unsaved.current && save(open, unsaved.current)), [open]);
  useLayoutEffect(() => {
    if (form !== loaded || sites.length > 0) unsaved.current = { loaded, form, hasMoved, sites };
  }, [form, hasMoved, allSites]);

  const saveAndReturn = async () => {
    unsaved.current = null;
    await save(open, { loaded, form, hasMoved, sites });
    go(logPath, { replace: true });
  };
  const remove = async () => {
    unsaved.current = null;
    const undo = await deleteLog(form.id);
    go('/', { replace: true });
    toast(t('setup.deleted'), () => undo().then(() => go(logPath)));
  };
  const isFaulty = [problems, ...sites.map((site) => siteProblems(site, rules.stationFields))].some(hasProblems);
  const saveButton = (
    <button type="button" class="primary" disabled={isFaulty} onClick={saveAndReturn}>
      {t('app.save')}
    </button>
  );
  return (
    <Screen title={t('setup.title')} back={logPath} actions={saveButton}>
      <section class="card stack">
        <StationFields
          station={form.station}
          needed={rules.stationFields}
          problems={problems}
          onChange={changeStation}
        />
        {asksEmail && (
          <Field
            label={t('station.email')}
            kind="email"
            value={form.station.email}
            onInput={(email) => changeStation({ email })}
          />
        )}
        {!problems.locator &&
          form.station.locator !== loaded.station.locator &&
          mayHaveMoved(open, form.station.locator) && (
            <SiteChangeChoice open={open} locator={loaded.station.locator} hasMoved={hasMoved} onAnswer={setHasMoved} />
          )}
      </section>
      <EarlierSites sites={allSites} needed={rules.stationFields} onChange={setSites} />
      <section class="card stack">
        <DayField series={form.series} day={form.day} onChange={(day) => change({ day })} />
        <EntryFields rules={rules} onChange={change} />
        {rules.sentSerials === 'optional' && (
          <Toggle
            label={t('setup.serials')}
            checked={form.sendsSerials}
            onChange={(sendsSerials) => change({ sendsSerials })}
          />
        )}
        <Field
          label={t('setup.remark')}
          value={form.remarks?.[0]}
          onInput={(remark) => change({ remarks: [remark, ...(form.remarks?.slice(1) ?? [])] })}
        />
      </section>
      <StationDetails station={form.station} onChange={changeStation} />
      <button type="button" class="danger" onClick={remove}>
        {t('setup.delete')}
      </button>
    </Screen>
  );
}
