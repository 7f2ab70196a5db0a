import { rowsOf } from '../formats/csv';
import { notes } from '../formats/notes';
import { wordsOf } from '../formats/plain-text';
import { firstSignature, readLog } from '../formats/read';
import { headingsIn } from '../formats/table/headings';
import { groupBy } from '../lib/lists';
import { isInSwitzerland, looksLikeCall } from '../radio/call-sign';
import { parseCanton } from '../radio/canton';
import { parseDok, parseLocator } from '../radio/exchange';
import { subsquareOf } from '../radio/locator';
import { byTime } from '../radio/qso';

export interface ListedStation {
  call: string;
  locator?: string;
  canton?: string;
  dok?: string;
}

export interface CallList {
  stations: ListedStation[];
  /** The numbers of the lines that hold no call sign. */
  unreadLines: number[];
}

/** The columns of an N1MM call history until an `!!Order!!` line names others. MASTER.SCP has only the first. */
const DEFAULT_COLUMNS = ['CALL', 'NAME', 'LOC1', 'LOC2', 'SECT', 'STATE', 'CK', 'BIRTHDATE', 'EXCH1'];

/** MASTER.SCP carries its release date as if it were a call. */
const RELEASE_MARK = /^VER\d{8}$/;

const cellsOf = (line: string): string[] => rowsOf(line, /[,;\t]/.exec(line)?.[0] ?? ',')[0]?.cells ?? [];

function stationIn(cells: string[], columns: string[]): ListedStation | null {
  const under = (...names: string[]) => names.map((name) => cells[columns.indexOf(name)] ?? '');
  const [call = ''] = under('CALL');
  if (!looksLikeCall(call)) return null;
  // These columns hold whatever a contest exchanges: AR is Arkansas unless the call is Swiss.
  const exchanged = under('EXCH1', 'SECT', 'STATE');
  return listed(call, [...under('LOC1', 'LOC2'), ...exchanged], exchanged);
}

function listed(call: string, locators: (string | undefined)[], exchanged: (string | undefined)[]): ListedStation {
  const locator = locators.map((text) => subsquareOf(parseLocator(text ?? '') ?? '')).find(Boolean);
  const canton = isInSwitzerland(call) && exchanged.map((text) => parseCanton(text ?? '')).find(Boolean);
  const dok = /^D[A-R]/.test(call) && exchanged.map((text) => parseDok(text ?? '')).find(Boolean);
  return { call, ...(locator && { locator }), ...(canton && { canton }), ...(dok && { dok }) };
}

/** Where a call comes twice, the later line adds to the earlier. */
function merged(stations: ListedStation[]): ListedStation[] {
  return [...groupBy(stations, ({ call }) => call).values()].map((same) => Object.assign({}, ...same));
}

/** The stations of a table or an old log, with what each sent last. */
function stationsWorked(text: string): CallList {
  const { log, findings } = readLog({ name: '', bytes: new TextEncoder().encode(text) });
  const stations = log.qsos
    .toSorted(byTime)
    .filter(({ call, isVoid }) => looksLikeCall(call) && !isVoid)
    .map(({ call, received }) => {
      const words = [received.canton, received.dok, ...wordsOf(received.other)];
      return listed(call, [received.locator], words);
    });
  const unread = findings.filter(({ code }) => code === 'line-unreadable');
  return { stations: merged(stations), unreadLines: unread.flatMap(({ source }) => source?.line ?? []) };
}

/** Reads MASTER.SCP, N1MM call history, a table with headings, or any log. */
export function readCallList(text: string): CallList {
  const isHistory = /^(!!|#)/.test(text.trimStart()) && !firstSignature(text);
  if (!isHistory && (firstSignature(text) || headingsIn(text))) return stationsWorked(text);
  const history = readCallHistory(text);
  return history.unreadLines.length > history.stations.length && notes.fits?.(text) ? stationsWorked(text) : history;
}

function readCallHistory(text: string): CallList {
  const stations: ListedStation[] = [];
  const unreadLines: number[] = [];
  let columns = DEFAULT_COLUMNS;
  for (const [index, written] of text.split(/\r\n|\r|\n/).entries()) {
    const line = written.trim().toUpperCase();
    if (line === '' || line.startsWith('#') || RELEASE_MARK.test(line)) continue;
    if (line.startsWith('!!')) {
      const [directive, ...names] = cellsOf(line);
      if (directive === '!!ORDER!!') columns = names;
      continue;
    }
    const station = stationIn(cellsOf(written.toUpperCase()), columns);
    if (station) stations.push(station);
    else unreadLines.push(index + 1);
  }
  return { stations: merged(stations), unreadLines };
}
