import { type Plugin, runnerImport } from 'vite';
import type * as Published from '../src/planning/published-calendars.ts';

/** Writes the calendars to subscribe to into the build. */
export const calendars = (): Plugin => ({
  name: 'hilltop:calendars',
  async generateBundle() {
    // Loaded through Vite, because a config file may not import the app's modules by their bare names.
    const { module } = await runnerImport<typeof Published>('./src/planning/published-calendars.ts');
    for (const file of module.calendarFiles(Date.now())) this.emitFile({ type: 'asset', ...file });
  },
});
