import { BANDS } from '../../radio/band';
import type { StationKeys } from '../header';
import { wordsOf } from '../plain-text';

export const STATION_KEYWORDS: StationKeys = {
  call: 'MyCall',
  dok: 'Specific',
  section: 'Club',
  email: 'EMail',
  watts: 'Power',
};

/** The keywords that sum up the list, and so are worked out anew for every file written. */
export const CLAIM_KEYWORDS = wordsOf('ClaimedQso ClaimedPts ClaimedMult ClaimedMult2');

export const DEFAULT_COLUMNS = wordsOf('Date Time Band Mode Call SRst Sent RRst Rcvd Pts');

/** STF names a band by its wavelength without the unit. 6 cm would be 6 too; the reader takes that for 6 m. */
export const BANDS_BY_NUMBER = new Map(
  BANDS.filter((band) => /^\d+c?m$/.test(band) && band !== '6cm').map((band) => [band.replace(/c?m/, ''), band]),
);

/** Both are comments to any other reader. */
export const EXTRA_MARK = '# Hilltop ';
export const VOID_MARK = '# X-QSO ';

/** STF has one name, WSJT, for FT8 and its kin. */
export const WSJT_MODES = /^(FT[48]|FST4|JT\d.*|Q65|QRA64|MSK144|FSK441|ISCAT|WSPR|JS8|MFSK)$/;
