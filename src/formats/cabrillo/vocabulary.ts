import type { Band } from '../../radio/band';
import type { StationKeys } from '../header';
import { wordsOf } from '../plain-text';

/** From 50 MHz up, a QSO line names the band and not the frequency. */
export const BAND_TOKENS: Partial<Record<Band, string>> = {
  '6m': '50',
  '4m': '70',
  '2m': '144',
  '1.25m': '222',
  '70cm': '432',
  '33cm': '902',
  '23cm': '1.2G',
  '13cm': '2.3G',
  '9cm': '3.4G',
  '6cm': '5.7G',
  '3cm': '10G',
  '1.25cm': '24G',
  '6mm': '47G',
  '4mm': '75G',
  '2.5mm': '122G',
  '2mm': '134G',
  '1mm': '241G',
  submm: 'LIGHT',
};

export const STATION_TAGS: StationKeys = {
  call: 'CALLSIGN',
  locator: 'GRID-LOCATOR',
  section: 'CLUB',
  operators: 'OPERATORS',
  name: 'NAME',
  email: 'EMAIL',
  town: 'ADDRESS-CITY',
  postCode: 'ADDRESS-POSTALCODE',
  country: 'ADDRESS-COUNTRY',
};

export const EXTRA_TAG = 'X-HILLTOP';

const CHOICES = new Map(
  Object.entries({
    'CATEGORY-OPERATOR': 'SINGLE-OP MULTI-OP CHECKLOG',
    'CATEGORY-ASSISTED': 'ASSISTED NON-ASSISTED',
    'CATEGORY-POWER': 'HIGH LOW QRP',
    'CATEGORY-MODE': 'CW SSB FM RTTY DIGI MIXED',
    'CATEGORY-BAND': `ALL LOW-BAND 160M 80M 40M 20M 15M 10M 6M 4M 2M VHF-3-BAND VHF-FM-ONLY ${Object.values(BAND_TOKENS).slice(3).join(' ')}`,
    'CATEGORY-STATION':
      'FIXED MOBILE PORTABLE ROVER ROVER-LIMITED ROVER-UNLIMITED EXPEDITION HQ SCHOOL EXPLORER DISTRIBUTED',
    'CATEGORY-TIME': '6-HOURS 8-HOURS 12-HOURS 24-HOURS',
    'CATEGORY-TRANSMITTER': 'ONE TWO LIMITED UNLIMITED SWL',
    'CATEGORY-OVERLAY': 'CLASSIC ROOKIE TB-WIRES WIRE-ONLY YOUTH NOVICE-TECH YL',
    CERTIFICATE: 'YES NO',
  }).map(([tag, values]) => [tag, wordsOf(values)]),
);

const TEXT_TAGS = new Set([
  ...Object.values(STATION_TAGS),
  ...wordsOf('CONTEST CREATED-BY CLAIMED-SCORE LOCATION ADDRESS ADDRESS-STATE-PROVINCE OFFTIME SOAPBOX QTC'),
]);

export const hasChoices = (tag: string): boolean => CHOICES.has(tag);

/** Whether version 3.0 has this tag, and this value for it. */
export const isStandard = (tag: string, value: string): boolean =>
  CHOICES.get(tag)?.includes(value.toUpperCase()) ?? (TEXT_TAGS.has(tag) || tag.startsWith('X-'));
