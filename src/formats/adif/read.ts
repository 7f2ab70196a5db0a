import { mostCommon } from '../../lib/lists';
import { assignPresent } from '../../lib/values';
import { isAtStationSite, type Log } from '../../radio/log';
import type { Qso } from '../../radio/qso';
import { dropStationWords } from '../exchange-words';
import { applyExtras } from '../extras';
import { foreignValue, Header, stationKeysOf } from '../header';
import type { ParseContext } from '../parse-context';
import { gatherSite } from './general-log';
import { foreignOf, readRecord } from './read-record';
import { type AdifRecord, recordsIn } from './scan';
import { OWN_PREFIX, STATION_NAMES } from './vocabulary';

/** These describe the file and not the log. Where `<EOH>` is missing, they run into the first record. */
const FILE_FIELDS = ['ADIF_VER', 'PROGRAMID', 'PROGRAMVERSION', 'CREATED_TIMESTAMP'];

/** The value that most records give. It leaves the records only if all of them give it. */
function gather(qsos: Qso[], name: string): string | undefined {
  const values = qsos.map((qso) => foreignValue(qso.foreign, 'adif', name));
  const usual = mostCommon(values);
  const agreeing = values.filter((value) => value === usual).length;
  if (!usual || agreeing * 2 <= qsos.length) return undefined;
  // A QSO without a summit was not made from that of the others.
  if (agreeing < qsos.length) return name === STATION_NAMES.summit ? undefined : usual;
  for (const qso of qsos) {
    qso.foreign = qso.foreign?.filter((field) => field.name !== name);
    if (qso.foreign?.length === 0) delete qso.foreign;
  }
  return usual;
}

function addToHeader({ fields, source }: AdifRecord, header: Header): void {
  for (const { name, value } of foreignOf(fields)) {
    header.add(name.startsWith(OWN_PREFIX) ? name.replace(/_\d+$/, '') : name, value, source);
  }
}

export const readAdif = (text: string, context: ParseContext): Log => logOf(recordsIn(text, context), context);

/** ADX and SOTA CSV hold the same records in another syntax. */
export function logOf(records: Iterable<AdifRecord>, context: ParseContext): Log {
  const header = new Header(context);
  const qsos: Qso[] = [];
  for (const record of records) {
    for (const name of FILE_FIELDS) record.fields.delete(name);
    if (record.isHeader) addToHeader(record, header);
    else qsos.push(readRecord(record, context));
  }
  const log = assignPresent<Log>(
    { station: { call: '' }, qsos },
    {
      contestName: gather(qsos, 'CONTEST_ID'),
      categoryTags: gather(qsos, 'SWL')?.toUpperCase() === 'Y' ? { transmitter: 'SWL' } : undefined,
      claimedScore: header.takeCount(`${OWN_PREFIX}SCORE`),
      remarks: header.takeValues(`${OWN_PREFIX}REMARK`),
    },
  );
  for (const [field, name] of stationKeysOf(STATION_NAMES)) assignPresent(log.station, { [field]: gather(qsos, name) });
  gatherSite(log);
  // Every record named this summit, also those with another locator.
  const { site = '', heightM = '', summit } = log.station;
  for (const qso of qsos) if (summit && !isAtStationSite(log.station, qso)) qso.mySite = { site, heightM, summit };
  applyExtras(log, header.takeAll(`${OWN_PREFIX}EXTRA`), context);
  dropStationWords(log);
  return assignPresent(log, { foreign: header.rest('adif') });
}
