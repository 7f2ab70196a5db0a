import { isInSwitzerland, looksLikeCall } from '../radio/call-sign';
import { isCanton } from '../radio/canton';
import { subsquareOf } from '../radio/locator';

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

const isDok = (text: string): boolean => /^[A-Z]\d\d$/.test(text);

function cellsOf(line: string): string[] {
  const separator = /[,;\t]/.exec(line)?.[0] ?? ',';
  // A quoted name may hold the separator, and none of the columns that we take is ever such a text.
  const plain = line.replace(/"([^"]*)"/g, (_, inside: string) => inside.replaceAll(separator, ' '));
  return plain.split(separator).map((cell) => cell.trim());
}

function stationIn(cells: string[], columns: string[]): ListedStation | null {
  const under = (...names: string[]) => names.map((name) => cells[columns.indexOf(name)] ?? '');
  const [call = ''] = under('CALL');
  if (!looksLikeCall(call)) return null;
  // These columns hold whatever a contest exchanges: AR is Arkansas unless the call is Swiss.
  const exchanged = under('EXCH1', 'SECT', 'STATE');
  const locator = [...under('LOC1', 'LOC2'), ...exchanged].map(subsquareOf).find(Boolean);
  const canton = exchanged.find((cell) => isCanton(cell) && isInSwitzerland(call));
  const dok = /^D[A-R]/.test(call) && exchanged.find(isDok);
  return { call, ...(locator && { locator }), ...(canton && { canton }), ...(dok && { dok }) };
}

/** Reads MASTER.SCP and N1MM call history. Where a call comes twice, the later line adds to the earlier. */
export function readCallList(text: string): CallList {
  const stations = new Map<string, ListedStation>();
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
    if (station) stations.set(station.call, { ...stations.get(station.call), ...station });
    else unreadLines.push(index + 1);
  }
  return { stations: [...stations.values()], unreadLines };
}
