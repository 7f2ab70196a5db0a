import '../../lib/polyfills';
import './theme.css';
import './base.css';
import './layout.css';
import '../components/components.css';
import { effect } from '@preact/signals';
import { render } from 'preact';
import { watchForUpdates } from '../../device/updates';
import { readLocal, writeLocal } from '../../store/local';
import { loadSettings, settings } from '../../store/settings';
import { App } from './App';
import { setLanguage } from './language';
import { address } from './navigation';
import { returnToOpenLog } from './resume';
import { destinationOf } from './routes';
import { followAppearance } from './theme';

const AFTER_FIRST_SCREEN_MS = 300;

async function start(): Promise<void> {
  // The texts load while the database opens, in the language that was last in use.
  await Promise.all([
    Promise.all([loadSettings(), setLanguage(readLocal('language'))]).then(() => setLanguage(settings.value.language)),
    // A failure comes again in the screen's crash boundary.
    returnToOpenLog()
      .then(() => destinationOf(address.value))
      .catch(() => undefined),
  ]);
  followAppearance();
  render(<App />, document.body);
  effect(() => {
    writeLocal('language', settings.value.language);
    void setLanguage(settings.value.language);
  });
  setTimeout(() => {
    void watchForUpdates();
    void import('./reminders').then(({ startReminders }) => startReminders());
  }, AFTER_FIRST_SCREEN_MS);
}

// The page has told the user of a browser that is too old.
if (!document.documentElement.hasAttribute('data-too-old')) void start();
