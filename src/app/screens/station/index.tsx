import type { JSX } from 'preact';
import { isFullLocator } from '../../../radio/locator';
import { SITE_FIELDS } from '../../../radio/log';
import { changeSettings, settings } from '../../../store/settings';
import { Icon } from '../../components/Icon';
import { Screen } from '../../components/Screen';
import { normaliseStation, rememberStation } from '../../components/station/form';
import { StationDetails } from '../../components/station/StationDetails';
import { StationFields } from '../../components/station/StationFields';
import { toast } from '../../components/Toast';
import { t } from '../../shell/language';

export default function MyStation(): JSX.Element {
  const { station } = settings.value;
  return (
    <Screen title={t('station.title')}>
      <p class="muted">{t('station.intro')}</p>
      <section class="card stack">
        <StationFields station={station} needed={[...SITE_FIELDS]} onChange={rememberStation} />
      </section>
      <SavedSites />
      <StationDetails station={station} onChange={rememberStation} />
    </Screen>
  );
}

function SavedSites(): JSX.Element {
  const { sites, station } = settings.value;
  const { locator = '', site: name = locator, canton, heightM, summit } = normaliseStation(station);
  const without = (unwanted: string) => sites.filter((site) => site.name !== unwanted);
  const forget = (unwanted: string) => {
    void changeSettings({ sites: without(unwanted) });
    toast(t('station.site-forgotten', { name: unwanted }), () => changeSettings({ sites }));
  };
  return (
    <section class="card stack">
      <h2>{t('station.sites')}</h2>
      {sites.map((site) => (
        <div key={site.name} class="row">
          <p class="grow">
            <strong>{site.name}</strong>
            <br />
            <span class="muted">
              {[site.locator, site.canton, site.heightM && `${site.heightM} m`, site.summit]
                .filter(Boolean)
                .join(' · ')}
            </span>
          </p>
          <button
            type="button"
            class="icon-only"
            aria-label={`${t('app.delete')}: ${site.name}`}
            onClick={() => forget(site.name)}
          >
            <Icon name="trash" />
          </button>
        </div>
      ))}
      <p class="muted">{t('station.sites-hint')}</p>
      <button
        type="button"
        disabled={!isFullLocator(locator)}
        onClick={() => changeSettings({ sites: [...without(name), { name, locator, canton, heightM, summit }] })}
      >
        {t('station.save-site')}
      </button>
    </section>
  );
}
