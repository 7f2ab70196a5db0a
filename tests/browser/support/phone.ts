// Stand-ins for what phones do and headless Chromium does not.
import type { Page } from '@playwright/test';

export const IPHONE = 'Mozilla/5.0 (iPhone; CPU iPhone OS 18_4 like Mac OS X) Version/18.4 Mobile Safari/604.1';
export const ANDROID = 'Mozilla/5.0 (Linux; Android 14) AppleWebKit/537.36 Chrome/140.0.0.0 Mobile Safari/537.36';

export interface Shared {
  names: string[];
  fields: string[];
}

interface Phone {
  shared: Shared[];
  /** The errors with which the next shares fail. */
  failures: string[];
  picked: Record<string, string>;
  onFix?: PositionCallback;
}

declare const phone: Phone;

/** A share sheet that says yes to everything, and then takes only the names that `allowed` matches, as Chrome does. */
export const fakeShareSheet = (page: Page, allowed = '.') =>
  page.addInitScript((pattern) => {
    Object.assign(window, { phone: { ...Object(window).phone, shared: [], failures: [] } });
    navigator.canShare = () => true;
    navigator.share = async (data = {}) => {
      const names = data.files?.map(({ name }) => name) ?? [];
      const failure = names.every((name) => new RegExp(pattern).test(name))
        ? phone.failures.shift()
        : 'NotAllowedError';
      if (failure) throw new DOMException('Not shared', failure);
      phone.shared.push({ names, fields: Object.keys(data) });
    };
  }, allowed);

export const sharedFiles = (page: Page): Promise<Shared[]> => page.evaluate(() => phone.shared);

export const failNextShare = (page: Page, error: 'AbortError' | 'NotAllowedError') =>
  page.evaluate((name) => phone.failures.push(name), error);

/** A picker in which the name is taken, so that the file gets a number. Call it once the page is open. */
export const fakeSavePicker = (page: Page) =>
  page.evaluate(() => {
    const picked: Phone['picked'] = {};
    const showSaveFilePicker = async ({ suggestedName }: { suggestedName: string }) => {
      const name = suggestedName.replace('.', ' (3).');
      return {
        name,
        createWritable: async () => ({
          write: async (text: string) => Object.assign(picked, { [name]: text }),
          close: async () => undefined,
        }),
      };
    };
    Object.assign(window, { phone: { picked }, showSaveFilePicker });
  });

export const pickedFiles = (page: Page): Promise<Phone['picked']> => page.evaluate(() => phone.picked);

export const RIGI = { latitude: 47.0567, longitude: 8.4853 };
export const SAENTIS = { latitude: 47.2494, longitude: 9.3433 };
export const BERN = { latitude: 46.948, longitude: 7.4474 };

/** A receiver that gives the fixes of `giveFix`. The page's title says whether it is running. */
export const fakeGps = (page: Page) =>
  page.addInitScript(() => {
    Object.assign(window, { phone: { ...Object(window).phone } });
    navigator.geolocation.watchPosition = (onFix) => {
      document.title = 'GPS on';
      phone.onFix = onFix;
      return 1;
    };
    navigator.geolocation.clearWatch = () => {
      document.title = 'GPS off';
      phone.onFix = undefined;
    };
  });

export async function giveFix(page: Page, position: object, { accuracy = 8, ageMs = 0 } = {}): Promise<void> {
  await page.waitForFunction(() => phone.onFix);
  await page.evaluate(
    ([coords, age]) => phone.onFix?.({ coords, timestamp: Date.now() - age } as GeolocationPosition),
    [{ ...position, accuracy }, ageMs] as const,
  );
}
