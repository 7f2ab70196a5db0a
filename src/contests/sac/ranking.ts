import { parseCall } from '../../radio/call-sign';
import { countryOf } from '../../radio/country';
import { type Phrase, phrase } from '../../texts/catalogue';
import type { Ranking } from '../ranking';
import type { Rules } from '../rule-set';
import { LISTENER } from './categories';
import { isScandinavian } from './scandinavia';

const USA = 'K';

function usCallArea(call: string): Phrase[] {
  const { base, guestPrefix, areaDigit } = parseCall(call);
  const digit = areaDigit ?? /\d/.exec(guestPrefix ?? base)?.[0];
  return digit ? [phrase('winner.us-area', { area: `W${digit}` })] : [];
}

/** QRP stations and listeners have one list for Scandinavia and one for the rest. */
function winnerLists({ entry, power }: Rules): Phrase[] {
  const { call } = entry.station;
  const side = phrase(isScandinavian(call) ? 'winner.scandinavia' : 'winner.outside-scandinavia');
  const country = countryOf(call);
  if (power === 'QRP' || entry.category === LISTENER.id) return [side];
  if (!country) return [];
  return [
    // Reading: Scandinavians score by another table, so they do not compete for their continent.
    isScandinavian(call) ? side : phrase('winner.continent', { continent: country.continent }),
    phrase('winner.country', { country: country.name }),
    ...(country.prefix === USA ? usCallArea(call) : []),
  ];
}

export const sacRanking: Ranking = { oneLogPer: 'session', winnerLists };
