import './station.css';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Rules } from '../../../contests/rules';
import { cantonsIn, isCanton } from '../../../radio/canton';
import { isFullLocator } from '../../../radio/locator';
import type { Station, StationField } from '../../../radio/log';
import { settings } from '../../../store/settings';
import { t } from '../../shell/language';
import { asCode, Field } from '../Field';
import { useLoaded } from '../hooks';
import { Icon } from '../Icon';
import { CODE_FIELDS, isOtherSite, NO_SITE_DETAILS, type StationProblems } from './form';

export interface StationProps {
  station: Station;
  onChange(part: Partial<Station>): void;
  problems?: StationProblems;
}

const KINDS = { watts: 'number', heightM: 'number', antennaHeightM: 'number', phone: 'tel', email: 'email' } as const;

export function StationInput({
  field,
  station,
  onChange,
  problems,
}: StationProps & { field: StationField }): JSX.Element {
  return (
    <Field
      label={t(`station.${field}`)}
      kind={CODE_FIELDS.includes(field) ? 'code' : KINDS[field as keyof typeof KINDS]}
      value={station[field]}
      problem={problems?.[field]}
      onInput={(text) => onChange({ [field]: text })}
    />
  );
}

/** A changed locator drops the site's name, height and summit. They come back if the old locator is typed again. */
function useSiteChange({ station, onChange }: StationProps): StationProps['onChange'] {
  const left = useRef<Station | undefined>(undefined);
  return (part) => {
    if (part.locator === undefined || 'site' in part) return onChange(part);
    const old = left.current;
    if (old && !isOtherSite(old.locator, part.locator)) {
      left.current = undefined;
      return onChange({ site: old.site, heightM: old.heightM, summit: old.summit, ...part });
    }
    if (!isOtherSite(station.locator, part.locator)) return onChange(part);
    if (station.site || station.heightM || station.summit) left.current = station;
    onChange({ ...NO_SITE_DETAILS, ...part });
  };
}

/** What a log needs to start: call, power and site. */
export function StationFields({ needed, ...props }: StationProps & { needed: Rules['stationFields'] }): JSX.Element {
  const { station } = props;
  const onChange = useSiteChange(props);
  const [searches, setSearches] = useState(0);
  const gps = useLoaded(async () => (searches > 0 ? import('./GpsSearch') : undefined), [searches > 0]);
  const [locator, canton] = [asCode(station.locator), asCode(station.canton)];
  const isMismatch =
    needed.includes('canton') && isFullLocator(locator) && isCanton(canton) && !cantonsIn(locator).includes(canton);
  // A later fix must not overwrite what the operator has set by hand.
  const setByHand = (part: Partial<Station>) => {
    if (part.locator !== undefined) setSearches(0);
    onChange(part);
  };
  return (
    <>
      <div class="station-row">
        <StationInput field="call" {...props} />
        <StationInput field="watts" {...props} />
        {needed.includes('dok') && <StationInput field="dok" {...props} />}
      </div>
      {needed.includes('locator') && (
        <div class="station-row">
          <StationInput field="locator" {...props} onChange={setByHand} />
          {needed.includes('canton') && <StationInput field="canton" {...props} />}
          <button type="button" onClick={() => setSearches(searches + 1)}>
            <Icon name="gps" />
            {t('gps.use')}
          </button>
        </div>
      )}
      {gps && searches > 0 && (
        <gps.GpsSearch
          key={searches}
          canton={needed.includes('canton') ? canton : null}
          summit={station.summit}
          onChange={onChange}
        />
      )}
      {isMismatch && <p class="notice warning">{t('station.canton-elsewhere', { locator, canton })}</p>}
      {needed.includes('locator') && settings.value.sites.length > 0 && (
        <fieldset class="row" aria-label={t('station.sites')}>
          {settings.value.sites.map(({ name, locator, canton, heightM, summit }) => (
            <button
              key={name}
              type="button"
              aria-pressed={name === station.site}
              onClick={() => setByHand({ site: name, locator, canton, heightM, summit })}
            >
              {name}
            </button>
          ))}
        </fieldset>
      )}
    </>
  );
}
