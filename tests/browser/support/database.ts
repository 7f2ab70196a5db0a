import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';

/** A whole IndexedDB database. It is read and written without the app's code, so that it can witness against it. */
export interface DatabaseDump {
  version: number;
  stores: Record<string, { indexes: string[]; records: Record<string, unknown>[] }>;
}

export const FIXTURES = 'tests/fixtures/stored';

export const databaseFixture = (version: number): DatabaseDump =>
  JSON.parse(readFileSync(`${FIXTURES}/database-${version}.json`, 'utf8'));

export function dumpDatabase(page: Page): Promise<DatabaseDump> {
  return page.evaluate(async () => {
    const resultOf = <Result>(request: IDBRequest<Result>) =>
      new Promise<Result>((resolve, reject) => {
        request.onsuccess = () => resolve(request.result);
        request.onerror = () => reject(request.error);
      });
    const database = await resultOf(indexedDB.open('hilltop'));
    const dump: DatabaseDump = { version: database.version, stores: {} };
    for (const name of database.objectStoreNames) {
      const store = database.transaction(name).objectStore(name);
      dump.stores[name] = { indexes: [...store.indexNames], records: await resultOf(store.getAll()) };
    }
    database.close();
    return dump;
  });
}

/** Creates the database before the app has ever run on that site. */
export async function plantDatabase(page: Page, siteUrl: string, dump: DatabaseDump): Promise<void> {
  await page.goto(`${siteUrl}icon.svg`);
  await page.evaluate((json) => {
    // As in a backup, bytes are written as base64.
    const { version, stores }: DatabaseDump = JSON.parse(json, (_key, value) =>
      value?.$bytes ? Uint8Array.from(atob(value.$bytes), (letter) => letter.charCodeAt(0)) : value,
    );
    const request = indexedDB.open('hilltop', version);
    request.onupgradeneeded = () => {
      for (const [name, { indexes, records }] of Object.entries(stores)) {
        const store = request.result.createObjectStore(name, { keyPath: 'id' });
        for (const index of indexes) store.createIndex(index, index);
        for (const record of records) store.put(record);
      }
    };
    return new Promise((resolve, reject) => {
      request.onsuccess = () => resolve(request.result.close());
      request.onerror = () => reject(request.error);
    });
  }, JSON.stringify(dump));
}

/** The calls of the QSOs on disk, in the order of logging. */
export async function storedCalls(page: Page): Promise<string[]> {
  const qsos = (await dumpDatabase(page)).stores.qsos?.records ?? [];
  return qsos.sort((a, b) => Number(a.position) - Number(b.position)).map(({ call }) => String(call));
}

/** A transaction that stays busy keeps the app's own write waiting, until `isSlow` is unset. */
export const slowStorage = (page: Page) =>
  page.evaluateHandle(async () => {
    const state = { isSlow: true };
    const request = indexedDB.open('hilltop');
    await new Promise((resolve) => request.addEventListener('success', resolve));
    const store = request.result.transaction('qsos', 'readwrite').objectStore('qsos');
    const keepBusy = () => state.isSlow && store.count().addEventListener('success', keepBusy);
    keepBusy();
    return state;
  });
