import type { JSX } from 'preact';
import type { Rules } from '../../../contests/rules';
import type { Station } from '../../../radio/log';
import { ownSites, periodOf } from '../../../radio/own-sites';
import type { OpenLog } from '../../../store/open-log';
import type { StoredQso } from '../../../store/records';
import { Field } from '../../components/Field';
import { normaliseStation, stationProblems } from '../../components/station/form';
import { t } from '../../shell/language';

/** A site from before a move, as the form holds it. */
export interface EarlierSite extends Pick<Station, 'locator' | 'canton'> {
  qsos: StoredQso[];
}

export function earlierSitesOf(open: OpenLog): EarlierSite[] {
  const beforeMove = open.qsos().filter(({ sent }) => sent.locator);
  return ownSites(open.log.value.station, beforeMove, ['locator', 'canton']).map(({ qsos }) => ({
    locator: qsos[0]?.sent.locator,
    canton: qsos[0]?.sent.canton,
    qsos,
  }));
}

export function siteProblems(
  site: EarlierSite,
  needed: Rules['stationFields'],
): Pick<ReturnType<typeof stationProblems>, 'locator' | 'canton'> {
  const { locator, canton } = stationProblems({ call: '', locator: site.locator, canton: site.canton }, needed);
  return { locator, canton };
}

/** The QSOs as they are now, with what the form says of their site. */
export function correctedQsos(open: OpenLog, sites: EarlierSite[]): StoredQso[] {
  return sites.flatMap((site) => {
    const { locator, canton } = normaliseStation({ call: '', locator: site.locator, canton: site.canton });
    const ids = new Set(site.qsos.map(({ id }) => id));
    return open
      .qsos()
      .filter(({ id }) => ids.has(id))
      .map((qso) => ({ ...qso, sent: { ...qso.sent, locator, canton } }));
  });
}

interface Props {
  sites: EarlierSite[];
  needed: Rules['stationFields'];
  onChange(sites: EarlierSite[]): void;
}

export function EarlierSites({ sites, needed, onChange }: Props): JSX.Element {
  const fields = (['locator', 'canton'] as const).filter((field) => field === 'locator' || needed.includes(field));
  return (
    <>
      {sites.map((site, index) => (
        <section key={index} class="card stack">
          <h2>{t('site.earlier')}</h2>
          <p class="muted">
            {[t('app.qsos', { count: site.qsos.length }), periodOf(site.qsos)].filter(Boolean).join(' · ')}
          </p>
          <div class="columns">
            {fields.map((field) => (
              <Field
                key={field}
                label={t(`site.earlier-${field}`)}
                kind="code"
                value={site[field]}
                problem={siteProblems(site, needed)[field]}
                onInput={(text) => onChange(sites.map((one) => (one === site ? { ...site, [field]: text } : one)))}
              />
            ))}
          </div>
        </section>
      ))}
    </>
  );
}
