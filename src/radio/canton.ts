import cantonLocators from '../derived/canton-locators.json';
import { sumOf } from '../lib/lists';
import { memoize } from '../lib/memoize';
import { centreOf, type Position, squareOf } from './locator';

/** In German, French, Italian and English, without accents, blanks and hyphens. */
const NAMES = {
  AG: 'AARGAU ARGOVIE ARGOVIA',
  AI: 'APPENZELL INNERRHODEN APPENZELLINNERRHODEN APPENZELLRHODESINTERIEURES APPENZELLOINTERNO APPENZELLINNERRHODES',
  AR: 'APPENZELL AUSSERRHODEN APPENZELLAUSSERRHODEN APPENZELLRHODESEXTERIEURES APPENZELLOESTERNO APPENZELLOUTERRHODES',
  BE: 'BERN BERNE BERNA',
  BL: 'BASEL BALE BASILEA BASELLAND BASELLANDSCHAFT BASELBIET BALECAMPAGNE BASILEACAMPAGNA BASELCOUNTRY',
  BS: 'BASEL BALE BASILEA BASELSTADT BALEVILLE BASILEACITTA BASELCITY',
  FR: 'FREIBURG FRIBOURG FRIBURGO FRIBORGO',
  GE: 'GENF GENEVE GINEVRA GENEVA',
  GL: 'GLARUS GLARIS GLARONA',
  GR: 'GRAUBUNDEN GRAUBUENDEN GRISONS GRIGIONI GRISCHUN',
  JU: 'JURA GIURA',
  LU: 'LUZERN LUCERNE LUCERNA',
  NE: 'NEUENBURG NEUCHATEL',
  NW: 'NIDWALDEN NIDWALD NIDVALDO UNTERWALDEN',
  OW: 'OBWALDEN OBWALD OBVALDO UNTERWALDEN',
  SG: 'STGALLEN SANKTGALLEN STGALL SAINTGALL SANGALLO',
  SH: 'SCHAFFHAUSEN SCHAFFHOUSE SCIAFFUSA',
  SO: 'SOLOTHURN SOLEURE SOLETTA',
  SZ: 'SCHWYZ SCHWYTZ SVITTO',
  TG: 'THURGAU THURGOVIE TURGOVIA THURGOVIA',
  TI: 'TESSIN TICINO',
  UR: 'URI',
  VD: 'WAADT VAUD',
  VS: 'WALLIS VALAIS VALLESE',
  ZG: 'ZUG ZOUG ZUGO',
  ZH: 'ZURICH ZUERICH ZURIGO',
};

export const CANTONS: readonly string[] = Object.keys(NAMES);

const CANTON_SET = new Set(CANTONS);
const SUBSQUARES: Record<string, Record<string, string | undefined>> = cantonLocators;

export const isCanton = (text: string | undefined): text is string => CANTON_SET.has(text ?? '');

/** The cantons that a code, ISO code or name can mean: one for `ti`, `CH-TI` and `Tessin`, two for `Basel`. */
export const cantonsNamed = memoize((text): string[] => {
  const name = text
    .toUpperCase()
    .normalize('NFD')
    .replace(/[\p{M}\s.-]/gu, '');
  const code = name.replace(/^CH(?=..$)/, '');
  if (isCanton(code)) return [code];
  return Object.entries(NAMES).flatMap(([canton, names]) => (names.split(' ').includes(name) ? canton : []));
});

export function parseCanton(text: string): string | null {
  const [canton, another] = cantonsNamed(text);
  return canton && !another ? canton : null;
}

const locatorsOf = (canton: string, square: string): string[] =>
  SUBSQUARES[canton]?.[square]?.match(/../g)?.map((subsquare) => square + subsquare) ?? [];

/** The cantons that a 6-character locator touches; none abroad. */
export const cantonsIn = memoize((locator): string[] =>
  CANTONS.filter((canton) => locatorsOf(canton, squareOf(locator)).includes(locator.slice(0, 6))),
);

/** The middle of a canton, or of the Swiss part of a square: where to point the antenna for it. */
export const swissCentreOf = memoize((cantonOrSquare): Position | null => {
  const locators = isCanton(cantonOrSquare)
    ? Object.keys(SUBSQUARES[cantonOrSquare] ?? {}).flatMap((square) => locatorsOf(cantonOrSquare, square))
    : CANTONS.flatMap((canton) => locatorsOf(canton, cantonOrSquare));
  const centres = locators.flatMap((locator) => centreOf(locator) ?? []);
  if (centres.length === 0) return null;
  return {
    lat: sumOf(centres, ({ lat }) => lat) / centres.length,
    lon: sumOf(centres, ({ lon }) => lon) / centres.length,
  };
});
