import { QSO_DETAILS } from '../details';
import type { StationKeys } from '../header';

export const SWISS_DXCC = '287';

export const OWN_PREFIX = 'APP_HILLTOP_';

/** What ADIF has no field for. It goes in the record itself, because programs sort and merge ADIF files. */
export const OWN_DETAILS = QSO_DETAILS.filter(({ name }) => /^(MODE_RX|WORKED|TRANSMITTER|CLUB|VOID)$/.test(name));

/** Fields that ADIF repeats in every record and Hilltop keeps once, in the station. */
export const STATION_NAMES: StationKeys = {
  watts: 'TX_PWR',
  summit: 'MY_SOTA_REF',
  heightM: 'MY_ALTITUDE',
  name: 'MY_NAME',
  street: 'MY_STREET',
  postCode: 'MY_POSTAL_CODE',
  town: 'MY_CITY',
  transmitter: 'MY_RIG',
  antenna: 'MY_ANTENNA',
};

export const SIDE_NAMES = {
  sent: { report: 'RST_SENT', serial: 'STX', words: 'STX_STRING', prefix: 'MY_' },
  received: { report: 'RST_RCVD', serial: 'SRX', words: 'SRX_STRING', prefix: '' },
};
