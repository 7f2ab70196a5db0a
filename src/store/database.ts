import { type ReadonlySignal, signal } from '@preact/signals';
import Dexie from 'dexie';
import { type Batch, type Stored, type StoredLog, TABLE_NAMES, type TableName } from './records';
import { highestSerials } from './serials';

/** All projects on one github.io host share an origin, so every name says whose it is. */
export const DATABASE_NAME = 'hilltop';

/** Safari sometimes never answers. After this long, the operator is told and carries on. */
const TIMEOUT_MS = 10_000;

/** A database that has just failed to open must not hold up every screen for that long. */
const SHORT_TIMEOUT_MS = 1000;
const SHORT_TIMEOUTS_FOR_MS = 60_000;

export type StorageProblem = 'full' | 'unavailable' | 'failed';

class Unavailable extends Error {}

export function problemOf(cause: unknown): StorageProblem {
  if (cause instanceof Unavailable) return 'unavailable';
  const { name, inner } = Object(cause) as { name?: string; inner?: Error };
  return [name, inner?.name].includes('QuotaExceededError') ? 'full' : 'failed';
}

/** It waits in two halves: a phone that was locked meanwhile runs out only one, and storage can still answer. */
export function withTimeout<Result>(work: Promise<Result>, timeoutMs = TIMEOUT_MS): Promise<Result> {
  return new Promise((resolve, reject) => {
    let timer = setTimeout(() => {
      timer = setTimeout(() => reject(new Unavailable('no answer')), timeoutMs / 2);
    }, timeoutMs / 2);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

const suspicions = signal(0);

/** Counts the signs that the site's data may have been cleared. */
export const clearingSuspected: ReadonlySignal<number> = suspicions;

/** The browser closes the connection before it has finished clearing, so one look may come too early. */
const CLEARING_DELAYS_MS = [0, 1000, 5000];

export function suspectClearing(): void {
  for (const delay of CLEARING_DELAYS_MS) setTimeout(() => suspicions.value++, delay);
}

let shortTimeoutsUntil = 0;

async function connect(): Promise<Dexie> {
  const database = new Dexie(DATABASE_NAME, {
    autoOpen: false,
    cache: 'disabled',
    chromeTransactionDurability: 'strict',
  });
  // Hilltop uses neither live queries nor hooks, and they slow every read and write.
  for (const name of ['Cache', 'Observability', 'HooksMiddleware']) database.unuse({ stack: 'dbcore', name });
  // A released version is never edited. A new one goes below it, with a fixture in tests/fixtures/stored/.
  database.version(1).stores({
    settings: 'id',
    logs: 'id, day',
    qsos: 'id, logId',
    changes: 'id, logId',
    'desk-files': 'id',
    'desk-decisions': 'id',
    'call-lists': 'id',
    parked: 'id',
  });
  database.version(2).stores({ conflicts: 'id', 'contest-files': 'id', summits: 'id' });
  const isShort = performance.now() < shortTimeoutsUntil;
  try {
    await withTimeout(database.open(), isShort ? SHORT_TIMEOUT_MS : TIMEOUT_MS);
    shortTimeoutsUntil = 0;
    // These come only from outside: the browser closes the connection when the site's data is cleared.
    for (const event of ['close', 'versionchange']) database.backendDB().addEventListener(event, suspectClearing);
    return database;
  } catch (cause) {
    if (cause instanceof Unavailable && !isShort) shortTimeoutsUntil = performance.now() + SHORT_TIMEOUTS_FOR_MS;
    throw problemOf(cause) === 'full' ? cause : new Unavailable('cannot open', { cause });
  }
}

let connection: Promise<Dexie> | undefined;

async function attempt<Result>(work: (database: Dexie) => Promise<Result>): Promise<Result> {
  connection ??= connect();
  const used = connection;
  let database: Dexie | undefined;
  try {
    database = await used;
    return await work(database);
  } catch (cause) {
    if (connection === used) connection = undefined;
    database?.close();
    throw cause;
  }
}

/** iOS drops the connection in the background, so work that fails gets a second try on a new one. */
export function withDatabase<Result>(work: (database: Dexie) => Promise<Result>): Promise<Result> {
  return attempt(work).catch((cause) => (problemOf(cause) === 'failed' ? attempt(work) : Promise.reject(cause)));
}

export const tablesIn = (batch: Batch): [TableName, Stored[]][] =>
  TABLE_NAMES.flatMap((name) => (batch[name]?.length ? [[name, batch[name]]] : []));

/** Another tab may have given serials since these logs were read. */
async function keepingSerials(database: Dexie, logs: StoredLog[]): Promise<StoredLog[]> {
  const stored = await database.table<StoredLog>('logs').bulkGet(logs.map(({ id }) => id));
  return logs.map((log, index) => {
    const given = stored[index]?.lastSerials;
    return given ? { ...log, lastSerials: highestSerials(given, log.lastSerials) } : log;
  });
}

/** Puts whole records in one transaction, so that doing it twice is harmless. */
export function commit(batch: Batch): Promise<void> {
  const names = tablesIn(batch).map(([name]) => name);
  return withDatabase((database) =>
    database.transaction('rw', names, async () => {
      const logs = batch.logs?.length ? await keepingSerials(database, batch.logs) : [];
      await Promise.all(tablesIn({ ...batch, logs }).map(([name, records]) => database.table(name).bulkPut(records)));
    }),
  );
}
