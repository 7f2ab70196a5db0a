/** ADIF name, edges in MHz, and the name that operators use. */
const BAND_PLAN = [
  ['2190m', 0.1357, 0.1378, '136 kHz'],
  ['630m', 0.472, 0.479, '472 kHz'],
  ['560m', 0.501, 0.504, '501 kHz'],
  ['160m', 1.8, 2, '160 m'],
  ['80m', 3.5, 4, '80 m'],
  ['60m', 5.06, 5.45, '60 m'],
  ['40m', 7, 7.3, '40 m'],
  ['30m', 10.1, 10.15, '30 m'],
  ['20m', 14, 14.35, '20 m'],
  ['17m', 18.068, 18.168, '17 m'],
  ['15m', 21, 21.45, '15 m'],
  ['12m', 24.89, 24.99, '12 m'],
  ['10m', 28, 29.7, '10 m'],
  ['8m', 40, 45, '40 MHz'],
  ['6m', 50, 54, '50 MHz'],
  ['5m', 54, 69.9, '60 MHz'],
  ['4m', 70, 71, '70 MHz'],
  ['2m', 144, 148, '144 MHz'],
  ['1.25m', 222, 225, '222 MHz'],
  ['70cm', 420, 450, '432 MHz'],
  ['33cm', 902, 928, '902 MHz'],
  ['23cm', 1240, 1300, '1296 MHz'],
  ['13cm', 2300, 2450, '2.3 GHz'],
  ['9cm', 3300, 3500, '3.4 GHz'],
  ['6cm', 5650, 5925, '5.7 GHz'],
  ['3cm', 10_000, 10_500, '10 GHz'],
  ['1.25cm', 24_000, 24_250, '24 GHz'],
  ['6mm', 47_000, 47_200, '47 GHz'],
  ['4mm', 75_500, 81_000, '76 GHz'],
  ['2.5mm', 119_980, 123_000, '122 GHz'],
  ['2mm', 134_000, 149_000, '134 GHz'],
  ['1mm', 241_000, 250_000, '248 GHz'],
  ['submm', 300_000, 7_500_000, '300 GHz'],
] as const;

export type Band = (typeof BAND_PLAN)[number][0];

export const BANDS: readonly Band[] = BAND_PLAN.map(([band]) => band);

const planOf = (band: Band) => BAND_PLAN[BANDS.indexOf(band)] ?? BAND_PLAN[0];

export const bandLabel = (band: Band): string => planOf(band)[3];

export const lowerEdgeKhz = (band: Band): number => Math.round(planOf(band)[1] * 1000);

export const isHf = (band: Band): boolean => planOf(band)[1] < 30;

export function bandAt(frequencyKhz: number): Band | null {
  const mhz = frequencyKhz / 1000;
  return BAND_PLAN.find(([, low, high]) => mhz >= low && mhz <= high)?.[0] ?? null;
}

/** What a figure can mean in kHz: `3650` is kHz or MHz, `7.032` is MHz. Only readings inside a band are given. */
export function frequenciesIn(text: string): number[] {
  if (!/^\d+([.,]\d+)?$/.test(text)) return [];
  const figure = Number(text.replace(',', '.'));
  return [figure, Math.round(figure * 1e6) / 1000].filter((khz) => bandAt(khz));
}

/** Round figures that name a band although they lie just outside it. */
const NICKNAMES_MHZ: Record<number, Band> = {
  5: '60m',
  10: '30m',
  18: '17m',
  24: '12m',
  900: '33cm',
  1200: '23cm',
  5600: '6cm',
  75000: '4mm',
  240000: '1mm',
};

/** Reads `2m`, `2 Meter`, `70 cm`, `144`, `432MHz`, `1,3 GHz` and `10G`. A bare number is in MHz, unless it is as long as `144300`. */
export function parseBand(text: string): Band | null {
  const compact = text
    .toLowerCase()
    .replace(/\s+/g, '')
    .replace(',', '.')
    .replace(/-?(band|bande|banda)$/, '')
    .replace(/(met(er|re|ri)|mètre|mtr)s?$/, 'm');
  const named = BANDS.find((band) => band === compact);
  if (named) return named;
  const [, figure, unit] = /^(\d+(?:\.\d+)?)(khz|mhz|ghz|g)?$/.exec(compact) ?? [];
  if (!figure) return null;
  const isKhz = unit === 'khz' || (!unit && Number(figure) >= 144_000 && bandAt(Number(figure)) !== null);
  const khz = Math.round(Number(figure) * (isKhz ? 1 : unit?.startsWith('g') ? 1e6 : 1e3));
  return bandAt(khz) ?? NICKNAMES_MHZ[khz / 1000] ?? null;
}
