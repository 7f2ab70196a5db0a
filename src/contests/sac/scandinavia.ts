import { memoize } from '../../lib/memoize';
import { parseCall } from '../../radio/call-sign';

/** Each country's usual prefix, and all those that it has. */
const COUNTRIES: [name: string, prefixes: RegExp][] = [
  ['JW', /^JW/],
  ['JX', /^JX/],
  ['LA', /^L[A-N]/],
  ['OH', /^O[F-J]/],
  ['OX', /^(OX|XP)/],
  ['OY', /^O[WY]/],
  ['OZ', /^(5[PQ]|O[UVZ])/],
  ['SM', /^([78]S|S[A-M])/],
  ['TF', /^TF/],
];

/** Country plus digit, whatever the prefix: `SM3` for SK3W and 8S3DX. Null outside Scandinavia. */
export const callAreaOf = memoize((call): string | null => {
  const { base, guestPrefix, areaDigit } = parseCall(call);
  const operatesAs = guestPrefix ?? base;
  const country = COUNTRIES.find(([, prefixes]) => prefixes.test(operatesAs))?.[0];
  if (!country) return null;
  // A /digit wins; otherwise the first digit after the prefix counts.
  const digit = areaDigit ?? /\d/.exec(operatesAs.slice(2))?.[0];
  if (digit === '0' && operatesAs.startsWith('OJ')) return 'OJ0';
  // No digit is area 0. Interpretation: OH/DL1ABC is Finland 0, and OH0 is Åland.
  if (digit === undefined && country === 'OH') return 'OH/0';
  return `${country}${digit ?? 0}`;
});

export const isScandinavian = (call: string): boolean => callAreaOf(call) !== null;

const areas = (country: string, digits: string) => [...digits].map((digit) => country + digit);

/** The areas worth looking for. Any other counts as well. */
export const COMMON_CALL_AREAS = [
  ...areas('LA', '0123456789'),
  ...areas('OH', '0123456789'),
  ...areas('OZ', '0123456789'),
  ...areas('SM', '01234567'),
  ...'OJ0 TF1 TF3 TF8 OY1 OX3 JW5'.split(' '),
];

export const COMMON_COUNTRIES =
  '9A CT DL E7 EA EA8 EI ES F G GM GW HA HB I JA K LY LZ OE OK OM ON PA PY S5 SP SV UR VE YL YO YU'.split(' ');
