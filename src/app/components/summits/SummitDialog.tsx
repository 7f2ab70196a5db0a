import '../station/station.css';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { type GpsFix, type GpsProblem, watchPosition } from '../../../device/gps';
import { isGpsAllowed } from '../../../device/gps-permission';
import { parseSummit } from '../../../radio/exchange';
import { centreOf, isFullLocator, kmBetween, locatorAt } from '../../../radio/locator';
import type { Station } from '../../../radio/log';
import type { Summit } from '../../../radio/summit';
import { nameSummit } from '../../../store/open-entries';
import { associations, findSummit } from '../../../store/summits';
import { t } from '../../shell/language';
import { path } from '../../shell/navigation';
import { Dialog } from '../Dialog';
import { asCode, Field } from '../Field';
import { useLoaded } from '../hooks';
import { Icon } from '../Icon';
import type { LogScreenProps } from '../Screen';
import { hasProblems, NO_SITE_DETAILS, normaliseStation, stationProblems } from '../station/form';
import { StationInput } from '../station/StationFields';
import { toast } from '../Toast';
import { distanceText, doubtOn, NearestSummit, siteOfSummit, summitText, useSummit } from './SummitInfo';

/** No point of a locator's field is this far from its centre. */
const MAX_KM_FROM_LOCATOR = 6;

function GpsSummit({ onChoose }: { onChoose(summit: Summit): void }): JSX.Element {
  const [fix, setFix] = useState<GpsFix>();
  const [problem, setProblem] = useState<GpsProblem>();
  useEffect(() => watchPosition(setFix, setProblem), []);
  if (!fix)
    return <p class={problem ? 'notice warning' : 'notice'}>{t(problem ? 'summit.no-gps' : 'gps.searching')}</p>;
  return (
    <>
      <NearestSummit position={fix} onChoose={onChoose} />
      {!fix.isFresh && <p class="notice warning">{t('gps.stale')}</p>}
    </>
  );
}

/** The station on another summit, or on none. Where the rules want no locator, it follows the summit. */
async function stationOn(reference: string | undefined, station: Station, keepsLocator: boolean): Promise<Station> {
  const found = await findSummit(reference);
  const listed = found === 'unlisted' ? null : found;
  const left = station.summit && { ...NO_SITE_DETAILS, ...(!keepsLocator && { locator: undefined }) };
  const arrived = listed && {
    ...siteOfSummit(listed),
    ...(!(keepsLocator && station.locator) && { locator: locatorAt(listed) }),
  };
  return normaliseStation({ ...station, ...left, summit: reference, ...arrived });
}

interface Props extends LogScreenProps {
  onClose(): void;
  onSaved?(): void;
}

/** Asks for the own summit of a log: typed, or the nearest by GPS. */
export function SummitDialog({ open, onClose, onSaved }: Props): JSX.Element | null {
  const { station, day } = open.log.value;
  const [call, setCall] = useState(station.call);
  const [typed, setTyped] = useState(station.summit ?? '');
  const [hasTried, setHasTried] = useState(false);
  const [wantsGps, setWantsGps] = useState(false);
  const loaded = useLoaded(() => Promise.all([associations.all(), isGpsAllowed()]));
  const reference = parseSummit(asCode(typed)) ?? undefined;
  const summit = useSummit(reference);
  if (!loaded) return null;

  const [hasList, usesGps] = [loaded[0].length > 0, wantsGps || loaded[1]];
  const listed = summit === 'unlisted' ? null : summit;
  const keepsLocator = open.scored.value.card.rules.stationFields.includes('locator');
  const centre = keepsLocator && isFullLocator(station.locator ?? '') && centreOf(station.locator ?? '');
  const km = listed && centre ? kmBetween(centre, listed) : 0;
  const doubt =
    doubtOn(summit, day) ??
    (km > MAX_KM_FROM_LOCATOR && t('summit.far', { distance: distanceText(km), locator: station.locator ?? '' }));
  const problems = {
    call: stationProblems({ call }, []).call,
    summit: typed.trim() !== '' && !reference && t('summit.malformed'),
  };
  const isOther = reference !== station.summit;
  const mayHaveMoved = isOther && Boolean(station.summit) && !problems.summit && open.qsos().length > 0;

  const save = async (hasMoved: boolean) => {
    setHasTried(true);
    if (hasProblems(problems)) return;
    const called = { ...station, call: asCode(call) };
    const part = { station: isOther ? await stationOn(reference, called, keepsLocator) : called };
    if (isOther || called.call !== station.call) {
      const isOnlySummit = called.call === station.call && part.station.locator === station.locator;
      const undo = await (hasMoved
        ? open.move(part)
        : isOnlySummit
          ? nameSummit(open, part.station)
          : open.change(part));
      if (open.qsos().length > 0) toast(t('setup.saved'), undo);
    }
    onClose();
    onSaved?.();
  };
  return (
    <Dialog title={t('summit.mine')} onClose={onClose}>
      <form
        class="stack"
        onSubmit={(event) => {
          event.preventDefault();
          if (!mayHaveMoved) void save(false);
        }}
      >
        <div class="columns">
          <Field
            label={t('station.summit')}
            kind="code"
            value={typed}
            placeholder="HB/SZ-025"
            problem={hasTried && problems.summit}
            onInput={setTyped}
          />
          <StationInput
            field="call"
            station={{ call }}
            problems={problems}
            onChange={(part) => setCall(part.call ?? '')}
          />
        </div>
        {doubt ? <p class="notice warning">{doubt}</p> : listed && <p class="notice good">{summitText(listed)}</p>}
        {hasList && usesGps && <GpsSummit onChoose={(near) => setTyped(near.reference)} />}
        {hasList && !usesGps && (
          <button type="button" onClick={() => setWantsGps(true)}>
            <Icon name="gps" />
            {t('gps.use')}
          </button>
        )}
        {!hasList && (
          <a class="button" href={`#/summits?back=${encodeURIComponent(path.value)}`}>
            {t('summit.import')}
          </a>
        )}
        {mayHaveMoved ? (
          <>
            <button type="button" class="primary" onClick={() => save(true)}>
              {t('site.moved', { locator: station.summit ?? '' })}
            </button>
            <button type="button" onClick={() => save(false)}>
              {t('site.wrong')}
            </button>
          </>
        ) : (
          <button type="submit" class="primary">
            {t('app.save')}
          </button>
        )}
      </form>
    </Dialog>
  );
}
