// The contests that are scored by km. Each is a contest file, built in or imported, and all share this folder's code.
import { bandLabel } from '../../radio/band';
import { phrase } from '../../texts/catalogue';
import type { Category, Contest, RulesCopy } from '../contest';
import distance from './built-in/distance.json';
import iaru from './built-in/iaru-r1.json';
import nac from './built-in/nac-open.json';
import { kmRules } from './rules';
import type { ContestFile } from './schema';
import { type KmCategory, type KmSeries, kmSeries, type Section } from './series';

/** `SO-LP · ≤ 100 W`. What the file does not name reads the same in every language. */
function sectionLabel({ id, name, maxWatts, timeLimit }: Section): string {
  const limits = [maxWatts && `≤ ${maxWatts} W`, timeLimit && `${timeLimit.hours} h`].filter(Boolean).join(', ');
  return [id, name ?? limits].filter(Boolean).join(' · ');
}

function describeCategory({ id, band, section }: KmCategory): Category {
  const name = [section && sectionLabel(section), bandLabel(band)].filter(Boolean).join(' · ');
  return {
    id,
    label: phrase('category.named', { name }),
    powerClasses: [],
    band,
    section: section && { id: section.id, label: sectionLabel(section), isCheckLog: section.isCheckLog },
  };
}

/** The country table is large, and loaded only for a contest that needs it. */
async function requiredCountryTest({ requiredCountries }: ContestFile): Promise<(call: string) => boolean> {
  if (!requiredCountries) return () => false;
  const { countryOf } = await import('../../radio/country');
  return (call) => requiredCountries.prefixes.includes(countryOf(call)?.prefix ?? '');
}

/** An imported file is an edition with an id of its own, and with the text that its logs keep. */
export function kmContest(file: ContestFile, imported?: RulesCopy): Contest {
  const all = file.series.map((data) => kmSeries(file, data)) as [KmSeries, ...KmSeries[]];
  const seriesWith = (wanted: string) => all.find(({ id }) => id === wanted) ?? all[0];
  const editionId = imported?.editionId ?? file.id;
  return {
    id: file.id,
    name: file.name,
    series: all.map(({ id, data, hasSchedule, days }) => ({
      id,
      name: data.name,
      hasFreeDate: !hasSchedule,
      isFollowedByDefault: () => false,
      isOnRequest: true,
      bestOfYear: file.bestOfYear,
      days,
    })),
    editions: [
      {
        id: editionId,
        name: file.name,
        sourceUrl: file.source,
        rulesFile: imported?.text,
        sendsSerialsByDefault: file.sendsSerialsByDefault,
        session: (series, day) => seriesWith(series).session(day),
        categories: (series) => seriesWith(series).categories.map(describeCategory),
      },
    ],
    defaultEditionId: () => editionId,
    async loadRules() {
      const isInRequiredCountry = await requiredCountryTest(file);
      return (entry) => kmRules({ file, series: seriesWith(entry.series), isInRequiredCountry }, entry);
    },
    loadChecking: async () => (await import('./checking')).kmChecking(file, all),
  };
}

/** A test holds these against the schema, which the app then need not load. */
export const BUILT_IN: Contest[] = ([iaru, nac, distance] as ContestFile[]).map((file) => kmContest(file));

/** The contest of a stored copy of a file. Null for one that this release cannot read. */
export async function contestFromCopy(copy: RulesCopy): Promise<Contest | null> {
  const { parseContestFile } = await import('./schema');
  try {
    const file = parseContestFile(JSON.parse(copy.text));
    return Array.isArray(file) ? null : kmContest(file, copy);
  } catch {
    return null;
  }
}
